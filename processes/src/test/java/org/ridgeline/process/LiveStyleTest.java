package org.ridgeline.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ridgeline.process.Samples.EAST;
import static org.ridgeline.process.Samples.NORTH;
import static org.ridgeline.process.Samples.UTM;
import static org.ridgeline.process.Samples.dem;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.image.BandedSampleModel;
import java.awt.image.DataBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.media.jai.ROIShape;
import org.geotools.api.data.Query;
import org.geotools.api.filter.FilterFactory;
import org.geotools.api.filter.expression.Expression;
import org.geotools.api.filter.expression.Function;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.api.parameter.ParameterValue;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.io.AbstractGridFormat;
import org.geotools.coverage.grid.io.CoverageReadingTransformation;
import org.geotools.coverage.grid.io.CoverageReadingTransformation.ReaderAndParams;
import org.geotools.coverage.grid.io.OverviewPolicy;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.factory.CommonFactoryFinder;
import org.geotools.filter.visitor.DuplicatingFilterVisitor;
import org.geotools.gce.geotiff.GeoTiffReader;
import org.geotools.process.ProcessException;
import org.geotools.process.function.ProcessFunctionFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.features.Wkt;
import org.ridgeline.process.raster.ComputedImage;
import org.ridgeline.process.raster.Coverages;
import org.ridgeline.process.workspace.Store;

/** The functions of live styles, found and called as a renderer does. Their oracle is the process on the whole layer. */
class LiveStyleTest {
    private static final FilterFactory FILTERS = CommonFactoryFinder.getFilterFactory();
    private static final String MIDDLE = "POINT (500003 3800004)";
    private static final String[] ROADS = {"LINESTRING (-400 0, 0 0, 400 0)", "LINESTRING (0 -400, 0 0, 0 400)"};

    @Test
    void stylesGetTheseFunctionsAndNotGeoToolsOwn() {
        assertThat(new ProcessFunctionFactory().getFunctionNames())
                .extracting(name -> name.getFunctionName().getURI())
                .doesNotContain("ridgeline:Viewshed", "ridgeline:Horizon", "ridgeline:ServiceArea")
                .contains("ridgeline:VisibilityRaster");
        assertThat(RidgelineFunctionFactory.liveNames())
                .hasSize(3)
                .allSatisfy(name -> assertThat(function(name, "dem").accept(new DuplicatingFilterVisitor(), null))
                        .isInstanceOf(CoverageReadingTransformation.class));
    }

    static Stream<Arguments> grids() {
        AffineTransform turned = AffineTransform.getRotateInstance(0.5, EAST, NORTH);
        turned.concatenate(new AffineTransform(10, 0, 0, -10, EAST - 400, NORTH + 400));
        return Stream.of(
                Arguments.of("EPSG:32611", new AffineTransform(10, 0, 0, -10, EAST - 400, NORTH + 400), MIDDLE),
                Arguments.of("EPSG:32611", new AffineTransform(10, 0, 0, -10, EAST - 30, NORTH + 770), MIDDLE),
                Arguments.of("EPSG:32611", new AffineTransform(-10, 0, 0, 10, EAST + 300, NORTH - 450), MIDDLE),
                Arguments.of("EPSG:32611", turned, MIDDLE),
                Arguments.of("EPSG:2229", new AffineTransform(30, 0, 0, -30, 6.5e6, 1.9e6), "POINT (6501003 1899004)"),
                Arguments.of("EPSG:3857", new AffineTransform(20, 0, 0, -20, 0, 8.4e6), "POINT (703 8399204)"),
                Arguments.of("EPSG:4326", degreesFrom(8, 49), "SRID=4326;POINT (8.00313 48.99642)"),
                Arguments.of("EPSG:4326", degreesFrom(250, 40), "SRID=4326;POINT (-109.99687 39.99642)"),
                Arguments.of("EPSG:4326", degreesFrom(179.996, -17), "SRID=4326;POINT (-179.99957 -17.00358)"),
                Arguments.of("EPSG:4267", degreesFrom(-103.754, 44.434), "SRID=3857;POINT (-11549397 5532215)"));
    }

    private static AffineTransform degreesFrom(double west, double north) {
        return new AffineTransform(1e-4, 0, 0, -1e-4, west, north);
    }

    @ParameterizedTest
    @MethodSource("grids")
    void aWindowShowsWhatTheWholeDemDoes(String crs, AffineTransform toCentres, String position) {
        GridCoverage2D dem = dem(Samples::hills, Samples.SIDE, toCentres, Crs.parse(crs));
        Object[] inputs = {"position", position, "observerHeight", "40", "maxDistance", "170"};

        assertSame(draw(function("Viewshed", "dem", inputs), read(dem)), whole("Viewshed", dem, inputs));
    }

