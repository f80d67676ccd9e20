package org.ridgeline.server;

import static org.ridgeline.process.RidgelineProcessFactory.PROCESSES;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import org.geotools.api.data.Parameter;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.ridgeline.engine.storage.SectionFile;
import org.ridgeline.formats.InputFiles;
import org.ridgeline.formats.files.DataFile;
import org.ridgeline.formats.vector.GmlReader;
import org.ridgeline.formats.xml.Xml;
import org.ridgeline.process.definition.Inputs;
import org.ridgeline.process.features.Wkt;
import org.ridgeline.process.store.Store;

/** Turns a request's inputs into what processes take. It fetches nothing: a reference can only name a layer. */
record InputDecoder(Layers layers, InputFiles files, Path folder) {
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
        String text = Units.convert(input, given.text(), given.uom());
        if (!given.href().isEmpty()) {
            if (!isData) {
                throw LayerReference.notFetched(input.key);
            }
            return referredTo(LayerReference.of(input.key, given), input);
        }
        if (isData && given.isLiteral()) {
            return isRaster ? layers.raster(text) : layers.features(text, Inputs.takesTable(input));
        }
        if (!isData) {
            SectionFile.Kind kind = Store.INPUTS.get(input.key);
            if (input.key.equals(Store.NAME) && !Store.isName(text)) {
                throw OwsException.invalid("name", "`name` may have only letters, digits, - and _.");
            }
            return kind == null ? text : layers.stored(text, file -> Layers.holds(file, kind));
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
        return isRaster ? files.raster(file) : files.features(file, Inputs.takesTable(input));
    }

    private Object referredTo(LayerReference reference, Parameter<?> input) {
        if (input.type != GridCoverage2D.class) {
            reference.requireAllFeatures();
            return layers.features(reference.layerName(), Inputs.takesTable(input));
        }
        GridCoverage2D raster = layers.raster(reference.layerName());
        CoverageSubset.requireWhole(reference, raster);
        return raster;
    }

    private static byte[] bytesOf(String input, String text, Encoding encoding) {
        try {
            return encoding.isBinary() ? Base64.getMimeDecoder().decode(text) : text.getBytes(StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            throw OwsException.invalid(input, "`" + input + "` is not in base 64.");
        }
    }
}
