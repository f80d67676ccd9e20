/** Observers and targets on a terrain, for the processes with sight. */
package org.ridgeline.process.visibility;
