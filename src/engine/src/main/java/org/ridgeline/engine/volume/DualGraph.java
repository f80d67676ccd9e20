package org.ridgeline.engine.volume;

import static org.ridgeline.engine.volume.Cell.FACES;
import static org.ridgeline.engine.volume.Cell.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.ridgeline.engine.collections.Incidence;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.collections.LongIntMap;
import org.ridgeline.engine.geometry.SpacePredicates;

/**
 * Which cells share faces. Cells that have no volume or repeat another are left out, and a face joins two cells only if
 * they lie on its two sides, so the walks can rely on the geometry whatever the file holds: all other faces count as the
 * mesh's surface.
 */
final class DualGraph {
    final Tetrahedra mesh;

    /** Per cell: its position in the file; four corners in positive order; four neighbours; its down face. */
    final int[] numbers;

    final int[] corners;
    final int[] neighbours;
    final byte[] downFaces;

    DualGraph(Tetrahedra mesh) {
        this.mesh = mesh;
        IntList kept = new IntList();
        IntList turned = new IntList();
        int[] given = mesh.weldedCorners();
        int[] originals = mesh.originals();
        for (int at = 0; at < given.length; at += 4) {
            int sign = SpacePredicates.orientation(
                    mesh.point(given[at]),
                    mesh.point(given[at + 1]),
                    mesh.point(given[at + 2]),
                    mesh.point(given[at + 3]));
            if (sign != 0 && originals[at / 4] == at / 4) {
                kept.add(at / 4);
                turned.add(given[at], given[at + 1]);
                turned.add(given[at + (sign > 0 ? 2 : 3)], given[at + (sign > 0 ? 3 : 2)]);
            }
        }
        numbers = kept.toArray();
        corners = turned.toArray();
        neighbours = new int[corners.length];
        downFaces = new byte[numbers.length];
        joinFaces();
        chooseDownFaces();
    }

    int count() {
        return numbers.length;
    }

    boolean isOnSurface(int cell) {
        return downFaces[cell] == NONE
                || Arrays.stream(neighbours, 4 * cell, 4 * cell + 4).anyMatch(other -> other == NONE);
    }

    /** A face is named by its two other corners, in order, from its lowest-numbered one. Its neighbour has them reversed. */
    private void joinFaces() {
        Arrays.fill(neighbours, NONE);
        int[] least = IntStream.range(0, corners.length)
                .map(face -> Math.min(vertex(face, 0), Math.min(vertex(face, 1), vertex(face, 2))))
                .toArray();
        Incidence faces = Incidence.uniform(least, 1).inverse(mesh.points().length / 3);
        for (int vertex = 0; vertex < mesh.points().length / 3; vertex++) {
            LongIntMap open = new LongIntMap(faces.end(vertex) - faces.start(vertex) + 1);
            for (int face : faces.list(vertex)) {
                int first = vertex(face, 0) == vertex ? 0 : vertex(face, 1) == vertex ? 1 : 2;
                int other = open.get(LongIntMap.pair(vertex(face, first + 2), vertex(face, first + 1)));
                if (other != LongIntMap.ABSENT && neighbours[other] == NONE) {
                    neighbours[other] = face / 4;
                    neighbours[face] = other / 4;
                } else {
                    open.put(LongIntMap.pair(vertex(face, first + 1), vertex(face, first + 2)), face);
                }
            }
        }
    }

    /** The cells with one lowest vertex get a breadth-first tree, from those beside a cell that reaches lower. */
    private void chooseDownFaces() {
        Comparator<Integer> lowestFirst = Comparator.comparing(mesh::point, Cell.LOWEST_FIRST);
        int[] lowest = IntStream.range(0, count())
                .map(cell -> Arrays.stream(corners, 4 * cell, 4 * cell + 4)
                        .boxed()
                        .min(lowestFirst)
                        .orElseThrow())
                .toArray();
        Arrays.fill(downFaces, (byte) NONE);
        BitSet placed = new BitSet();
        IntList queue = new IntList();
        for (int face = 0; face < corners.length; face++) {
            int cell = face / 4;
            if (!placed.get(cell)
                    && corners[face] != lowest[cell]
                    && neighbours[face] != NONE
                    && lowest[neighbours[face]] != lowest[cell]) {
                downFaces[cell] = (byte) (face % 4);
                placed.set(cell);
                queue.add(cell);
            }
        }
        for (int head = 0, root = 0; head < count(); head++) {
            if (head == queue.size()) {
                root = placed.nextClearBit(root);
                placed.set(root);
                queue.add(root);
            }
            int cell = queue.get(head);
            for (int face = 4 * cell; face < 4 * cell + 4; face++) {
                int other = neighbours[face];
                if (other != NONE && !placed.get(other) && lowest[other] == lowest[cell]) {
                    downFaces[other] = (byte) IntStream.range(0, 4)
                            .filter(back -> neighbours[4 * other + back] == cell)
                            .findFirst()
                            .orElseThrow();
                    placed.set(other);
                    queue.add(other);
                }
            }
        }
    }

    private int vertex(int face, int index) {
        return corners[face / 4 * 4 + FACES[face % 4][index % 3]];
    }
}