    @Test
    void aRangeRoundTheGlobeTakesInTheWholeDem() {
        GridCoverage2D dem = dem(Samples::hills, Samples.SIDE, degreesFrom(8, 49), Crs.lonLat());
        Object[] inputs = {"position", "POINT (8.00313 48.99642)", "observerHeight", 90, "maxDistance", 1e9};

        assertSame(draw(function("Viewshed", "dem", inputs), read(dem)), whole("Viewshed", dem, inputs));
    }

    @Test
    void aGeoTiffIsReadAtItsOwnCells() throws Exception {
        GeoTiffReader reader =
                new GeoTiffReader(Path.of(System.getProperty("ridgeline.root"), "test-data/jacksboro.tif")
                        .toFile());
        Object[] inputs = {"position", "SRID=4326;POINT (-84.25 36.6)", "observerHeight", 30, "maxDistance", 5000};
        ParameterValue<?> ofMap = AbstractGridFormat.READ_GRIDGEOMETRY2D.createValue();
        ofMap.setValue(dem(Samples::flat, 4, new AffineTransform(1, 0, 0, -1, -86, 38), Crs.lonLat())
                .getGridGeometry());

        assertSame(
                draw(function("Viewshed", "dem", inputs), new ReaderAndParams(reader, new GeneralParameterValue[] {ofMap
                })),
                whole("Viewshed", reader.read(null), inputs));
    }

    @Test
    void onlyTheReachOfAHugeDemIsRead() {
        Rectangle touched = new Rectangle(0, 0, -1, -1);
        ComputedImage endless = new ComputedImage(
                40_000,
                40_000,
                new BandedSampleModel(DataBuffer.TYPE_FLOAT, 16, 16, 1),
                (tile, part) -> touched.add(part));
        MemoryReader reader = new MemoryReader(Coverages.of(
                "dem", endless, new AffineTransform(10, 0, 0, -10, EAST - 2e5, NORTH + 2e5), UTM, -9999, band -> 1));
        ParameterValue<?> time = AbstractGridFormat.TIME.createValue();
        time.setValue(List.of("noon"));

        Call seen = draw(
                function("Viewshed", "dem", "position", MIDDLE, "maxDistance", 500),
                new ReaderAndParams(reader, new GeneralParameterValue[] {time}));

        assertThat(seen.number(0, "area")).isCloseTo(Math.PI * 500 * 500, within(50.0));
        assertThat(Math.max(touched.width, touched.height)).isLessThanOrEqualTo(128);
        assertThat(reader.lastAskedFor(AbstractGridFormat.READ_GRIDGEOMETRY2D).getGridRange2D().width)
                .isBetween(102, 110);
        assertThat(reader.lastAskedFor(AbstractGridFormat.OVERVIEW_POLICY)).isEqualTo(OverviewPolicy.IGNORE);
        assertThat((Object) reader.lastAskedFor(AbstractGridFormat.TIME)).isEqualTo(List.of("noon"));
    }

    @Test
    void changedCellsChangeThePicture() {
        Object[] inputs = {"position", MIDDLE, "maxDistance", 390};
        Function viewshed = function("Viewshed", "dem", inputs);
        MemoryReader reader = new MemoryReader(dem(Samples::flat));
        double before = draw(viewshed, new ReaderAndParams(reader, null)).number(0, "area");

        reader.cells = dem(Samples::loneHill);
        Call after = draw(viewshed, new ReaderAndParams(reader, null));

        assertThat(after.number(0, "area")).isLessThan(before - 5000);
        assertSame(after, whole("Viewshed", reader.cells, inputs));
    }

    @Test
    void maskedCellsAreVoidsAndNotGroundAtZero() {
        GridCoverage2D masked = Coverages.with(
                dem((x, y) -> x > 95 ? 0 : Samples.hills(x, y)),
                "GC_ROI",
                new ROIShape(new Rectangle(50, Samples.SIDE)));
        Object[] inputs = {"position", MIDDLE, "observerHeight", 200, "maxDistance", 300};
        Call expected = whole("Viewshed", dem((x, y) -> x > 95 ? Double.NaN : Samples.hills(x, y)), inputs);

        assertSame(draw(function("Viewshed", "dem", inputs), read(masked)), expected);
        assertSame(whole("Viewshed", masked, inputs), expected);
    }

    @Test
    void aGuessShowsInTheResult() {
        GridCoverage2D dem = dem((x, y) -> x > 95 ? 32_767 : 100);

        assertThat(draw(function("Viewshed", "dem", "position", MIDDLE), read(dem))
                        .column("assumed"))
                .containsExactly("undeclaredNodata");
    }

