package org.ridgeline.engine.visibility.sweep;

/** Receives the pieces of a visible region's boundary that sight lines cross, within one wedge. */
@FunctionalInterface
public interface BorderSink {
    /** The region lies between the eye and the piece. */
    int ENDS = 1;

    /** The region lies beyond the piece. */
    int BEGINS = -1;

    BorderSink NOWHERE = (fromU, fromW, toU, toW, sense) -> {};

    /** Adds the straight piece from one direction and nearness to a greater direction and its nearness. */
    void add(double fromU, double fromW, double toU, double toW, int sense);
}
