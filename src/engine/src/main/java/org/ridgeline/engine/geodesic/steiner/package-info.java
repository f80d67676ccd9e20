/** The cheapest paths under a cost of walking: searched over points on the edges, smoothed, and drawn with their switchbacks. */
package org.ridgeline.engine.geodesic.steiner;
