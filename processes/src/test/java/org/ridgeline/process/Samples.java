package org.ridgeline.process;

import java.awt.geom.AffineTransform;
import java.awt.image.DataBufferDouble;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.ResultTable;
import org.ridgeline.process.raster.Coverages;

/** Small terrains and layers. Positions are metres east and north of the middle of a UTM grid of 10 m cells. */
public final class Samples {
    static final CoordinateReferenceSystem UTM = Crs.parse("EPSG:32611");
    static final double EAST = 500_000;
    static final double NORTH = 3_800_000;
    static final int SIDE = 81;

    private Samples() {}

    static double flat(double x, double y) {
        return 100;
    }

    public static double hills(double x, double y) {
        return 100 + 30 * Math.sin(x / 70) * Math.cos(y / 90) + 9 * Math.sin((x + 2 * y) / 37);
    }

    /** A cone of 50 m, 300 m to the east. */
    static double loneHill(double x, double y) {
        return 100 + Math.max(0, 50 - Math.hypot(x - 300, y));
    }

    public static GridCoverage2D dem(DoubleBinaryOperator height) {
        return dem(height, SIDE);
    }

    static GridCoverage2D dem(DoubleBinaryOperator height, int side) {
        double half = 5.0 * (side - 1);
        return dem(height, side, new AffineTransform(10, 0, 0, -10, EAST - half, NORTH + half), UTM);
    }

    /** The same heights, placed otherwise. */
    static GridCoverage2D dem(
            DoubleBinaryOperator height, int side, AffineTransform toCentres, CoordinateReferenceSystem crs) {
        double[] cells = new double[side * side];
        Arrays.setAll(cells, cell -> {
            int row = cell / side;
            double z = height.applyAsDouble(10.0 * (cell % side) - 5.0 * (side - 1), 5.0 * (side - 1) - 10.0 * row);
            return Double.isNaN(z) ? -9999 : z;
        });
        return Coverages.of("dem", new DataBufferDouble(cells, cells.length), side, toCentres, crs, -9999);
    }

    public static SimpleFeatureCollection points(double... xy) {
        return ResultTable.flat("points", Point.class, UTM)
                .of(
                        xy.length / 2,
                        i -> ResultTable.row(
                                Shapes.FACTORY.createPoint(new Coordinate(EAST + xy[2 * i], NORTH + xy[2 * i + 1]))));
    }

    /** Rows are WKT and then the values of the fields, with bars between them. Values stay text, as from a CSV. */
    public static SimpleFeatureCollection layer(String fields, String... rows) {
        ResultTable table = ResultTable.flat("layer", Geometry.class, UTM);
        Stream.of(fields.split("\\|", 0))
                .filter(field -> !field.isEmpty())
                .forEach(field -> table.field(field, String.class));
        SimpleFeatureCollection layer = table.of(rows.length, i -> {
            Object[] values = Arrays.stream(rows[i].split("\\|", -1)).toArray(Object[]::new);
            values[0] = shape((String) values[0]);
            return values;
        });
        layer.getSchema().getUserData().put(Layer.UNTYPED, true);
        return layer;
    }

    static Geometry shape(String wkt) {
        try {
            return AffineTransformation.translationInstance(EAST, NORTH).transform(new WKTReader().read(wkt));
        } catch (ParseException e) {
            throw new IllegalArgumentException(wkt, e);
        }
    }
}
