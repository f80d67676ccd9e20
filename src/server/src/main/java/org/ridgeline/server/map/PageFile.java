package org.ridgeline.server.map;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URL;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** One of the files of the page or of its libraries, which are all on the class path. */
public record PageFile(URL source, String mimeType) {
    private static final String WEBJARS = "/META-INF/resources/webjars/";
    private static final Map<String, String> RENAMED = Map.of(
            "/", "/map/index.html",
            "/leaflet.js", WEBJARS + "leaflet/1.9.4/dist/leaflet.js",
            "/leaflet.css", WEBJARS + "leaflet/1.9.4/dist/leaflet.css",
            "/lit-html.js", WEBJARS + "lit-html/3.3.1/lit-html.js");
    private static final Pattern OWN = Pattern.compile("(/[a-z]+)?/[a-z-]+\\.(js|css)");
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "js", "text/javascript", "css", "text/css");

    public static Optional<PageFile> at(String route) {
        return Optional.ofNullable(RENAMED.get(route))
                .or(() -> Optional.of("/map" + route)
                        .filter(name -> OWN.matcher(route).matches()))
                .flatMap(name -> Optional.ofNullable(PageFile.class.getResource(name))
                        .map(source -> new PageFile(
                                source, TYPES.get(name.substring(name.lastIndexOf('.') + 1)) + "; charset=UTF-8")));
    }

    public void writeTo(OutputStream out) throws IOException {
        try (InputStream bytes = source.openStream()) {
            bytes.transferTo(out);
        }
    }
}
