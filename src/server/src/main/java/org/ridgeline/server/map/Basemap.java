package org.ridgeline.server.map;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ridgeline.engine.BadInputException;

/**
 * Tiles from elsewhere, which the browser fetches and the server never does.
 *
 * @param template their URL, with {z}, {x} and {y}
 * @param credit plain text for the map's corner
 */
public record Basemap(String template, String credit) {
    private static final Pattern URL =
            Pattern.compile("(https?://(?:\\{s}\\.)?[A-Za-z0-9.-]+(?::\\d+)?)/(?:[^\\s{}]|\\{(?:[szxyr]|-y)})*+");

    public Basemap {
        if (!URL.matcher(template).matches()
                || !template.contains("{z}")
                || !template.contains("{x}")
                || !template.contains("y}")) {
            throw new BadInputException(
                    "`basemap` must be like https://tiles.example.org/{z}/{x}/{y}.png, not " + template + ".");
        }
    }

    /** Where images come from, as a content security policy says it. */
    public String origin() {
        Matcher url = URL.matcher(template);
        return url.replaceFirst("$1").replace("{s}", "*");
    }
}
