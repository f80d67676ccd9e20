/** Processes as the rendering transformations of styles, with one answer for every tile of a map. */
package org.ridgeline.process.live;
