package org.ridgeline.formats.raster;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.geotools.coverage.grid.GridCoverage2D;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.formats.files.Sidecars;
import org.ridgeline.formats.raster.tiff.TiffDirectory;
import org.ridgeline.formats.xml.Xml;
import org.ridgeline.process.definition.Assumption;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.raster.Assumed;
import org.ridgeline.process.raster.Coverages;

/** What GDAL notes about a raster: in an {@code .aux.xml} beside it, which overrides two tags of its own in a TIFF. */
final class GdalNotes {
    private static final int METADATA_TAG = 42112;
    private static final int NODATA_TAG = 42113;
    private static final String NOT_A_NUMBER = "(?i)[-+]?(nan|inf(inity)?|1\\.#[a-z]+\\d*|none)";

    private static final Map<String, Double> UNITS = Map.of(
            "m|met(er|re)s?",
            1.0,
            "ft|foot|feet|international f(oo|ee)t",
            0.3048,
            "us[ _-]?(survey[ _]?)?(ft|foot|feet)|(ft|foot)[ _]?us",
            1200.0 / 3937,
            "dm",
            0.1,
            "cm|centimet(er|re)s?",
            0.01,
            "mm|millimet(er|re)s?",
            0.001,
            "km|kilomet(er|re)s?",
            1000.0,
            "fathoms?",
            1.8288,
            "yd|yards?",
            0.9144,
            "in|inch(es)?",
            0.0254);

    /** By a name in lower case, followed by the band from 0 if it has one. */
    private final Map<String, String> notes = new HashMap<>();

    /** The same for the tags, which count where the sidecar is silent. */
    private final Map<String, String> tagged = new HashMap<>();

    GdalNotes(TiffDirectory tags, Path file) throws IOException {
        String nodata = tags.text(NODATA_TAG);
        if (!nodata.isEmpty()) {
            tagged.put("nodatavalue", nodata.strip());
        }
        String metadata = tags.text(METADATA_TAG);
        if (!metadata.isEmpty()) {
            for (Xml item : Xml.parse(new ByteArrayInputStream(metadata.getBytes(StandardCharsets.UTF_8)))
                    .find("Item")) {
                tagged.put(item.attribute("role") + item.attribute("sample"), item.text());
            }
        }
        readSidecar(file);
    }

    /** For a format with no tags. */
    GdalNotes(Path file) throws IOException {
        readSidecar(file);
    }

    private void readSidecar(Path file) throws IOException {
        Optional<Path> sidecar = Sidecars.appended(file, "aux.xml");
        for (Xml entry : sidecar.isPresent() ? entriesOf(sidecar.get()) : List.<Xml>of()) {
            if (entry.name().equals("PAMRasterBand")) {
                String band = Integer.toString((int) Numbers.parse(entry.attribute("band")) - 1);
                entry.children().forEach(note -> notes.put(note.name().toLowerCase(Locale.ROOT) + band, note.text()));
            } else {
                notes.put(entry.name().toLowerCase(Locale.ROOT), entry.text());
                // ArcGIS has a place of its own for the CRS.
                entry.find("GeodataXform").stream()
                        .flatMap(transform -> transform.child("SpatialReference").stream())
                        .flatMap(reference -> reference.child("WKT").stream())
                        .forEach(wkt -> notes.putIfAbsent("srs", wkt.text()));
            }
        }
    }

    private static List<Xml> entriesOf(Path sidecar) throws IOException {
        try {
            return Xml.parse(sidecar).children();
        } catch (BadInputException e) {
            throw new BadInputException(
                    sidecar.getFileName() + ": " + e.getMessage() + " Correct or remove that file.", e);
        }
    }

    /** Takes the first band's scale and offset from GeoTIFF's own tags, which GDAL puts before its own. */
    void rescale(double scale, double offset) {
        tagged.put("scale0", Double.toString(scale));
        tagged.put("offset0", Double.toString(offset));
    }

    Optional<String> get(String name) {
        return Optional.ofNullable(notes.getOrDefault(name, tagged.get(name))).filter(text -> !text.isBlank());
    }

    /** The metres in the unit that a band names; NaN if that is no length. */
    double metresPerUnit(int band) {
        String name = get("unittype" + band).orElse("").strip().toLowerCase(Locale.ROOT);
        return UNITS.entrySet().stream()
                .filter(unit -> name.matches(unit.getKey()))
                .mapToDouble(Map.Entry::getValue)
                .findFirst()
                .orElse(Double.NaN);
    }

    /** The raster, marked if it names a unit that nothing explains. */
    GridCoverage2D checkingUnit(GridCoverage2D raster, Consumer<String> warn) {
        Optional<String> unit =
                get("unittype0").filter(name -> !name.matches("(?i)unknown|none|unspecified|elevation|height|1"));
        if (unit.isEmpty() || !Double.isNaN(Coverages.metresPerUnit(raster, 0))) {
            return raster;
        }
        warn.accept("Its unit, \"" + unit.get() + "\", is not a known length, and is ignored.");
        return Assumed.on(raster, Assumption.UNKNOWN_UNIT);
    }

    boolean isScaled() {
        return Stream.of(notes, tagged)
                .flatMap(source -> source.keySet().stream())
                .anyMatch(name -> changesValues(name, get(name).orElse("")));
    }

    /** Whether the sidecar replaces a scale or an offset that the file has itself. GDAL 3.6 would keep the file's. */
    boolean overridesScale() {
        return tagged.entrySet().stream()
                .anyMatch(tag -> changesValues(tag.getKey(), tag.getValue())
                        && Numbers.parse(get(tag.getKey()).orElse("")) != Numbers.parse(tag.getValue()));
    }

    private static boolean changesValues(String name, String value) {
        return name.matches("scale\\d+") && Numbers.parse(value) != 1
                || name.matches("offset\\d+") && Numbers.parse(value) != 0;
    }

    boolean isAlpha(int band) {
        return get("colorinterp" + band).filter("alpha"::equalsIgnoreCase).isPresent();
    }

    /** The number that marks a band's voids, if one is declared. It may be NaN. */
    OptionalDouble nodataOf(int band) {
        return get("nodatavalue" + band).or(() -> get("nodatavalue")).stream()
                .mapToDouble(text -> text.matches(NOT_A_NUMBER) ? Double.NaN : number("nodata value", text))
                .findFirst();
    }

    /** Turns a run of a band's stored values into real ones, with NaN for nodata. */
    Consumer<double[]> meaningOf(int band) {
        double nodata = nodataOf(band).orElse(Double.NaN);
        double scale = get("scale" + band).map(text -> number("scale", text)).orElse(1.0);
        double offset = get("offset" + band).map(text -> number("offset", text)).orElse(0.0);
        // A float image's nodata is often declared with more digits than its cells hold.
        double rounded = (float) nodata;
        return Double.isNaN(nodata) && scale == 1 && offset == 0
                ? values -> {}
                : values -> {
                    for (int i = 0; i < values.length; i++) {
                        values[i] =
                                values[i] == nodata || values[i] == rounded ? Double.NaN : values[i] * scale + offset;
                    }
                };
    }

    private static double number(String noun, String text) {
        double number = Numbers.parseDecimal(text);
        if (Double.isNaN(number)) {
            throw new BadInputException("Its " + noun + ", \"" + text + "\", is not a number.");
        }
        return number;
    }
}
