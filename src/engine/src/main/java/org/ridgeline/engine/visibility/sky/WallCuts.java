package org.ridgeline.engine.visibility.sky;

import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.collections.DoubleList;
import org.ridgeline.engine.visibility.blocker.SightBlockers;

/** Where walls cross one segment after another. It is scratch space for one thread. */
public final class WallCuts {
    private final SightBlockers blockers;
    private final Envelope box = new Envelope();
    private final DoubleList walls = new DoubleList();

    /** The share of the way and the wall's height, in turn. */
    private final DoubleList cuts = new DoubleList();

    public WallCuts(SightBlockers blockers) {
        this.blockers = blockers;
    }

    /** Finds the cuts of a segment in order, and one with no height at its end. Returns how many there are. */
    public int find(double x0, double y0, double x1, double y1) {
        box.init(x0, x1, y0, y1);
        walls.clear();
        cuts.clear();
        blockers.wallsIn(box, walls);
        double dx = x1 - x0;
        double dy = y1 - y0;
        for (int at = 0; at < walls.size(); at += SightBlockers.WALL_NUMBERS) {
            double x = walls.get(at) - x0;
            double y = walls.get(at + 1) - y0;
            double wallX = walls.get(at + 2) - walls.get(at);
            double wallY = walls.get(at + 3) - walls.get(at + 1);
            double area = dx * wallY - dy * wallX;
            double share = (x * wallY - y * wallX) / area;
            double onWall = (x * dy - y * dx) / area;
            if (share >= 0 && share <= 1 && onWall >= 0 && onWall <= 1) {
                insert(share, walls.get(at + 4));
            }
        }
        cuts.add(1, 0);
        return cuts.size() / 2;
    }

    public double share(int cut) {
        return cuts.get(2 * cut);
    }

    public double height(int cut) {
        return cuts.get(2 * cut + 1);
    }

    private void insert(double share, double height) {
        int at = cuts.size();
        cuts.add(share, height);
        for (; at > 0 && cuts.get(at - 2) > share; at -= 2) {
            cuts.set(at, cuts.get(at - 2));
            cuts.set(at + 1, cuts.get(at - 1));
        }
        cuts.set(at, share);
        cuts.set(at + 1, height);
    }
}
