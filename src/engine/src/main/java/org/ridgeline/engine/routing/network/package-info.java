/** Lines as a graph: its topology, the shapes of its edges, and points on them. */
package org.ridgeline.engine.routing.network;
