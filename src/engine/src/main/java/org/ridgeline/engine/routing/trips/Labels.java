package org.ridgeline.engine.routing.trips;

import java.util.Arrays;
import org.ridgeline.engine.routing.network.Graph;

/**
 * For each of many places, the cheapest few of the offers that it has had, each from another owner. Of equal costs the
 * lower owner's is the cheaper, so what is kept does not depend on the order of the offers. The labels of a place are in
 * no order, in the <em>slots</em> from its number times the width.
 */
public final class Labels {
    /** The owner in an empty slot. */
    public static final int NOBODY = Integer.MAX_VALUE;

    final int width;
    final int[] owners;
    final double[] costs;

    /** Empty unless lengths are kept. */
    final double[] metres;

    public Labels(int places, int width, boolean withLengths) {
        this.width = width;
        owners = new int[Math.multiplyExact(places, width)];
        costs = new double[owners.length];
        metres = new double[withLengths ? owners.length : 0];
        Arrays.fill(owners, NOBODY);
        Arrays.fill(costs, Double.POSITIVE_INFINITY);
    }

    public int owner(int slot) {
        return owners[slot];
    }

    public double cost(int slot) {
        return costs[slot];
    }

    public double metres(int slot) {
        return metres.length == 0 ? 0 : metres[slot];
    }

    /** Puts the labels of each place in order, cheapest first. It is quick for a few, or if they are in order. */
    public void sort() {
        for (int next = 0; next < owners.length; next++) {
            int owner = owners[next];
            double cost = costs[next];
            double length = metres(next);
            int slot = next;
            for (; slot % width > 0 && isDearer(slot - 1, cost, owner); slot--) {
                set(slot, owners[slot - 1], costs[slot - 1], metres(slot - 1));
            }
            set(slot, owner, cost, length);
        }
    }

    /** Returns the slot that the offer takes, or none. */
    int offer(int place, int owner, double cost, double length) {
        int rival = place * width;
        for (int slot = rival + 1, end = rival + width; slot < end && owners[rival] != owner; slot++) {
            rival = owners[slot] == owner || isDearer(slot, costs[rival], owners[rival]) ? slot : rival;
        }
        if (cost == Double.POSITIVE_INFINITY || !isDearer(rival, cost, owner)) {
            return Graph.NONE;
        }
        set(rival, owner, cost, length);
        return rival;
    }

    public void set(int slot, int owner, double cost, double length) {
        owners[slot] = owner;
        costs[slot] = cost;
        if (metres.length > 0) {
            metres[slot] = length;
        }
    }

    /** The cost that an offer to a place must not exceed. */
    double dearest(int place) {
        double dearest = 0;
        for (int slot = place * width; slot < (place + 1) * width; slot++) {
            dearest = Math.max(dearest, costs[slot]);
        }
        return dearest;
    }

    private boolean isDearer(int slot, double cost, int owner) {
        return costs[slot] > cost || costs[slot] == cost && owners[slot] > owner;
    }
}
