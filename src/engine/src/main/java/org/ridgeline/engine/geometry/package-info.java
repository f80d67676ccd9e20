/** The home of exact predicates and of tolerances, and the half-edge terms in which every triangle mesh is written. */
package org.ridgeline.engine.geometry;
