package org.ridgeline.engine.routing.network;

/** A point on an edge. Its position is a vertex of the edge's shape, from 0, plus a share of the next segment. */
public record EdgePoint(int edge, double position) {}
