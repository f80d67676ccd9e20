/** The cost of walking, which depends on the heading, and the cheapest paths under it. */
package org.ridgeline.engine.geodesic.cost;
