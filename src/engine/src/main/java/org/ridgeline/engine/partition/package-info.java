/**
 * Divides <em>elements</em> (triangles, tetrahedra, or the edges of a network) into parts. The <em>separator</em> is the
 * nodes that elements of different parts share; without them no edge joins two parts. Every method is deterministic.
 */
package org.ridgeline.engine.partition;