    @Test
    void theHorizonIsThatOfTheWholeDem() {
        Call live =
                draw(function("Horizon", "dem", "observers", MIDDLE, "maxDistance", 250), read(dem(Samples::hills)));
        Call expected =
                whole("Horizon", dem(Samples::hills), "observers", Wkt.layer("eye", MIDDLE), "maxDistance", 250);

        assertThat(live.rows()).hasSizeGreaterThan(3).hasSameSizeAs(expected.rows());
        for (int row = 0; row < live.rows().size(); row++) {
            assertThat(live.shape(row).equalsExact(expected.shape(row), 1e-6)).isTrue();
        }
    }

    @Test
    void aServiceAreaUsesAllRoadsAsTheyAreNow() {
        Function area = function("ServiceArea", "network", "sources", MIDDLE, "limits", "300");

        assertThat(((CoverageReadingTransformation) area).invertQuery(new Query("under the map"), null))
                .isEqualTo(Query.ALL);
        for (SimpleFeatureCollection roads : List.of(Samples.layer("", ROADS), Samples.layer("", ROADS[0]))) {
            assertSame(
                    draw(area, roads),
                    Call.of("ServiceArea", "network", roads, "sources", Wkt.layer("start", MIDDLE), "limits", "300"));
        }
    }

    @Test
    void preparingAnIndexAgainChangesThePicture(@TempDir Path store) {
        String usual = System.setProperty(Store.FOLDER, store.toString());
        try {
            Function area = function("ServiceArea", null, "index", "town", "sources", MIDDLE, "limits", "300");
            Call.of("PrepareRouting", "network", Samples.layer("", ROADS), "name", "town");
            double before = draw(area, null).shape(0).getEnvelopeInternal().getHeight();
            Call.of("PrepareRouting", "network", Samples.layer("", ROADS[0]), "name", "town");

            assertThat(draw(area, null).shape(0).getEnvelopeInternal().getHeight())
                    .isLessThan(before - 400);
        } finally {
            System.getProperties().compute(Store.FOLDER, (key, own) -> usual);
        }
    }

    @Test
    void whatCannotBeDrawnTrulyIsRefused() {
        MemoryReader reader = new MemoryReader(dem(Samples::flat));
        ReaderAndParams layer = new ReaderAndParams(reader, null);
        Function viewshed = function("Viewshed", "dem", "position", MIDDLE, "maxDistance", 100);
        assertRefused(
                "is outside the DEM", function("Viewshed", "dem", "position", "POINT (0 0)", "maxDistance", 9), layer);
        assertRefused(
                "must be a number, not far",
                function("Viewshed", "dem", "position", MIDDLE, "maxDistance", "far"),
                layer);
        assertRefused("cannot be its `network`", function("ServiceArea", "network"), layer);
        assertRefused(
                "must be `parameter` functions", FILTERS.function("ridgeline:Horizon", FILTERS.literal(1)), layer);

        reader.cells = dem(Samples::flat, 41, new AffineTransform(20, 0, 0, -20, EAST - 400, NORTH + 400), UTM);
        assertRefused("larger cells than its own", viewshed, layer);
        reader.cells = null;
        assertRefused("no cells round the observer", viewshed, layer);
    }

    /** The other inputs are names and values in turn. */
    private static Function function(String process, String layerInput, Object... inputs) {
        List<Expression> arguments = new ArrayList<>();
        if (layerInput != null) {
            arguments.add(FILTERS.function("parameter", FILTERS.literal(layerInput)));
        }
        for (int i = 0; i < inputs.length; i += 2) {
            arguments.add(FILTERS.function("parameter", FILTERS.literal(inputs[i]), FILTERS.literal(inputs[i + 1])));
        }
        return FILTERS.function("ridgeline:" + process, arguments.toArray(Expression[]::new));
    }

    private static ReaderAndParams read(GridCoverage2D dem) {
        return new ReaderAndParams(new MemoryReader(dem), null);
    }

    private static Call draw(Function function, Object layer) {
        return new Call(Map.of("result", function.evaluate(layer)), List.of());
    }

    private static Call whole(String process, GridCoverage2D dem, Object... inputs) {
        return Call.of(
                process, Stream.concat(Stream.of("dem", dem), Stream.of(inputs)).toArray());
    }

    /** A window in degrees is laid in a plane about its own middle, which moves its vertices by a little. */
    private static void assertSame(Call live, Call expected) {
        Geometry exact = expected.shape(0);
        assertThat(OverlayNGRobust.overlay(live.shape(0), exact, OverlayNG.SYMDIFFERENCE)
                        .getArea())
                .isLessThan(1e-4 * exact.getArea());
    }

    private static void assertRefused(String message, Function function, Object layer) {
        assertThatThrownBy(() -> function.evaluate(layer))
                .isInstanceOf(ProcessException.class)
                .hasMessageContaining(message);
    }
}
