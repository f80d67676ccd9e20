package org.ridgeline.engine.routing.order;

/** How hard a good order is looked for. It decides a hierarchy's size and speed, and never a cost. */
public enum Effort {
    /** One minimum cut per direction. */
    QUICK,
    /** All cuts from small to even, in twice as many directions. */
    THOROUGH
}
