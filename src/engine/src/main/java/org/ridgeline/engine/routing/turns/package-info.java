/** Turn restrictions and turn costs, as a larger graph that needs none. */
package org.ridgeline.engine.routing.turns;
