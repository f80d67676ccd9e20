package org.ridgeline.server.map;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * What the page is told by whoever starts the server.
 *
 * @param processes their definitions, with the command's name for each and its flags
 */
public record PageSettings(Supplier<List<Map<String, Object>>> processes, Optional<Basemap> basemap) {
    public static final PageSettings NONE = new PageSettings(List::of, Optional.empty());
}
