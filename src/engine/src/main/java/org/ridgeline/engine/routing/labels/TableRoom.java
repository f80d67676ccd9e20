package org.ridgeline.engine.routing.labels;

import org.ridgeline.engine.BadInputException;

/** Whether the heap has room for a method's tables. */
final class TableRoom {
    private static final double SHARE_OF_HEAP = 0.7;

    private TableRoom() {}

    static boolean holds(double bytes) {
        return bytes <= SHARE_OF_HEAP * Runtime.getRuntime().maxMemory();
    }

    static void check(String method, String accuracy, double bytes) {
        if (!holds(bytes)) {
            throw new BadInputException("The tables of the `method` " + method + " need " + accuracy + " "
                    + ((long) bytes >> 20) + " MB, which does not fit in the "
                    + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB that Java may use. The `method` cch needs far less.");
        }
    }
}
