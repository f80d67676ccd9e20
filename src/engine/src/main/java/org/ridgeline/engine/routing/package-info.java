/**
 * Exact shortest paths on networks.
 *
 * <p>A {@code Graph} is the topology, and an array holds a cost per arc. {@code RouteIndexes} turns the two into an
 * immutable {@code RouteIndex}, from which each thread takes its own {@code Router}. Routers go from node to node;
 * {@code Roads} adds the parts of edges at either end, so points and closures in mid-edge never change the graph. Turn
 * rules become more nodes of a {@code TurnGraph}, so no method needs to know of them.
 */
package org.ridgeline.engine.routing;
