package org.ridgeline.engine.visibility.sky;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.Terrains;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.HeightGrid;
import org.ridgeline.engine.mesh.Placement;
import org.ridgeline.engine.visibility.HorizonDip;
import org.ridgeline.engine.visibility.Landscape;
import org.ridgeline.engine.visibility.Viewpoint;
import org.ridgeline.engine.visibility.horizon.Horizon;
import org.ridgeline.engine.visibility.viewshed.Shadow;

/** A sun below level, over peaks on a plain 100 km wide. */
class HorizonDipTest {
    private static final double DROP = Viewpoint.earthDrop(1.0 / 7);
    private static final double HALF = 50_000;
    private static final double STEP = 50;

    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void shadowsAndHorizonsAgreeWithARayFollowedInSmallSteps(int seed) {
        Random random = Terrains.random(seed);
        double[] heights = random.doubles(21 * 21)
                .map(draw -> draw < 0.05 ? 20_000 * draw : 0)
                .toArray();
        Landscape land = Landscape.of(GridSurface.of(
                new HeightGrid(21, 21, heights, 1), new Placement.Affine(-HALF, HALF, 5000, 0, 0, -5000)));
        boolean hasSea = random.nextBoolean();
        double bearing = 360 * random.nextDouble();
        double slope = -0.012 * random.nextDouble();
        Geometry shade = Shapes.FACTORY.buildGeometry(Shadow.of(
                land,
                hasSea ? 0 : Double.NaN,
                new Viewpoint(0, 0, 0, Double.POSITIVE_INFINITY, DROP),
                bearing,
                Math.toDegrees(Math.atan(slope)),
                Progress.NONE));
        double east = Math.sin(Math.toRadians(bearing));
        double north = Math.cos(Math.toRadians(bearing));
        for (int cell = 0; cell < heights.length; cell++) {
            // On the side of a peak that faces the sun.
            Coordinate at = new Coordinate(
                    5000 * (cell % 21) - HALF + 500 * east, HALF - 5000 * Math.floorDiv(cell, 21) + 500 * north);
            at.z = land.topAt(at.x, at.y);
            double own = slope + 2 * DROP * (at.x * east + at.y * north);
            boolean isLit = reachesSky(land, hasSea, at, east, north, own - 2e-4);
            // Flat triangles this large sag below the curve, which the margin allows for.
            if (heights[cell] > 0 && at.z > 50 && isLit == reachesSky(land, hasSea, at, east, north, own + 2e-4)) {
                assertThat(!SimplePointInAreaLocator.isContained(at, shade))
                        .as("shadow at %s", at)
                        .isEqualTo(isLit);
                assertThat(horizonLets(land, at, bearing, own))
                        .as("horizon at %s", at)
                        .isEqualTo(reachesSky(land, false, at, east, north, own));
            }
        }
    }

    private static boolean horizonLets(Landscape land, Coordinate at, double bearing, double slope) {
        Viewpoint eye = new Viewpoint(at.x, at.y, at.z, Double.POSITIVE_INFINITY, DROP);
        double altitude = Math.toDegrees(Math.atan(slope));
        return new HorizonDip(land).climbsWithinData(eye, bearing, altitude)
                && altitude
                        > Horizon.of(land, eye, Progress.NONE)
                                .toward(bearing, 0)
                                .orElseThrow()
                                .angle();
    }

    private static boolean reachesSky(
            Landscape land, boolean hasSea, Coordinate from, double east, double north, double slope) {
        for (double distance = STEP; ; distance += STEP) {
            double height = from.z + distance * (slope + DROP * distance);
            double ground = land.topAt(from.x + distance * east, from.y + distance * north);
            boolean climbs = slope + 2 * DROP * distance > 0;
            if (Double.isNaN(ground) && (climbs || !hasSea)) {
                return climbs;
            }
            if (height < (Double.isNaN(ground) ? 0 : ground)) {
                return false;
            }
        }
    }
}
