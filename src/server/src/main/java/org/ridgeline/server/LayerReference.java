package org.ridgeline.server;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ridgeline.formats.xml.Xml;

/**
 * A WCS or WFS request to GeoServer's internal address, as an input's reference. Only whole layers are served.
 *
 * @param query with keys in lower case
 */
record LayerReference(String input, Map<String, String> query, Optional<Xml> body) {
    private static final Pattern INTERNAL = Pattern.compile("http://geoserver/(wcs|wfs)(?:\\?(.*))?");
    private static final List<String> NAME_KEYS =
            List.of("typename", "typenames", "coverage", "coverageid", "identifier", "identifiers");
    private static final List<String> SELECTION_KEYS = List.of(
            "filter",
            "cql_filter",
            "bbox",
            "featureid",
            "resourceid",
            "maxfeatures",
            "count",
            "startindex",
            "storedquery_id");

    static LayerReference of(String input, Execute.Given given) throws IOException {
        Matcher internal = INTERNAL.matcher(given.href());
        if (!internal.matches()) {
            throw notFetched(input);
        }
        Map<String, String> query = new HashMap<>();
        for (String pair : Objects.requireNonNullElse(internal.group(2), "").split("&", 0)) {
            String[] parts = KeyValueItem.decode(pair).split("=", 2);
            if (parts.length == 2) {
                query.putIfAbsent(parts[0].toLowerCase(Locale.ROOT), parts[1]);
            }
        }
        // A body in CDATA arrives as text.
        boolean isQuoted = given.markup().isEmpty() && given.text().startsWith("<");
        return new LayerReference(input, query, isQuoted ? Optional.of(Xml.parse(given.text())) : given.markup());
    }

    static OwsException notFetched(String input) {
        return OwsException.invalid(
                input,
                "This server fetches no URL. Send `" + input
                        + "` itself, or name a layer through http://geoserver/wcs or http://geoserver/wfs.");
    }

    String layerName() {
        return find("Query", "Identifier", "CoverageId", "sourceCoverage")
                .map(found ->
                        found.is("Query") ? found.attribute("typeName") + found.attribute("typeNames") : found.text())
                .findFirst()
                .or(() -> NAME_KEYS.stream()
                        .map(query::get)
                        .filter(Objects::nonNull)
                        .findFirst())
                .orElseThrow(() -> OwsException.invalid(input, "The reference for `" + input + "` names no layer."));
    }

    void requireAllFeatures() {
        if (SELECTION_KEYS.stream().anyMatch(query::containsKey)
                || find("Filter", "StoredQuery").findAny().isPresent()
                || find("Query").count() > 1
                || body.stream()
                        .anyMatch(request -> Stream.of("maxFeatures", "count", "startIndex")
                                .anyMatch(limit -> !request.attribute(limit).isEmpty()))) {
            throw OwsException.invalid(
                    input,
                    "This server applies no filters. Name a whole layer for `" + input + "`, or send the features.");
        }
    }

    Stream<Xml> find(String... names) {
        return body.stream().flatMap(request -> request.find(names).stream());
    }
}
