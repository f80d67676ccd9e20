/** The cost of walking, which depends on the heading, and the least cost of every vertex. */
package org.ridgeline.engine.geodesic.cost;
