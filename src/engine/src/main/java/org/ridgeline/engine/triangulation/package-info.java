/** TINs from a DEM, within an error, and from a survey's points and lines. */
package org.ridgeline.engine.triangulation;
