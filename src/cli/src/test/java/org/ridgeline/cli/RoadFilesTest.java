package org.ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;
import static org.ridgeline.cli.Command.assertRefused;
import static org.ridgeline.cli.Command.succeed;

import com.google.protobuf.ByteString;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import javax.imageio.ImageIO;
import org.geotools.api.feature.simple.SimpleFeature;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.formats.files.ReadBudget;
import org.ridgeline.formats.osm.OpenStreetMap;
import org.ridgeline.process.features.Layer;

/** OpenStreetMap's files, and the tables that go with roads. */
class RoadFilesTest {
    private static final Path TOWN = Command.ROOT.resolve("test-data/synthetic_town.osm");

    /** A thousandth of a degree at the equator, along it and along a meridian. */
    private static final double EAST = 111.319;

    private static final double NORTH = 110.574;

    /**
     * Ways and their nodes, whose ids are their column and row.
     *
     * <pre>
     *       22 -6- 32
     *       4      5
     * 11 -1- 21 -2- 31 -3- 41
     * </pre>
     */
    private static final List<String> WAYS = List.of("11 21", "21 31", "31 41", "21 22", "31 32", "22 32");

    @TempDir
    Path folder;

    /** From the middle of way 1 to that of the way north of a node. The lengths are in steps east and north. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            car     # 1 n21 4 # restriction=no_right_turn restriction:motorcar=none # 21 # 0.5 # 0.5 #
            car     # 1 n21 4 # restriction=no_left_turn                      # 21 # 2.5 # 1.5 #
            car     # 1 n21 2 # restriction=only_straight_on                  # 21 # 2.5 # 1.5 #
            car     # 1 n21 4 # restriction=no_left_turn except=psv;motorcar  # 21 # 0.5 # 0.5 #
            car     # 1 n21 4 # restriction:hgv=no_left_turn                  # 21 # 0.5 # 0.5 #
            car     # 1 n21 4 # restriction:conditional=no_left_turn@(7-9)    # 21 # 2.5 # 1.5 # timeIgnored
            car     # 1 n21 4 # restriction:conditional=no_left_turn@weight>7 # 21 # 0.5 # 0.5 #
            car     # 1 n21 9 # restriction=only_right_turn                   # 21 # 0.5 # 0.5 # turnsLeftOut
            car     # 9 n21 4 # restriction=no_left_turn                      # 21 # 0.5 # 0.5 #
            bicycle # 1 n21 4 # restriction=no_left_turn                      # 21 # 0.5 # 0.5 #
            bicycle # 1 n21 4 # restriction:bicycle=no_left_turn              # 21 # 2.5 # 1.5 #
            car     # 1 w2 5  # restriction=no_left_turn                      # 31 # 1.5 # 1.5 #
            car     # 4 w2 5  # restriction=no_left_turn                      # 31 # 1.5 # 0.5 #
            car     # 1 w4 6  # restriction=only_right_turn                   # 31 # 1.5 # 1.5 #
            """)
    void restrictionsAreObeyed(
            String profile, String members, String tags, int below, double east, double north, String assumed)
            throws IOException {
        String[] ids = members.split(" ", 0);
        String relation = "<relation id='1'>" + member("way", ids[0], "from")
                + member(ids[1].startsWith("n") ? "node" : "way", ids[1].substring(1), "via")
                + member("way", ids[2], "to") + tags("type=restriction " + tags) + "</relation>";
        SimpleFeature route = route(
                write("a.osm", xml(WAYS, relation)),
                "0.0015,0.001",
                "0.00" + below / 10 + ",0.0015",
                "--u-turn-cost 999 --profile " + profile);
        assertThat(Command.number(route, "length")).isCloseTo(east * EAST + north * NORTH, within(0.01));
        assertThat(route.getAttribute("assumed")).isEqualTo(assumed);
    }

    @Test
    void roadsEndAtBarriersAndMissingNodesAndJoinOnlyByTheirNodes() throws IOException {
        String whole = xml(List.of("11 21 31 41", "22 99 20"), "")
                .replaceFirst("<node id='99'[^>]*>", "<node id='99' lon='0.002' lat='0.001'>");
        String barred = whole.replaceFirst("(<node id='31'[^>]*>)", "$1" + tags("barrier=bollard"));
        assertThat(status(whole, "0.004,0.001", "car")).isEqualTo("ok");
        assertThat(status(whole, "0.002,0.002", "car")).isEqualTo("unreachable");
        assertThat(status(barred, "0.004,0.001", "car")).isEqualTo("unreachable");
        assertThat(status(barred, "0.004,0.001", "bicycle")).isEqualTo("ok");
        String clipped = xml(List.of("11 21 31 41 51"), "").replaceFirst("<node id='31'.*?</node>", "");
        assertThat(status(clipped, "0.005,0.001", "foot")).isEqualTo("unreachable");
    }

    @Test
    void aPbfAGzipAndTheLinesOfOgr2ogrGiveWhatTheXmlDoes() throws IOException {
        Path xml = write("a.osm", xml(WAYS, ""));
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("a.osm.gz")))) {
            Files.copy(xml, out);
        }
        double expected = Command.number(route(xml, "0.001,0.001", "0.003,0.002", "--profile car"), "cost");
        assertThat(expected).isCloseTo((2 * EAST + NORTH) * 3.6 / 25, within(0.01));
        for (Path file :
                List.of(Files.write(folder.resolve("a.osm.pbf"), pbf("DenseNodes")), folder.resolve("a.osm.gz"))) {
            assertThat(Command.number(route(file, "0.001,0.001", "0.003,0.002", "--profile car"), "cost"))
                    .isEqualTo(expected);
        }
        Gdal.run("gdal.VectorTranslate(sys.argv[1], sys.argv[2], layers=['lines'])", folder.resolve("a.gpkg"), xml);
        assertThat(Command.number(
                        route(folder.resolve("a.gpkg"), "0.001,0.001", "0.003,0.002", "--profile car"), "cost"))
                .isCloseTo(expected, within(1e-6));
    }

    @Test
    void aDamagedFileIsRefusedByName() throws IOException {
        byte[] whole = pbf("DenseNodes");
        byte[] altered = whole.clone();
        altered[whole.length - 20] ^= 1;
        refuse("is cut short", "a.pbf", Arrays.copyOf(whole, whole.length - 1));
        refuse("is damaged near byte", "a.pbf", altered);
        refuse("not an OpenStreetMap .pbf", "a.pbf", "<html>Not found</html>".getBytes(StandardCharsets.UTF_8));
        refuse("needs the feature HistoricalInformation", "a.pbf", pbf("HistoricalInformation"));
        refuse("not XML that can be read", "a.osm", Arrays.copyOf(Files.readAllBytes(TOWN), 9000));
        refuse("has no roads", "a.osm", "<osm><node id='1' lat='0' lon='0'/></osm>".getBytes(StandardCharsets.UTF_8));
        refuse(
                "Query timed out",
                "a.osm",
                xml(WAYS, "<remark>runtime error: Query timed out</remark>").getBytes(StandardCharsets.UTF_8));
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            byte[] fuzzed = whole.clone();
            fuzzed[random.nextInt(whole.length)] = (byte) random.nextInt();
            Path file = Files.write(folder.resolve("a.pbf"), fuzzed);
            assertThat(catchThrowable(() -> assertThat(Command.read(file)).hasSize(WAYS.size())))
                    .satisfiesAnyOf(
                            thrown -> assertThat(thrown).isNull(),
                            thrown -> assertThat(thrown).isInstanceOf(BadInputException.class));
        }
    }

    @Test
    void aFileThatCannotFitIsRefusedBeforeItIsRead() throws IOException {
        Path file = Files.write(folder.resolve("a.pbf"), Arrays.copyOf(pbf("DenseNodes"), 5000));
        assertThatThrownBy(() -> OpenStreetMap.read(file, new ReadBudget(9000), warning -> {}))
                .hasMessageContaining("Give Java more");
    }

    /** The fourth bridge is for walkers. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "id\n1\n2\n3\n4\n",
                "Closed in May\n\nID;reason\r\n1;\"works,\nall day\"\r\n2;\r\n3;\r\n",
                "osm_id,cost\n1.0,-1\n2,-1\n3,-1"
            })
    void aPlainTableClosesRoadsByTheirIds(String table) throws IOException {
        assertThat(route(TOWN, "-84.268,36.595", "-84.249,36.6185", "--changes", write("closed.csv", table))
                        .getAttribute("status"))
                .isEqualTo("unreachable");
    }

    @Test
    void aTableWhoseCoordinatesHaveUnknownNamesClosesNoRoad() throws IOException {
        Path table = write("closed.csv", "id,rechts,hoch\n1,-84.2643,36.6042\n");
        String request = "route --targets -84.249,36.6185 -o " + folder.resolve("a.csv") + " --network";
        assertRefused("rechts and hoch may be coordinates", request, TOWN, "--sources -84.268,36.595 --changes", table);
        assertRefused("No header names its coordinates", request, TOWN, "--sources", table);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "MULTILINESTRING ((179.99 -16.8, 180 -16.8), (-180 -16.8, -179.99 -16.8))",
                "LINESTRING (179.99 -16.8, -179.99 -16.8)"
            })
    void roadsMayCross180Degrees(String line) throws IOException {
        Path roads = write("a.csv", "WKT\n\"" + line + "\"\n");
        assertThat(Command.number(route(roads, "179.99,-16.8", "-179.99,-16.8", "--crs EPSG:4326"), "cost"))
                .isCloseTo(2131.96, within(0.01));
        assertThat(route(roads, "179.99,-16.8", "-179.99,-16.8", "--crs EPSG:4326 --changes -179.995,-16.8")
                        .getAttribute("status"))
                .isEqualTo("unreachable");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "prepare-routing",
                "service-area --limits 60,200 --sources POINTS",
                "route --sources POINTS --targets POINTS",
                "distance-matrix --nearest 1 --sources POINTS --targets POINTS"
            })
    void everyRoadCommandHasAPlot(String command) throws IOException {
        String points = Command.ROOT.resolve("test-data/synthetic_stations.csv").toString();
        succeed(
                command.replace("POINTS", points),
                "--network",
                TOWN,
                "--plot",
                folder.resolve("a.png"),
                "-o",
                folder.resolve(command.startsWith("prepare") ? "a.rix" : "a.csv"));
        BufferedImage picture = ImageIO.read(folder.resolve("a.png").toFile());
        assertThat(picture.getRGB(0, 50, picture.getWidth(), picture.getHeight() - 50, null, 0, picture.getWidth()))
                .contains(0xFFD55E00);
    }

    /** GDAL reads the same ways, but for those that it takes as areas. */
    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"heidelberg", "new-york"})
    void realExtractsHaveTheRoadsThatGdalFinds(String town) {
        Path extract = Command.shared("data/osm/" + town + ".osm.pbf");
        Gdal.run(
                "gdal.VectorTranslate(sys.argv[1], sys.argv[2], layers=['lines'], where='highway IS NOT NULL')",
                folder.resolve("a.gpkg"),
                extract);
        Map<Object, Geometry> ours = Command.read(extract).stream()
                .filter(row -> row.getAttribute("osm_type").equals("way"))
                .collect(Collectors.toMap(
                        row -> Layer.asId(row.getAttribute("id")), row -> (Geometry) row.getDefaultGeometry()));
        assertThat(Command.read(folder.resolve("a.gpkg")))
                .hasSizeGreaterThan(400)
                .allMatch(row -> ours.get(Layer.asId(row.getAttribute("osm_id")))
                        .equalsExact((Geometry) row.getDefaultGeometry(), 1e-9));
    }

    private Object status(String xml, String target, String profile) throws IOException {
        return route(write("a.osm", xml), "0.001,0.001", target, "--profile " + profile)
                .getAttribute("status");
    }

    private SimpleFeature route(Path network, String from, String to, Object... more) {
        succeed(Stream.concat(
                        Stream.of(
                                "route --sources",
                                from,
                                "--targets",
                                to,
                                "--network",
                                network,
                                "-o",
                                folder.resolve("route.csv")),
                        Stream.of(more))
                .toArray());
        return Command.read(folder.resolve("route.csv")).get(0);
    }

    private void refuse(String message, String name, byte[] content) throws IOException {
        assertRefused(
                message,
                "prepare-routing --network",
                Files.write(folder.resolve(name), content),
                "-o",
                folder.resolve("a.rix"));
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static int[] nodesOf(String ways) {
        return Stream.of(ways.split(" ", 0)).mapToInt(Integer::parseInt).toArray();
    }

    private static String xml(List<String> ways, String more) {
        StringBuilder text = new StringBuilder("<osm version='0.6'>");
        IntStream nodes =
                Arrays.stream(nodesOf(String.join(" ", ways))).distinct().sorted();
        nodes.forEach(
                id -> text.append("<node id='" + id + "' lon='0.00" + id / 10 + "' lat='0.00" + id % 10 + "'></node>"));
        for (int way = 0; way < ways.size(); way++) {
            text.append("<way id='" + (way + 1) + "'>" + ways.get(way).replaceAll("(\\d+)", "<nd ref='$1'/>")
                    + tags("highway=residential") + "</way>");
        }
        return text + more + "</osm>";
    }

    private static String tags(String pairs) {
        return pairs.replaceAll("(\\S+)=(\\S+)", "<tag k='$1' v='$2'/>");
    }

    private static String member(String type, String id, String role) {
        return "<member type='" + type + "' ref='" + id + "' role='" + role + "'/>";
    }

    private static byte[] pbf(String feature) throws IOException {
        Osmformat.DenseNodes.Builder nodes = Osmformat.DenseNodes.newBuilder();
        int last = 0;
        for (int id : Arrays.stream(nodesOf(String.join(" ", WAYS))).distinct().toArray()) {
            nodes.addId(id - last).addLon(10_000L * (id / 10 - last / 10)).addLat(10_000L * (id % 10 - last % 10));
            last = id;
        }
        Osmformat.PrimitiveGroup.Builder ways = Osmformat.PrimitiveGroup.newBuilder();
        for (String way : WAYS) {
            int[] ends = nodesOf(way);
            ways.addWays(Osmformat.Way.newBuilder()
                    .setId(ways.getWaysCount() + 1L)
                    .addKeys(1)
                    .addVals(2)
                    .addRefs(ends[0])
                    .addRefs(ends[1] - ends[0]));
        }
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        addBlock(
                file,
                "OSMHeader",
                Osmformat.HeaderBlock.newBuilder()
                        .addRequiredFeatures(feature)
                        .build()
                        .toByteArray());
        addBlock(
                file,
                "OSMData",
                Osmformat.PrimitiveBlock.newBuilder()
                        .setStringtable(Osmformat.StringTable.newBuilder()
                                .addAllS(Stream.of("", "highway", "residential")
                                        .map(ByteString::copyFromUtf8)
                                        .toList()))
                        .addPrimitivegroup(Osmformat.PrimitiveGroup.newBuilder().setDense(nodes))
                        .addPrimitivegroup(ways)
                        .build()
                        .toByteArray());
        return file.toByteArray();
    }

    private static void addBlock(ByteArrayOutputStream file, String type, byte[] data) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed)) {
            out.write(data);
        }
        byte[] blob = Fileformat.Blob.newBuilder()
                .setRawSize(data.length)
                .setZlibData(ByteString.copyFrom(packed.toByteArray()))
                .build()
                .toByteArray();
        byte[] header = Fileformat.BlobHeader.newBuilder()
                .setType(type)
                .setDatasize(blob.length)
                .build()
                .toByteArray();
        file.write(ByteBuffer.allocate(Integer.BYTES).putInt(header.length).array());
        file.write(header);
        file.write(blob);
    }
}
