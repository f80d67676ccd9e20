package org.ridgeline.spark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.process.sites.Site;

/** Cuts a layer's features into groups by place, as a kd-tree does, until each is small and needs little terrain. */
final class FeatureGroups {
    /** A group may read this many times what its most far-sighted member needs. */
    private static final double OVERREACH = 4;

    private final Envelope[] places;
    private final Envelope[] reaches;
    private final int largest;
    private final double smallArea;
    private final List<int[]> groups = new ArrayList<>();

    private FeatureGroups(Envelope[] places, Envelope[] reaches, int largest, double smallArea) {
        this.places = places;
        this.reaches = reaches;
        this.largest = largest;
        this.smallArea = smallArea;
    }

    /**
     * The groups, each as row numbers from 0, in order.
     *
     * @param sites every feature has at least one
     * @param largest the most features in a group
     * @param smallArea terrain that is not worth cutting
     */
    static List<int[]> of(List<Site> sites, Function<Site, Envelope> reachOf, int largest, double smallArea) {
        int count = sites.get(sites.size() - 1).row().number();
        Envelope[] places = Stream.generate(Envelope::new).limit(count).toArray(Envelope[]::new);
        Envelope[] reaches = Stream.generate(Envelope::new).limit(count).toArray(Envelope[]::new);
        for (Site site : sites) {
            if (site.fault() == null) {
                places[site.row().number() - 1].expandToInclude(site.metric());
                reaches[site.row().number() - 1].expandToInclude(reachOf.apply(site));
            }
        }
        FeatureGroups tree = new FeatureGroups(places, reaches, largest, smallArea);
        tree.split(IntStream.range(0, count).toArray());
        return tree.groups;
    }

    private void split(int[] members) {
        double widest = Arrays.stream(members)
                .mapToDouble(member -> reaches[member].getArea())
                .max()
                .orElseThrow();
        if (members.length <= largest && union(reaches, members).getArea() <= Math.max(smallArea, OVERREACH * widest)) {
            groups.add(Arrays.stream(members).sorted().toArray());
            return;
        }
        Envelope spread = union(places, members);
        int[] ordered = Arrays.stream(members)
                .boxed()
                .sorted(Comparator.comparingDouble(member ->
                        spread.getWidth() > spread.getHeight() ? places[member].getMinX() : places[member].getMinY()))
                .mapToInt(member -> member)
                .toArray();
        split(Arrays.copyOf(ordered, ordered.length / 2));
        split(Arrays.copyOfRange(ordered, ordered.length / 2, ordered.length));
    }

    private static Envelope union(Envelope[] boxes, int[] members) {
        Envelope union = new Envelope();
        Arrays.stream(members).forEach(member -> union.expandToInclude(boxes[member]));
        return union;
    }
}
