/** The metric plane in which the engine works, and the cells of rasters in it. */
package org.ridgeline.process.frame;
