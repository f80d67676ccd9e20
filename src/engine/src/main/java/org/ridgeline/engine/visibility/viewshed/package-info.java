/** The visible ground as polygons. */
package org.ridgeline.engine.visibility.viewshed;
