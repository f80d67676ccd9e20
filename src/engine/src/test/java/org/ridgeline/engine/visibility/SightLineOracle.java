package org.ridgeline.engine.visibility;

import org.ridgeline.engine.geometry.Triangles;

/** Tests a sight line against every edge of every triangle. It shares nothing with the sweeps. */
final class SightLineOracle {
    private final double[] east;
    private final double[] north;
    private final double[] rise;
    private final int[] corners;

    SightLineOracle(Triangles mesh, Viewpoint eye) {
        corners = mesh.corners();
        east = new double[mesh.vertexCount()];
        north = new double[east.length];
        rise = new double[east.length];
        for (int v = 0; v < east.length; v++) {
            east[v] = mesh.x()[v] - eye.x();
            north[v] = mesh.y()[v] - eye.y();
            rise[v] = mesh.z()[v] - eye.z() - eye.drop() * (east[v] * east[v] + north[v] * north[v]);
        }
    }

    /** The lowered ground at an offset from the eye, relative to the eye; NaN off the surface. */
    double riseAt(double x, double y) {
        for (int h = 0; h < corners.length; h += 3) {
            int a = corners[h];
            int b = corners[h + 1];
            int c = corners[h + 2];
            double ofA = (east[b] - x) * (north[c] - y) - (north[b] - y) * (east[c] - x);
            double ofB = (east[c] - x) * (north[a] - y) - (north[c] - y) * (east[a] - x);
            double ofC = (east[a] - x) * (north[b] - y) - (north[a] - y) * (east[b] - x);
            if (ofA >= 0 && ofB >= 0 && ofC >= 0) {
                return (ofA * rise[a] + ofB * rise[b] + ofC * rise[c]) / (ofA + ofB + ofC);
            }
        }
        return Double.NaN;
    }

    /** How far a target could sink and stay in sight; negative where it is hidden. */
    double clearance(double x, double y, double targetHeight) {
        double distance = Math.hypot(x, y);
        return riseAt(x, y) + targetHeight - distance * steepest(x / distance, y / distance, distance);
    }

    /** The greatest slope to any edge or vertex on a ray, up to a distance. */
    double steepest(double dx, double dy, double reach) {
        return steepest(dx, dy, 1e-6, reach);
    }

    double steepest(double dx, double dy, double nearest, double reach) {
        double steepest = Double.NEGATIVE_INFINITY;
        for (int h = 0; h < corners.length; h++) {
            int a = corners[h];
            int b = corners[h % 3 == 2 ? h - 2 : h + 1];
            double offA = dx * north[a] - dy * east[a];
            double offB = dx * north[b] - dy * east[b];
            boolean throughVertex = Math.abs(offA) < 2e-9;
            if (throughVertex || offA * offB < 0) {
                double share = throughVertex ? 0 : offA / (offA - offB);
                double along =
                        dx * (east[a] + share * (east[b] - east[a])) + dy * (north[a] + share * (north[b] - north[a]));
                if (along > nearest && along <= reach) {
                    steepest = Math.max(steepest, (rise[a] + share * (rise[b] - rise[a])) / along);
                }
            }
        }
        return steepest;
    }
}
