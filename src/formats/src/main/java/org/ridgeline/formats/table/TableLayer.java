package org.ridgeline.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Point;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.formats.files.NoPlacesException;
import org.ridgeline.formats.files.ReadBudget;
import org.ridgeline.formats.layer.LayerBuilder;
import org.ridgeline.formats.layer.LayerCrs;
import org.ridgeline.formats.table.PlaceColumns.Place;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.definition.Assumption;
import org.ridgeline.process.definition.Warnings;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.frame.Frame;

/** Turns the rows under a header into features, and works out which CRS their places are in. */
final class TableLayer {
    static final int ROWS_ABOVE_HEADER = 100;

    private static final int NAMED_IN_WARNINGS = 10;
    private static final int QUOTED_LENGTH = 60;

    /** Degrees by which a geometry may lie from its row's longitude and latitude, and still be in the same CRS. */
    private static final double NEARBY = 1;

    private final int width;
    private final List<PlaceColumns> choices;
    private final @Nullable CoordinateReferenceSystem declared;
    private final Warnings warn;
    private final LayerBuilder layer;
    private final LayerCrs crs = new LayerCrs();
    private final int[] fields;
    private final List<String> complaints = new ArrayList<>();
    private PlaceColumns columns;
    private boolean isSettled;
    private boolean inDegrees;
    private int unreadable;

    /** The choices are the columns that may hold its places, and the CRS is that of a {@code .prj}. */
    TableLayer(
            List<String> header,
            List<PlaceColumns> choices,
            @Nullable CoordinateReferenceSystem declared,
            ReadBudget memory,
            Warnings warn) {
        this.choices = choices;
        this.declared = declared;
        this.warn = warn;
        width = header.size();
        // A column of codes may have been copied along from data that has since been reprojected.
        columns = declared == null ? choices.get(0) : choices.get(0).withoutCrsColumn();
        layer = new LayerBuilder(memory);
        fields = IntStream.range(0, width)
                .filter(column -> column != choices.get(0).geometry())
                .toArray();
        IntStream.of(fields).forEach(field -> layer.addColumn(header.get(field)));
    }

    static BadInputException noHeader() {
        return new NoPlacesException(
                "No header names its coordinates. It needs the columns " + PlaceColumns.EXPECTED + ".");
    }

    static BadInputException noPlainHeader() {
        return new BadInputException("No header names its coordinates, or a column " + PlaceColumns.KEYS + ".");
    }

    int width() {
        return width;
    }

    /** Whether values would make a feature with a place. */
    boolean isRow(List<String> row) {
        return columns.isNone() ? row.size() == width : !isOverlong(row) && columns.place(row) != null;
    }

    /** Extra values mean that a separator has split one, and then the coordinates cannot be trusted. */
    boolean isOverlong(List<String> row) {
        return row.size() > width && !isBlank(row.subList(width, row.size()));
    }

    void add(List<String> row) {
        if (isBlank(row)) {
            return;
        }
        if (!isSettled && !isOverlong(row)) {
            settle(row);
        }
        Place place = isOverlong(row) ? null : columns.place(row);
        if (place == null) {
            complain(row);
        } else if (!place.shape().isEmpty()) {
            crs.add(layer.size() + 1, place.crs());
            inDegrees |= place.inDegrees();
            inDegrees |= columns.degrees() && Frame.fitsDegrees(place.shape().getEnvelopeInternal());
        }
        Object[] values = new Object[fields.length];
        for (int i = 0; i < fields.length; i++) {
            values[i] = fields[i] < row.size() ? row.get(fields[i]) : "";
        }
        layer.add(place == null ? null : place.shape(), values);
    }

    SimpleFeatureCollection build(String name) {
        complaints.forEach(warn);
        if (unreadable > complaints.size()) {
            warn.accept(unreadable - complaints.size() + " more rows have places that cannot be read.");
        }
        // Columns that are called lon and lat sometimes hold the eastings and northings that the .prj describes.
        boolean isLonLat =
                (inDegrees || columns.degrees() && declared == null) && !(Crs.known(declared) instanceof GeographicCRS);
        SimpleFeatureCollection features =
                layer.buildUntyped(name, crs.settle(isLonLat ? Crs.lonLat() : declared, warn));
        if (isLonLat) {
            features.getSchema().getUserData().put(Layer.CRS_ORIGIN, "as its columns are longitudes and latitudes");
        }
        return features;
    }

    /**
     * GeoPandas writes geometry with no word of its CRS, often beside the longitudes and latitudes that it was made from.
     * The first row that has geometry shows what those say about it.
     */
    private void settle(List<String> row) {
        Place place = columns.place(row);
        isSettled = place != null && !place.shape().isEmpty();
        PlaceColumns angles =
                choices.stream().filter(PlaceColumns::degrees).findFirst().orElse(columns);
        Place anchor = angles.place(row);
        if (!isSettled
                || place == null
                || anchor == null
                || columns.geometry() < 0
                || !angles.degrees()
                || declared != null
                || !place.crs().isEmpty()
                || !Frame.fitsDegrees(anchor.shape().getEnvelopeInternal())) {
            return;
        }
        Envelope around = anchor.shape().getEnvelopeInternal();
        around.expandBy(NEARBY);
        inDegrees = around.intersects(place.shape().getEnvelopeInternal());
        if (!inDegrees
                && place.shape() instanceof Point point
                && Double.isNaN(point.getCoordinate().getZ())) {
            columns = angles;
            warn.assume(
                    Assumption.CRS_GUESSED,
                    "Its geometry is in a CRS that it does not name, so its longitudes and latitudes are used. "
                            + "To use the geometry, put a .prj beside it.");
        }
    }

    private void complain(List<String> row) {
        String given = columns.given(row);
        if ((isOverlong(row) || !given.isEmpty()) && unreadable++ < NAMED_IN_WARNINGS) {
            complaints.add("Row " + (layer.size() + 1)
                    + (isOverlong(row)
                            ? " has more values than the header has names, so its coordinates are not read."
                            : " has \"" + given.substring(0, Math.min(QUOTED_LENGTH, given.length()))
                                    + "\" as its place, which cannot be read."));
        }
    }

    private static boolean isBlank(List<String> values) {
        for (String value : values) {
            if (!value.isEmpty()) {
                return false;
            }
        }
        return true;
    }
}
