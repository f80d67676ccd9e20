/** Distances that are looked up in the tables of a separator, and not searched for. */
package org.ridgeline.engine.routing.labels;
