package org.ridgeline.engine.visibility.horizon;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.visibility.Landscape;
import org.ridgeline.engine.visibility.Viewpoint;
import org.ridgeline.engine.visibility.sweep.UpperEnvelope;

/** Lays the pieces of four skylines back on the ground, and joins those that meet into lines. */
final class RidgeTracer {
    private static final double FULL_TURN = 360;
    private static final double MOST_SAG = 0.01;

    private final Viewpoint eye;
    private final double north;
    private final List<Piece> pieces = new ArrayList<>();

    /** Its ends are offsets from the eye: metres east and north, and the rise after curvature. */
    private record Piece(Coordinate from, Coordinate to, double azimuthFrom, double azimuthTo) {}

    private RidgeTracer(Viewpoint eye, double north) {
        this.eye = eye;
        this.north = north;
    }

    static List<Horizon.Ridge> trace(Landscape landscape, List<Horizon.Quarter> quarters, double north) {
        RidgeTracer tracer = new RidgeTracer(quarters.get(0).wedge().eye, north);
        for (Horizon.Quarter quarter : quarters) {
            UpperEnvelope envelope = quarter.envelope();
            for (int piece = envelope.first(); piece != UpperEnvelope.END; piece = envelope.next(piece)) {
                if (envelope.slopeAt(piece, 0) != Double.NEGATIVE_INFINITY) {
                    tracer.addInView(
                            offset(quarter, piece, envelope.end(piece)), offset(quarter, piece, envelope.start(piece)));
                }
            }
        }
        return tracer.join(landscape);
    }

    /** Gives a point the surface's own height. Straight edges on a curved Earth leave it a little off. */
    static Coordinate drape(Landscape landscape, Coordinate point) {
        double height = landscape.topAt(point.x, point.y);
        // The top of a wall is not the top beside it.
        return Double.isNaN(height) || !landscape.isBare() && Math.abs(height - point.z) > MOST_SAG
                ? point
                : new Coordinate(point.x, point.y, height);
    }

    private static Coordinate offset(Horizon.Quarter quarter, int piece, double u) {
        double depth = 1 / quarter.envelope().nearnessAt(piece, u);
        return new Coordinate(
                depth * quarter.wedge().east(1, u),
                depth * quarter.wedge().north(1, u),
                depth * quarter.envelope().slopeAt(piece, u));
    }

    private void addInView(Coordinate from, Coordinate to) {
        double[] cuts = eye.field().cuts(from, to);
        for (int i = 1; i < cuts.length; i++) {
            Coordinate middle = Shapes.between(from, to, (cuts[i - 1] + cuts[i]) / 2);
            if (eye.field().contains(middle.x, middle.y, middle.z)) {
                add(Shapes.between(from, to, cuts[i - 1]), Shapes.between(from, to, cuts[i]));
            }
        }
    }

    private void add(Coordinate from, Coordinate to) {
        double width = Math.toDegrees(Math.atan2(from.y * to.x - from.x * to.y, from.x * to.x + from.y * to.y));
        boolean underEye = Math.min(Math.hypot(from.x, from.y), Math.hypot(to.x, to.y)) <= Tolerances.SNAP;
        if (width <= Tolerances.AZIMUTH || underEye) {
            return;
        }
        double start = Math.toDegrees(Math.atan2(from.x, from.y)) - north;
        start = Math.max(0, start - FULL_TURN * Math.floor((start + Tolerances.AZIMUTH) / FULL_TURN));
        if (start + width <= FULL_TURN + Tolerances.AZIMUTH) {
            pieces.add(new Piece(from, to, start, start + width));
            return;
        }
        double before = leftOfNorth(from);
        double share = before / (before - leftOfNorth(to));
        Coordinate cut = Shapes.between(from, to, share);
        pieces.add(new Piece(from, cut, start, FULL_TURN));
        pieces.add(new Piece(cut, to, 0, start + width - FULL_TURN));
    }

    private double leftOfNorth(Coordinate offset) {
        return Math.sin(Math.toRadians(north)) * offset.y - Math.cos(Math.toRadians(north)) * offset.x;
    }

    private List<Horizon.Ridge> join(Landscape landscape) {
        pieces.sort(Comparator.comparingDouble(Piece::azimuthFrom));
        List<Horizon.Ridge> ridges = new ArrayList<>();
        for (int first = 0, end = 1; first < pieces.size(); first = end++) {
            while (end < pieces.size() && meet(pieces.get(end - 1), pieces.get(end))) {
                end++;
            }
            Coordinate[] points = new Coordinate[end - first + 1];
            points[0] = onGround(landscape, pieces.get(first).from());
            for (int i = first; i < end; i++) {
                points[i - first + 1] = onGround(landscape, pieces.get(i).to());
            }
            LineString line = Shapes.FACTORY.createLineString(points);
            if (line.getLength() > Tolerances.SNAP) {
                ridges.add(new Horizon.Ridge(
                        line,
                        tidy(pieces.get(first).azimuthFrom()),
                        tidy(pieces.get(end - 1).azimuthTo())));
            }
        }
        return ridges;
    }

    private static boolean meet(Piece one, Piece next) {
        double reach = Math.hypot(one.to().x, one.to().y);
        return one.to().distance(next.from()) <= Tolerances.SNAP + 2 * Tolerances.DIRECTION * reach;
    }

    private static double tidy(double azimuth) {
        return azimuth <= Tolerances.AZIMUTH ? 0 : azimuth >= FULL_TURN - Tolerances.AZIMUTH ? FULL_TURN : azimuth;
    }

    private Coordinate onGround(Landscape landscape, Coordinate offset) {
        double height = eye.z() + offset.z + eye.drop() * (offset.x * offset.x + offset.y * offset.y);
        return drape(landscape, new Coordinate(eye.x() + offset.x, eye.y() + offset.y, height));
    }
}
