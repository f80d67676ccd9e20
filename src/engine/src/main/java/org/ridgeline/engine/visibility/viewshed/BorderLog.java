package org.ridgeline.engine.visibility.viewshed;

import java.util.ArrayDeque;
import java.util.Deque;
import org.ridgeline.engine.visibility.sweep.BorderSink;
import org.ridgeline.engine.visibility.sweep.Wedge;

/** Holds back the pieces of a wedge's border. They lie in blocks, as a large view has millions and one array would be copied as it grew. */
final class BorderLog implements BorderSink {
    private static final int FIELDS = 5;
    private static final int BLOCK = 512;

    final Wedge wedge;
    private final Deque<double[]> blocks = new ArrayDeque<>();
    private int size;

    BorderLog(Wedge wedge) {
        this.wedge = wedge;
    }

    @Override
    public void add(double fromU, double fromW, double toU, double toW, int sense) {
        int at = size++ % BLOCK * FIELDS;
        if (at == 0) {
            blocks.add(new double[BLOCK * FIELDS]);
        }
        double[] block = blocks.getLast();
        block[at] = fromU;
        block[at + 1] = fromW;
        block[at + 2] = toU;
        block[at + 3] = toW;
        block[at + 4] = sense;
    }

    int size() {
        return size;
    }

    void drainInto(BorderSink sink) {
        for (; size > 0; size -= Math.min(size, BLOCK)) {
            double[] block = blocks.remove();
            for (int at = 0; at < Math.min(size, BLOCK) * FIELDS; at += FIELDS) {
                sink.add(block[at], block[at + 1], block[at + 2], block[at + 3], (int) block[at + 4]);
            }
        }
    }
}
