/** What observers see of a raster's cells, and which observers see most. */
package org.ridgeline.engine.visibility.raster;
