package org.ridgeline.engine.geodesic.contour;

import static org.ridgeline.engine.geometry.HalfEdges.NONE;
import static org.ridgeline.engine.geometry.HalfEdges.next;
import static org.ridgeline.engine.geometry.HalfEdges.previous;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.collections.LongIntMap;
import org.ridgeline.engine.geodesic.front.CostField;
import org.ridgeline.engine.geodesic.front.Front;
import org.ridgeline.engine.geodesic.mesh.WalkableMesh;
import org.ridgeline.engine.geometry.Tolerances;

/**
 * The lines on a mesh where a field, taken as linear along each edge, is a multiple of an interval. They
 * end at the rim and at barriers, and have the nearer side on their left. The cost is linear in mesh and output.
 */
public final class Isolines {
    private final CostField field;
    private final WalkableMesh mesh;

    public record Isoline(double level, LineString line) {}

    private Isolines(CostField field) {
        this.field = field;
        mesh = field.mesh();
    }

    /** The lines at the first {@code count} multiples, in rising order. */
    public static List<Isoline> of(CostField field, double interval, int count, Progress progress) {
        Isolines tracer = new Isolines(field);
        IntList[] entries = tracer.entries(interval, count);
        List<Isoline> lines = new ArrayList<>();
        for (int level = 1; level <= count; level++) {
            progress.reached((level - 1.0) / count);
            tracer.trace(entries[level], level * interval, lines);
        }
        return lines;
    }

    /** Per level, the half-edges through which it enters a triangle. */
    private IntList[] entries(double interval, int count) {
        IntList[] entries = new IntList[count + 1];
        Arrays.setAll(entries, level -> new IntList());
        for (int h = 0; h < 3 * mesh.triangleLimit(); h++) {
            if (mesh.isOpen(h / 3) && isReached(h)) {
                double high = value(next(h));
                for (int level = (int) Math.max(1, value(h) / interval);
                        level <= count && level * interval <= high;
                        level++) {
                    if (level * interval > value(h)) {
                        entries[level].add(h);
                    }
                }
            }
        }
        return entries;
    }

    private void trace(IntList entries, double level, List<Isoline> lines) {
        LongIntMap passed = new LongIntMap(entries.size());
        // Open lines go first, from their ends, so that what is left is rings.
        for (boolean rings : new boolean[] {false, true}) {
            for (int i = 0; i < entries.size(); i++) {
                int start = entries.get(i);
                if (passed.get(start) == LongIntMap.ABSENT && (rings || !continues(start))) {
                    List<Coordinate> points = new ArrayList<>(List.of(crossing(start, level)));
                    for (int h = start; h != NONE && passed.put(h, 1) == LongIntMap.ABSENT; ) {
                        int exit = value(previous(h)) < level ? next(h) : previous(h);
                        h = continues(exit) ? mesh.twin(exit) : NONE;
                        points.add(crossing(h == NONE ? exit : h, level));
                    }
                    LineString line = Front.lineThrough(points);
                    if (line.getLength() > Tolerances.SNAP) {
                        lines.add(new Isoline(level, line));
                    }
                }
            }
        }
    }

    private boolean continues(int halfEdge) {
        return mesh.twin(halfEdge) != NONE && isReached(mesh.twin(halfEdge));
    }

    private boolean isReached(int halfEdge) {
        return Double.isFinite(value(halfEdge) + value(next(halfEdge)) + value(previous(halfEdge)));
    }

    private Coordinate crossing(int halfEdge, double level) {
        return mesh.pointOn(halfEdge, (level - value(halfEdge)) / (value(next(halfEdge)) - value(halfEdge)));
    }

    private double value(int halfEdge) {
        return field.atVertex(mesh.corner(halfEdge));
    }
}
