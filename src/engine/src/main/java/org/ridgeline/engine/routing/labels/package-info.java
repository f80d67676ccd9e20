/** Distances that are looked up in the tables of separators, and not searched for. */
package org.ridgeline.engine.routing.labels;
