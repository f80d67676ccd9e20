package org.ridgeline.engine.geometry;

import org.ridgeline.engine.collections.DoubleList;
import org.ridgeline.engine.collections.LongIntMap;

/** Numbers 3D points in order of arrival, giving one number to all that share a position in plan. */
public final class Points {
    private final DoubleList x = new DoubleList();
    private final DoubleList y = new DoubleList();
    private final DoubleList z = new DoubleList();
    private final LongIntMap numbers = new LongIntMap(1024);

    /** The number of the point at this position. The first height that is not NaN stays. */
    public int add(double px, double py, double pz) {
        // Adding zero turns -0.0 into 0.0. Two positions may share a key; the later takes the next free one.
        long key = Double.doubleToLongBits(px + 0.0) * 0xC2B2AE3D27D4EB4FL
                + Long.rotateLeft(Double.doubleToLongBits(py + 0.0), 31);
        for (int known = numbers.get(key); known != LongIntMap.ABSENT; known = numbers.get(++key)) {
            if (x.get(known) == px && y.get(known) == py) {
                if (Double.isNaN(z.get(known))) {
                    z.set(known, pz);
                }
                return known;
            }
        }
        numbers.put(key, x.size());
        x.add(px);
        y.add(py);
        z.add(pz);
        return x.size() - 1;
    }

    public int size() {
        return x.size();
    }

    public double z(int point) {
        return z.get(point);
    }

    public double[] xs() {
        return x.toArray();
    }

    public double[] ys() {
        return y.toArray();
    }

    public double[] zs() {
        return z.toArray();
    }
}
