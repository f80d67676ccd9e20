/** A CRS as the text of a {@code .prj}. */
package org.ridgeline.formats.crs;
