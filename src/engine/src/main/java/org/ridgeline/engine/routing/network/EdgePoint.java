package org.ridgeline.engine.routing.network;

/**
 * A point on an edge.
 *
 * @param position a vertex of the edge's shape, from 0, plus a share of the next segment
 * @param forward the share of the edge's forward cost that lies between its first end and here
 * @param backward the same for the backward cost
 */
public record EdgePoint(int edge, double position, double forward, double backward) {}
