/**
 * Exact visibility from a point, in object space.
 *
 * <p>The view is cut into four {@link org.ridgeline.engine.visibility.sweep.Wedge}s of 90°. In each, a point that lies
 * {@code depth} ahead of the eye, {@code side} to the left and {@code rise} above is projected to
 *
 * <pre>
 *     u = side / depth      its direction, from -1 to 1
 *     s = rise / depth      the slope of the sight line to it
 *     w = 1 / depth         its nearness
 * </pre>
 *
 * That is a perspective map, so edges stay straight and triangles flat: s and w are linear in u along an edge, and no
 * trigonometry is needed. A target h above the ground has slope s + h·w. The Earth's curvature lowers each vertex
 * before it is projected.
 *
 * <p>Triangles can hide each other in a cycle only all the way round the eye, so within a wedge there is always an
 * order from front to back.
 */
package org.ridgeline.engine.visibility;
