package org.ridgeline.engine.mesh;

import static org.ridgeline.engine.geometry.HalfEdges.NONE;
import static org.ridgeline.engine.geometry.HalfEdges.next;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.delaunay.Constraints;
import org.ridgeline.engine.delaunay.Delaunay;
import org.ridgeline.engine.delaunay.Triangulation;
import org.ridgeline.engine.geometry.HalfEdges;
import org.ridgeline.engine.geometry.Points;
import org.ridgeline.engine.geometry.Triangles;

/**
 * Triangulates what lies outside a TIN, by a constrained triangulation of its rim.
 *
 * <p>That also proves the TIN sound. If every triangle is counter-clockwise, and the rim is simple and has the inside
 * on its left throughout, then no point is covered twice.
 */
final class VoidFiller {
    private VoidFiller() {}

    /** The solid triangles followed by void ones, and their vertices followed by the frame's three. */
    static Triangles fill(Triangles solid) {
        int[] corners = solid.corners();
        int[] twins = HalfEdges.twins(corners, solid.vertexCount());
        int[] rim =
                IntStream.range(0, twins.length).filter(h -> twins[h] == NONE).toArray();
        Points sites = new Points();
        IntList vertexOfSite = new IntList();
        int[] siteOfVertex = new int[solid.vertexCount()];
        for (int h : rim) {
            int vertex = corners[h];
            siteOfVertex[vertex] = sites.add(solid.x()[vertex], solid.y()[vertex], 0);
            if (siteOfVertex[vertex] == vertexOfSite.size()) {
                vertexOfSite.add(vertex);
            }
        }
        Triangulation mesh = Delaunay.of(sites.xs(), sites.ys(), sites.zs(), new Envelope(), 1, Progress.NONE);
        Constraints constraints = new Constraints(mesh, 0);
        for (int h : rim) {
            constraints.add(siteOfVertex[corners[h]], siteOfVertex[corners[next(h)]], Triangulation.BOUNDARY);
            if (constraints.crossings() > 0) {
                throw new OverlapException("triangles overlap, or do not share whole edges,", solid, corners[h]);
            }
        }
        mesh.restoreDelaunay();
        mesh.findRegions();
        for (int h : rim) {
            int edge = mesh.edgeBetween(siteOfVertex[corners[h]], siteOfVertex[corners[next(h)]]);
            if (edge == NONE) {
                throw new OverlapException("a corner of one triangle lies on an edge of another", solid, corners[h]);
            }
            if (!mesh.isInside(edge / 3, Triangulation.BOUNDARY)) {
                throw new OverlapException("triangles overlap", solid, corners[h]);
            }
        }
        return withVoids(solid, mesh, vertexOfSite);
    }

    private static Triangles withVoids(Triangles solid, Triangulation mesh, IntList vertexOfSite) {
        int vertices = solid.vertexCount();
        double[] x = Arrays.copyOf(solid.x(), vertices + 3);
        double[] y = Arrays.copyOf(solid.y(), vertices + 3);
        for (int vertex = vertices; vertex < vertices + 3; vertex++) {
            x[vertex] = mesh.x(vertexOfSite.size());
            y[vertex] = mesh.y(vertexOfSite.size());
            vertexOfSite.add(vertex);
        }
        IntStream voids = IntStream.range(0, 3 * mesh.triangleCount())
                .filter(h -> !mesh.isInside(h / 3, Triangulation.BOUNDARY))
                .map(h -> vertexOfSite.get(mesh.corner(h)));
        int[] corners = IntStream.concat(Arrays.stream(solid.corners()), voids).toArray();
        return new Triangles(x, y, Arrays.copyOf(solid.z(), vertices + 3), corners);
    }
}
