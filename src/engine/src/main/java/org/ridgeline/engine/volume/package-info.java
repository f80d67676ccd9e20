/**
 * Tetrahedral meshes in blocks on disk (Dillabaugh, "I/O efficient path traversal in well-shaped tetrahedral meshes").
 *
 * <p>Each query gives every cell that it meets one <em>entry face</em>, which leads to another such cell, and never in a
 * circle. The cells so form trees, which are walked with no marks. The paper has one tree, as its meshes are convex and
 * a start is given. Here each root is a cell that is entered from outside, and those are found among the cells on the
 * mesh's surface, so any shape of mesh gives the whole answer.
 */
package org.ridgeline.engine.volume;
