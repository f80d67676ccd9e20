package org.ridgeline.engine.volume;

import static org.ridgeline.engine.volume.Cell.NONE;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.collections.PagePool;
import org.ridgeline.engine.storage.BlockCache;
import org.ridgeline.engine.storage.Blocks;
import org.ridgeline.engine.storage.SectionFile;

/** A prepared mesh, read through a bounded cache. It belongs to one thread. */
public final class Volume {
    /** Before an attribute's number, the section with the texts that its values stand for. Version 1 has none. */
    static final String LABELS = "labels";

    private final int blockCells;
    private final List<String> attributes;
    private final int[] wholeNumbers;
    private final List<List<String>> labels;
    private final List<Box> regions;
    private final List<Box> surfaces;
    private final double widestCell;
    private final BlockCache<Block> blocks;
    private @Nullable Block current;

    public Volume(SectionFile file, long cacheBytes) {
        blockCells = file.ints("blockCells")[0];
        attributes = file.texts("attributes");
        wholeNumbers = file.ints("wholeNumbers");
        labels = IntStream.range(0, attributes.size())
                .mapToObj(i -> file.has(LABELS + i) ? file.texts(LABELS + i) : List.<String>of())
                .toList();
        regions = boxes(file.doubles("bounds3d"));
        surfaces = boxes(file.doubles("surfaceBounds"));
        widestCell = file.doubles("widestCell")[0];
        Blocks stored = new Blocks(file, "regions");
        blocks = new BlockCache<>(
                new PagePool(cacheBytes),
                stored.meanSize(),
                region -> new Block(stored.read(region), attributes.size()));
    }

    public List<String> attributes() {
        return attributes;
    }

    /** String, Integer or Double. */
    public Class<?> typeOf(int attribute) {
        return !labels.get(attribute).isEmpty()
                ? String.class
                : wholeNumbers[attribute] == 1 ? Integer.class : Double.class;
    }

    /** In the attribute's type. A missing text is null, and a missing number NaN. */
    public @Nullable Object valueOf(Cell cell, int attribute) {
        double value = cell.attributes()[attribute];
        if (!labels.get(attribute).isEmpty()) {
            return Double.isNaN(value) ? null : labels.get(attribute).get((int) value);
        }
        return wholeNumbers[attribute] == 1 ? (Object) (int) value : (Object) value;
    }

    public Box bounds() {
        Box all = Box.empty();
        regions.forEach(region -> Stream.of(region.min(), region.max()).forEach(all::include));
        return all;
    }

    public long blocksRead() {
        return blocks.reads();
    }

    /** No cell is longer along any axis. */
    double widestCell() {
        return widestCell;
    }

    /** A cell, from the block in hand if that has a copy. */
    public Cell cell(int id) {
        Block block = current;
        if (block == null || block.find(id) == NONE) {
            block = blocks.get(id / blockCells);
            current = block;
        }
        return block.cell(block.find(id));
    }

    /** Shows a visitor the cells of the regions whose bounds pass a test. */
    void scan(Predicate<Box> test, Consumer<Cell> visitor) {
        scan(regions, test, visitor);
    }

    /** The same by the bounds of the regions' cells on the mesh's surface, and for those cells alone. */
    void scanSurface(Predicate<Box> test, Consumer<Cell> visitor) {
        scan(surfaces, test, cell -> {
            if (cell.downFace() == NONE || Arrays.stream(cell.neighbours()).anyMatch(other -> other == NONE)) {
                visitor.accept(cell);
            }
        });
    }

    /**
     * Visits the tree under a root, depth first and with no marks.
     *
     * @param entry gives a cell's entry face, or {@code NONE} for one that the query does not meet
     */
    void descend(Cell root, ToIntFunction<Cell> entry, Consumer<Cell> visitor) {
        Deque<Cell> open = new ArrayDeque<>(List.of(root));
        while (!open.isEmpty()) {
            Cell cell = open.pop();
            visitor.accept(cell);
            Arrays.stream(cell.neighbours())
                    .filter(id -> id != NONE)
                    .mapToObj(this::cell)
                    .filter(next -> next.leadsTo(entry.applyAsInt(next), cell.id()))
                    .forEach(open::push);
        }
    }

    private void scan(List<Box> bounds, Predicate<Box> test, Consumer<Cell> visitor) {
        for (int region = 0; region < bounds.size(); region++) {
            if (test.test(bounds.get(region))) {
                Block block = blocks.get(region);
                for (int place = 0; place < block.ownCount(); place++) {
                    current = block;
                    visitor.accept(block.cell(place));
                }
            }
        }
    }

    private static List<Box> boxes(double[] values) {
        return IntStream.range(0, values.length / 6)
                .mapToObj(i -> new Box(
                        Arrays.copyOfRange(values, 6 * i, 6 * i + 3), Arrays.copyOfRange(values, 6 * i + 3, 6 * i + 6)))
                .toList();
    }
}
