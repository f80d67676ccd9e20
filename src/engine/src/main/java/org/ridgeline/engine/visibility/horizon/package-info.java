/** The greatest elevation angle in each direction, and the ridges that make it. */
package org.ridgeline.engine.visibility.horizon;
