package org.ridgeline.engine.visibility.raster;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.MultiPolygon;
import org.ridgeline.engine.Parallel;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.collections.Incidence;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.collections.LongIntMap;
import org.ridgeline.engine.geometry.PolygonAssembler;

/** Sorts a raster's cells by which groups of observers see them. Each group splits the zones so far, so there may be any number. */
public final class GroupZones {
    /** So many groups are swept at a time. */
    private static final int BATCH = 16;

    private final RasterCells cells;
    private final int[] zoneOf;

    /** Each zone is that of its parent, and is seen by one more group. Zone 0 is seen by none. */
    private final IntList parents = new IntList();

    private final IntList lastGroups = new IntList();

    /** The outline has whole coordinates at cell centres: the column, and minus the row. */
    public record Zone(List<Integer> groups, MultiPolygon outline) {}

    private GroupZones(RasterCells cells) {
        this.cells = cells;
        zoneOf = new int[cells.count()];
        parents.add(0);
        lastGroups.add(0);
    }

    /** The zones that some group sees. */
    public static List<Zone> of(RasterCells cells, List<List<RasterObserver>> groups, Progress progress) {
        GroupZones zones = new GroupZones(cells);
        for (int first = 0; first < groups.size(); first += BATCH) {
            List<BitSet> views = Parallel.map(
                    groups.subList(first, Math.min(groups.size(), first + BATCH)),
                    progress.step(0, 0),
                    (group, own) -> {
                        BitSet seen = new BitSet();
                        group.forEach(observer -> seen.or(cells.visibleFrom(observer, own)));
                        return seen;
                    });
            for (int i = 0; i < views.size(); i++) {
                zones.split(first + i, views.get(i));
            }
        }
        return zones.outlines();
    }

    private void split(int group, BitSet seen) {
        LongIntMap children = new LongIntMap(64);
        seen.stream().forEach(cell -> {
            if (children.get(zoneOf[cell]) == LongIntMap.ABSENT) {
                children.put(zoneOf[cell], parents.size());
                parents.add(zoneOf[cell]);
                lastGroups.add(group);
            }
            zoneOf[cell] = children.get(zoneOf[cell]);
        });
    }

    private List<Zone> outlines() {
        Incidence members = Incidence.uniform(zoneOf, 1).inverse(parents.size());
        return IntStream.range(1, parents.size())
                .filter(zone -> members.start(zone) < members.end(zone))
                .mapToObj(zone -> new Zone(groupsOf(zone), outline(zone, members)))
                .toList();
    }

    private List<Integer> groupsOf(int zone) {
        return IntStream.iterate(zone, own -> own != 0, parents::get)
                .map(lastGroups::get)
                .sorted()
                .boxed()
                .toList();
    }

    private MultiPolygon outline(int zone, Incidence members) {
        PolygonAssembler assembler = new PolygonAssembler();
        LongIntMap nodes = new LongIntMap(16);
        IntBinaryOperator corner = (column, row) -> {
            long key = (long) row * (cells.columns() + 1) + column;
            if (nodes.get(key) == LongIntMap.ABSENT) {
                nodes.put(key, assembler.addNode(column - 0.5, 0.5 - row));
            }
            return nodes.get(key);
        };
        for (int i = members.start(zone); i < members.end(zone); i++) {
            int column = members.item(i) % cells.columns();
            int row = members.item(i) / cells.columns();
            // Counter-clockwise from the north-west corner: the sides to the west, south, east and north.
            for (int side = 0, x = column, y = row; side < 4; side++) {
                int east = side % 2 == 1 ? 2 - side : 0;
                int south = side % 2 == 0 ? 1 - side : 0;
                if (!isIn(zone, column - south, row + east)) {
                    assembler.addEdge(corner.applyAsInt(x, y), corner.applyAsInt(x + east, y + south));
                }
                x += east;
                y += south;
            }
        }
        return assembler.assemble();
    }

    private boolean isIn(int zone, int column, int row) {
        return column >= 0
                && column < cells.columns()
                && row >= 0
                && row < cells.rows()
                && zoneOf[row * cells.columns() + column] == zone;
    }
}
