package org.ridgeline.server;

import static org.ridgeline.process.RidgelineProcessFactory.PROCESSES;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geotools.api.data.Parameter;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.ridgeline.engine.storage.SectionFile;
import org.ridgeline.formats.InputFiles;
import org.ridgeline.formats.files.DataFile;
import org.ridgeline.formats.files.Sidecars;
import org.ridgeline.formats.mesh.MeshFiles;
import org.ridgeline.formats.vector.GmlReader;
import org.ridgeline.formats.xml.Xml;
import org.ridgeline.process.features.Wkt;
import org.ridgeline.process.store.Store;

/** Turns a request's inputs into what processes take. It fetches nothing: a reference can only name a layer. */
record InputDecoder(Layers layers, InputFiles files, Path folder) {
    private static final Pattern INTERNAL = Pattern.compile("http://geoserver/(wcs|wfs)(?:\\?(.*))?");
    private static final Pattern NAME_IN_QUERY =
            Pattern.compile("(?i)(?:^|&)(?:typenames?|coverage(?:id)?|identifiers?)=([^&]*)");
    private static final Pattern SELECTION_IN_QUERY =
            Pattern.compile("(?i)(^|&)(filter|cql_filter|bbox|featureid|maxfeatures|count)=");

    Map<String, Object> decode(Execute request) throws IOException {
        Map<String, Object> values = new HashMap<>();
        for (Map.Entry<String, Execute.Given> input : request.inputs().entrySet()) {
            Parameter<?> parameter =
                    PROCESSES.getParameterInfo(request.process()).get(input.getKey());
            if (parameter == null) {
                throw OwsException.invalid(
                        input.getKey(),
                        request.process().getLocalPart() + " has no input named " + input.getKey() + ".");
            }
            values.put(input.getKey(), decode(parameter, input.getValue()));
        }
        return values;
    }

    private Object decode(Parameter<?> input, Execute.Given given) throws IOException {
        boolean isRaster = input.type == GridCoverage2D.class;
        boolean isData = isRaster || input.type == SimpleFeatureCollection.class;
        if (!given.href().isEmpty() || isData && given.isLiteral()) {
            String name = given.href().isEmpty() ? given.text() : layerNamedBy(input.key, given, isData);
            return isRaster ? layers.raster(name) : layers.features(name);
        }
        if (!isData) {
            SectionFile.Kind kind = Store.INPUTS.get(input.key);
            if (input.key.equals(Store.NAME) && !Store.isName(given.text())) {
                throw OwsException.invalid("name", "`name` may have only letters, digits, - and _.");
            }
            return kind == null ? given.text() : layers.stored(given.text(), file -> holds(file, kind));
        }
        if (given.markup().isPresent() || given.text().startsWith("<")) {
            return GmlReader.read(given.markup().isPresent() ? given.markup().get() : Xml.parse(given.text()));
        }
        Encoding encoding = Encoding.named(
                given.mimeType().isEmpty() && !isRaster
                        ? given.text().startsWith("{") ? "application/json" : "application/wkt"
                        : given.mimeType(),
                input);
        if (encoding == Encoding.WKT) {
            return Wkt.layer(input.key, given.text());
        }
        DataFile file = new DataFile(
                Files.write(
                        folder.resolve("input-" + input.key + "." + encoding.extension),
                        bytesOf(input.key, given.text(), encoding)),
                null);
        return isRaster ? files.raster(file) : files.features(file);
    }

    /** A mesh stands for the volume that is prepared from it. TetGen's has two files, and goes by its .ele. */
    private static boolean holds(Path file, SectionFile.Kind kind) {
        String extension = Sidecars.extension(file);
        return extension.equals(kind.extension())
                || kind == SectionFile.Kind.VOLUME
                        && MeshFiles.EXTENSIONS.contains(extension)
                        && !extension.equals("node");
    }

    private static byte[] bytesOf(String input, String text, Encoding encoding) {
        try {
            return encoding.isBinary() ? Base64.getMimeDecoder().decode(text) : text.getBytes(StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            throw OwsException.invalid(input, "`" + input + "` is not in base 64.");
        }
    }

    private static String layerNamedBy(String input, Execute.Given reference, boolean isData) {
        Matcher internal = INTERNAL.matcher(reference.href());
        if (!internal.matches() || !isData) {
            throw OwsException.invalid(
                    input,
                    "This server fetches no URL. Send `" + input
                            + "` itself, or name a layer through http://geoserver/wcs or http://geoserver/wfs.");
        }
        String query = Objects.requireNonNullElse(internal.group(2), "");
        Optional<Xml> body = reference.markup();
        if (internal.group(1).equals("wfs")
                && (SELECTION_IN_QUERY.matcher(query).find()
                        || body.filter(found -> !found.find("Filter").isEmpty()
                                        || !found.attribute("maxFeatures").isEmpty())
                                .isPresent())) {
            throw OwsException.invalid(
                    input,
                    "This server applies no filters. Name a whole layer for `" + input + "`, or send the features.");
        }
        return body.stream()
                .flatMap(found -> found.find("Query", "Identifier", "CoverageId", "sourceCoverage").stream())
                .map(found -> found.name().equals("Query")
                        ? found.attribute("typeName") + found.attribute("typeNames")
                        : found.text())
                .findFirst()
                .or(() -> NAME_IN_QUERY
                        .matcher(query)
                        .results()
                        .map(found -> URLDecoder.decode(
                                found.group(1).replaceAll("%(?!\\p{XDigit}{2})", "%25"), StandardCharsets.UTF_8))
                        .findFirst())
                .orElseThrow(() -> OwsException.invalid(input, "The reference for `" + input + "` names no layer."));
    }
}
