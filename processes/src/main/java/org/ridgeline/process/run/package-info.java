/** From a process's definition and a map of values to one call of it. */
package org.ridgeline.process.run;
