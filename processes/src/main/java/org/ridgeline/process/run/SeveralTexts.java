package org.ridgeline.process.run;

import java.util.List;
import java.util.Map;

/**
 * A text output that is best kept as a file for each of several things.
 *
 * @param joined the one text, for hosts that have no folders
 * @param parts by the names of those things, in order
 */
public record SeveralTexts(String joined, List<Map.Entry<String, String>> parts) {
    @Override
    public String toString() {
        return joined;
    }
}
