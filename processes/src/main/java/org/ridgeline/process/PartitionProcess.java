package org.ridgeline.process;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.geotools.process.factory.DescribeResults;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Point;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.partition.Elements;
import org.ridgeline.engine.partition.Partition;
import org.ridgeline.engine.partition.PartitionGoal;
import org.ridgeline.engine.partition.Partitioner;
import org.ridgeline.process.definition.Choices;
import org.ridgeline.process.definition.Family;
import org.ridgeline.process.definition.Guide;
import org.ridgeline.process.definition.Inputs;
import org.ridgeline.process.definition.Label;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.ResultTable;
import org.ridgeline.process.frame.Frame;
import org.ridgeline.process.partition.NetworkPartitionInput;
import org.ridgeline.process.partition.PartitionInput;
import org.ridgeline.process.partition.TerrainPartitionInput;
import org.ridgeline.process.routing.NetworkInputs;
import org.ridgeline.process.routing.RoadNetwork;
import org.ridgeline.process.sites.Site;
import org.ridgeline.process.terrain.TerrainInputs;

/** Splits a terrain or a network into balanced parts that touch little. */
@DescribeProcess(
        title = "Partition",
        description = "Splits a terrain or a network into balanced parts with a small separator.")
@Guide(
        family = Family.PARTITION,
        basics = {"dem", "network", "parts"},
        alternatives = {"dem|tin|terrain|network", "parts|maxSize"},
        example = {Guide.SAMPLE_DEM, "maxError=10", "parts=8", "result=parts.gpkg"})
public final class PartitionProcess {
    @DescribeResults({
        @DescribeResult(
                name = Run.RESULT,
                type = SimpleFeatureCollection.class,
                description = "A terrain's parts as polygons, or a network's lines, with the part's number and size."),
        @DescribeResult(name = Run.REPORT, type = String.class, description = Run.REPORT_DESCRIPTION),
        @DescribeResult(
                name = "separator",
                type = SimpleFeatureCollection.class,
                description = "The vertices that parts share, with how many parts meet there."),
        @DescribeResult(
                name = "members",
                type = SimpleFeatureCollection.class,
                description = "Each triangle, or each line between junctions, with its part and its input's id.")
    })
    public Map<String, Object> execute(
            TerrainInputs terrain,
            NetworkInputs roads,
            @Label("Number of parts")
                    @DescribeParameter(name = "parts", min = 0, minValue = 1, description = "The number of parts.")
                    @Nullable
                    Integer parts,
            @Label("Greatest size of a part")
                    @DescribeParameter(
                            name = "maxSize",
                            min = 0,
                            minValue = 1e-9,
                            description = "In place of `parts`: the most triangles, lines or weight in a part.")
                    @Nullable
                    Double maxSize,
            @Label("Allowed imbalance")
                    @DescribeParameter(
                            name = "imbalance",
                            defaultValue = "0.03",
                            minValue = 0,
                            maxValue = 1,
                            description = "How far a part may be above the mean, as a share.")
                    Double imbalance,
            @Label("Algorithm")
                    @DescribeParameter(
                            name = "method",
                            defaultValue = "auto",
                            meta = Inputs.ONE_OF + "auto|separator|geometric|kd|flow",
                            description = "The algorithm. Auto gives the smallest separators.")
                    String method,
            @Label("Field with the weight")
                    @DescribeParameter(
                            name = "weightField",
                            min = 0,
                            description = "The field with each triangle's or line's weight.")
                    @Nullable
                    String weightField,
            @Label("Root of the tree")
                    @DescribeParameter(
                            name = "root",
                            min = 0,
                            description = "For the method separator: a point near which its tree is rooted.")
                    @Nullable
                    SimpleFeatureCollection root,
            Run run) {
        if (parts == null == (maxSize == null)) {
            throw new BadInputException("Give either `parts` or `maxSize`.");
        }
        if (root != null && !method.equals("separator")) {
            throw new BadInputException("`root` goes with the `method` separator.");
        }
        PartitionInput whole = run.step("read", 0.15, progress -> read(terrain, roads, weightField, progress, run));
        run.keep(Frame.class, whole.frame());
        Elements elements = whole.elements();
        PartitionGoal plain = parts != null
                ? PartitionGoal.ofParts(elements, parts, imbalance)
                : PartitionGoal.ofSize(elements, Objects.requireNonNull(maxSize), imbalance);
        PartitionGoal goal = root == null ? plain : plain.rootedAt(nearestNode(new Layer("root", root), whole, run));
        Partition partition = run.step(
                "partition",
                0.9,
                progress -> Choices.of(Partitioner.class, method).partition(elements, goal, progress));
        int[] separator = partition.separator();
        report(
                partition,
                separator.length,
                goal,
                method.equals("auto") && elements.isConnected(),
                roads.network() == null,
                run);
        SimpleFeatureCollection points = ResultTable.flat(
                        "separator", Point.class, whole.frame().crs())
                .field("parts", Integer.class)
                .of(
                        separator.length,
                        i -> ResultTable.row(
                                Shapes.FACTORY.createPoint(whole.node(separator[i])), partition.partsAt(separator[i])));
        return run.finish(
                run.step("dissolve", 1, progress -> whole.parts(partition, progress)),
                Map.of("separator", points, "members", whole.members(partition)));
    }

    private static PartitionInput read(
            TerrainInputs terrain, NetworkInputs roads, @Nullable String weightField, Progress progress, Run run) {
        SimpleFeatureCollection network = roads.network();
        if (network != null == terrain.isGiven()) {
            throw new BadInputException("Give one of `dem`, `tin`, `terrain` and `network`.");
        }
        return network == null
                ? TerrainPartitionInput.of(terrain, weightField, progress, run)
                : NetworkPartitionInput.of(RoadNetwork.read(network, roads, terrain.crs(), run), weightField);
    }

    private static int nearestNode(Layer root, PartitionInput whole, Run run) {
        List<Site> sites = Site.readPoints(root, whole.frame(), run);
        if (sites.size() != 1 || sites.get(0).fault() != null) {
            throw new BadInputException("`root` must be one point.");
        }
        return whole.elements()
                .nearestNode(sites.get(0).metric().x, sites.get(0).metric().y);
    }

    private static void report(
            Partition partition,
            int separator,
            PartitionGoal goal,
            boolean promisesConnected,
            boolean planar,
            Run run) {
        int pieces = partition.pieceCount();
        run.report("parts", partition.count());
        run.report("separatorSize", separator);
        if (planar) {
            run.report("theoremBound", Math.floor(partition.theoremBound()));
        }
        run.report("balance", partition.balance());
        run.report("largestPart", partition.heaviest());
        run.report("connectedPieces", pieces);
        if (partition.heaviest() > goal.limit()) {
            run.warn("The largest part is " + Numbers.text(Math.rint(1000 * (partition.balance() - 1)) / 10)
                    + "% above the mean, which is more than `imbalance`. The `method` auto balances best.");
        }
        if (promisesConnected && pieces > partition.count()) {
            run.warn(
                    "The " + partition.count() + " parts are in " + pieces
                            + " pieces, as no way was found to keep them both connected and balanced. A greater `imbalance` may help.");
        }
    }
}
