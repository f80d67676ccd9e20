/** Trips between places on roads: where points join them, and the ways, costs and nearest neighbours between those. */
package org.ridgeline.engine.routing.trips;
