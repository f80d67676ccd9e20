package org.ridgeline.engine.geodesic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.ridgeline.engine.Terrains;
import org.ridgeline.engine.geodesic.front.FrontQuery;
import org.ridgeline.engine.geodesic.front.MeshPoints;
import org.ridgeline.engine.geodesic.mesh.Cuts;
import org.ridgeline.engine.geodesic.mesh.WalkableMesh;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.HeightGrid;
import org.ridgeline.engine.mesh.Placement;
import org.ridgeline.engine.mesh.Surface;
import org.ridgeline.engine.mesh.SurfacePoint;
import org.ridgeline.engine.mesh.Tin;

/** What the tests of paths share. */
final class Paths {
    private Paths() {}

    static MeshPoints points(WalkableMesh mesh, Coordinate... places) {
        MeshPoints points = new MeshPoints(mesh);
        for (Coordinate point : places) {
            assertThat(points.add(point.x, point.y, point.getZ())).isNotNegative();
        }
        return points;
    }

    static FrontQuery between(WalkableMesh mesh, Coordinate from, Coordinate... to) {
        return FrontQuery.toTargets(points(mesh, from), points(mesh, to));
    }

    /** 41 × 41 cells of 10 m round the origin. */
    static Surface grid(DoubleBinaryOperator height) {
        return grid(41, height);
    }

    static Surface grid(int side, DoubleBinaryOperator height) {
        double half = 5 * (side - 1);
        double[] heights = new double[side * side];
        Arrays.setAll(heights, cell -> {
            int row = cell / side;
            return height.applyAsDouble(10 * (cell % side) - half, half - 10 * row);
        });
        return GridSurface.of(new HeightGrid(side, side, heights, 1), new Placement.Affine(-half, half, 10, 0, 0, -10));
    }

    static Cuts zones(List<Geometry> zones) {
        return new Cuts(List.of(), zones, List.of(), List.of(), Double.POSITIVE_INFINITY);
    }

    static Coordinate on(Surface surface, double x, double y) {
        return new Coordinate(x, y, surface.heightAt(x, y));
    }

    static Geometry shape(String wkt) {
        try {
            return new WKTReader().read(wkt);
        } catch (ParseException e) {
            throw new IllegalArgumentException(wkt, e);
        }
    }

    /** Every segment lies on the surface, and so crosses no void and cuts no corner. */
    static void assertOnSurface(LineString path, Terrains.Sample terrain) {
        Surface surface = Tin.of(terrain.triangles());
        for (int i = 1; i < path.getNumPoints(); i++) {
            for (double share : new double[] {0, 0.3, 0.7}) {
                Coordinate point = Shapes.between(path.getCoordinateN(i - 1), path.getCoordinateN(i), share);
                SurfacePoint ground = surface.pointAt(point.x, point.y);
                assertThat(point.distance3D(new Coordinate(ground.x(), ground.y(), ground.z())))
                        .as("%s", point)
                        .isLessThan(1e-4);
            }
        }
    }
}
