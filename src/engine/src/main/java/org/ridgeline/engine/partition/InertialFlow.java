package org.ridgeline.engine.partition;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.ridgeline.engine.collections.IntList;

/**
 * Cuts by inertial flow (Schild and Sommer, "On balanced separators in road networks", 2015): sorts the elements along
 * several directions, finds a minimum vertex cut between the two ends of each, and keeps the smallest. It does not need
 * a planar graph. A cut of c nodes among n elements takes O(cn) at worst.
 *
 * <p>Most elements lie deep in one end, where no cut can pass. A histogram finds those, and only the band between them is
 * sorted and searched.
 */
final class InertialFlow {
    private static final int DIRECTIONS = 4;

    /** The share of each side's weight that is tied to it from the start. */
    private static final double TIED = 0.92;

    private static final int MOST_BINS = 1024;

    /** Where an element lies along a direction. One int has these bits for all directions. */
    private static final int FIRST = 1;

    private static final int BAND = 2;
    private static final int LAST = 4;
    private static final int BITS = 3;

    private final Elements elements;
    private final Bisector.Window window;
    private final double total;
    private final double tiedFirst;
    private final double tiedLast;

    /** Per direction, how far along it each element is. */
    private final float[][] keys;

    private final int[] zones;

    private InertialFlow(Elements elements, Bisector.Window window) {
        this.elements = elements;
        this.window = window;
        int[] all = elements.all();
        total = elements.weightOf(all);
        tiedFirst = TIED * window.least();
        tiedLast = TIED * (total - window.most());
        double[][] centres = new double[elements.dimension()][];
        Arrays.setAll(centres, axis -> elements.centres(all, axis));
        // An uneven cut differs by which end is the lighter.
        int level = Math.abs(total - 2 * window.aim()) > total / 16 ? 2 * DIRECTIONS : DIRECTIONS;
        keys = new float[level + centres.length - 2][];
        zones = new int[all.length];
        for (int direction = 0; direction < keys.length; direction++) {
            keys[direction] = direction < level
                    ? along(centres[0], centres[1], Math.PI * direction / DIRECTIONS)
                    : along(centres[2], centres[2], 0);
            findZones(direction);
        }
    }

    /** Each side keeps its members' order. */
    static int bisect(Elements elements, int[] members, Bisector.Window window) {
        boolean[] isFirst = new InertialFlow(elements.subset(members), window).firstSide();
        int[] last = new int[members.length];
        int count = 0;
        for (int i = 0; i < members.length; i++) {
            if (isFirst[i]) {
                members[count++] = members[i];
            } else {
                last[i - count] = members[i];
            }
        }
        System.arraycopy(last, 0, members, count, members.length - count);
        return count;
    }

    private static float[] along(double[] x, double[] y, double angle) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        float[] keys = new float[x.length];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = (float) (cos * x[i] + sin * y[i]);
        }
        return keys;
    }

    /** Gives each end the whole bins of a histogram that weigh less than what is tied to it. */
    private void findZones(int direction) {
        float[] along = keys[direction];
        float least = along[0];
        float most = along[0];
        for (float key : along) {
            least = Math.min(least, key);
            most = Math.max(most, key);
        }
        double[] bins = new double[Math.min(MOST_BINS, along.length)];
        double scale = most > least ? (bins.length - 1.0) / (most - least) : 0;
        for (int element = 0; element < along.length; element++) {
            bins[(int) ((along[element] - least) * scale)] += elements.weight(element);
        }
        int[] ofBins = new int[bins.length];
        double sum = 0;
        for (int bin = 0; bin < bins.length; bin++) {
            ofBins[bin] =
                    (sum + bins[bin] < tiedFirst ? FIRST : total - sum < tiedLast ? LAST : BAND) << (BITS * direction);
            sum += bins[bin];
        }
        for (int element = 0; element < along.length; element++) {
            zones[element] |= ofBins[(int) ((along[element] - least) * scale)];
        }
    }

    /** Per element, the zones of all that share a node with it. */
    private int[] zonesNear() {
        int[] ofNodes = new int[elements.nodeCount()];
        int[] near = new int[zones.length];
        int[] nodes = elements.nodes;
        for (int corner = 0; corner < elements.arity; corner++) {
            for (int element = 0; element < zones.length; element++) {
                ofNodes[nodes[elements.arity * element + corner]] |= zones[element];
            }
        }
        for (int corner = 0; corner < elements.arity; corner++) {
            for (int element = 0; element < zones.length; element++) {
                near[element] |= ofNodes[nodes[elements.arity * element + corner]];
            }
        }
        return near;
    }

    private boolean[] firstSide() {
        int[] near = zonesNear();
        BalancedCut.Result best = null;
        int chosen = 0;
        for (int direction = 0; direction < keys.length; direction++) {
            BalancedCut.Result found = cutAlong(
                            direction, near, best == null || best.miss() > 0 ? Integer.MAX_VALUE : best.size() - 1)
                    .orElse(null);
            if (found != null
                    && (best == null
                            || found.miss() < best.miss()
                            || found.miss() == best.miss() && found.size() < best.size())) {
                best = found;
                chosen = direction;
            }
        }
        boolean[] isFirst = new boolean[zones.length];
        for (int element = 0; element < isFirst.length; element++) {
            isFirst[element] = zone(zones[element], chosen) == FIRST;
        }
        int[] band = Objects.requireNonNull(best).ordered();
        for (int place = 0; place < band.length; place++) {
            isFirst[band[place]] = place < best.firstSide();
        }
        return isFirst;
    }

    private Optional<BalancedCut.Result> cutAlong(int direction, int[] near, int largest) {
        IntList band = new IntList();
        double before = 0;
        for (int element = 0; element < near.length; element++) {
            int zone = zone(near[element], direction);
            if (zone == FIRST) {
                before += elements.weight(element);
            } else if (zone != LAST) {
                band.add(element);
            }
        }
        double[] along = new double[band.size()];
        Arrays.setAll(along, i -> keys[direction][band.get(i)]);
        int[] ordered = Ordering.byKey(band.toArray(), along);
        BalancedCut cut = new BalancedCut(elements, ordered, node -> false);
        int firstEnd = Ordering.prefix(elements, ordered, tiedFirst - before);
        int lastStart = Ordering.prefix(elements, ordered, total - tiedLast - before);
        cut.fix(0, firstEnd, true);
        cut.fix(Math.max(firstEnd, lastStart), ordered.length, false);
        return cut.find(
                new Bisector.Window(window.least() - before, window.aim() - before, window.most() - before), largest);
    }

    private static int zone(int zones, int direction) {
        return zones >> (BITS * direction) & (FIRST | BAND | LAST);
    }
}
