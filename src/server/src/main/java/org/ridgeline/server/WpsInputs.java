package org.ridgeline.server;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;
import java.util.function.Consumer;
import org.geotools.coverage.grid.GridCoverage2D;
import org.ridgeline.formats.Format;
import org.ridgeline.formats.files.DataFile;
import org.ridgeline.formats.request.Request;
import org.ridgeline.formats.vector.GmlReader;
import org.ridgeline.formats.xml.Xml;
import org.ridgeline.process.definition.DataKind;
import org.ridgeline.process.definition.InputSpec;
import org.ridgeline.process.features.Wkt;
import org.ridgeline.process.workspace.Store;

/** Gives a request the inputs of an Execute. It fetches nothing: a reference can only name a layer. */
record WpsInputs(Layers layers, Path folder, Consumer<Layers.Opened> user) {
    void giveTo(Request request, Execute execute) throws IOException {
        for (Map.Entry<String, Execute.Given> given : execute.inputs().entrySet()) {
            InputSpec input = execute.process().inputs().get(given.getKey());
            if (input == null) {
                throw OwsException.invalid(
                        given.getKey(), execute.process().name() + " has no input named " + given.getKey() + ".");
            }
            request.give(input.name(), sourceOf(input, given.getValue()));
        }
    }

    private Request.Source sourceOf(InputSpec input, Execute.Given given) throws IOException {
        DataKind kind = input.kind();
        boolean isData = kind == DataKind.RASTER || kind.isLayer();
        String text = Units.convert(input, given.text(), given.uom());
        if (!given.href().isEmpty()) {
            if (!isData) {
                throw LayerReference.notFetched(input.name());
            }
            LayerReference reference = LayerReference.of(input.name(), given);
            return files -> referredTo(reference, kind);
        }
        if (isData) {
            return given.isLiteral() ? files -> named(text, kind) : sent(input, given);
        }
        if (input.declared().isDestination() && !Store.isName(text)) {
            throw OwsException.invalid(input.name(), "`" + input.name() + "` may have only letters, digits, - and _.");
        }
        // The data folder comes before the store.
        boolean isFile = kind.isPrepared()
                && !input.declared().isDestination()
                && (!Store.isName(text) || layers.has(text, kind));
        return files -> isFile ? named(text, kind) : text;
    }

    private Object named(String name, DataKind kind) {
        Layers.Opened layer = layers.open(name, kind);
        user.accept(layer);
        return layer.content();
    }

    private Object referredTo(LayerReference reference, DataKind kind) {
        if (kind.isLayer()) {
            reference.requireAllFeatures();
        }
        Object data = named(reference.layerName(), kind);
        if (data instanceof GridCoverage2D raster) {
            CoverageSubset.requireWhole(reference, raster);
        }
        return data;
    }

    private Request.Source sent(InputSpec input, Execute.Given given) throws IOException {
        if (given.markup().isPresent() || given.text().startsWith("<")) {
            Xml markup = given.markup().isPresent() ? given.markup().get() : Xml.parse(given.text());
            return files -> GmlReader.read(markup);
        }
        Format format = given.mimeType().isEmpty() && input.kind().isLayer()
                ? given.text().startsWith("{") ? Format.GEOJSON : Format.WKT
                : Catalogue.formatNamed(given.mimeType(), input.name(), input.kind());
        if (format == Format.WKT) {
            return files -> Wkt.layer(input.name(), given.text());
        }
        Path file = folder.resolve(
                "input-" + input.name() + "." + format.extensions().get(0));
        try {
            Files.write(
                    file,
                    format.isBinary()
                            ? Base64.getMimeDecoder().decode(given.text())
                            : given.text().getBytes(StandardCharsets.UTF_8));
        } catch (IllegalArgumentException e) {
            throw OwsException.invalid(input.name(), "`" + input.name() + "` is not in base 64.");
        }
        return files -> files.open(input.kind(), new DataFile(file, null), input.name());
    }
}
