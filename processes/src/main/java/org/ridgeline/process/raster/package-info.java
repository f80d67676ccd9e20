/** Coverages as inputs and as results, with AWT's image types alone. */
package org.ridgeline.process.raster;
