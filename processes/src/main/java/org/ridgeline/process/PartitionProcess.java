package org.ridgeline.process;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.geotools.data.simple.SimpleFeatureCollection;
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
import org.ridgeline.process.definition.Definition;
import org.ridgeline.process.definition.Family;
import org.ridgeline.process.definition.Help;
import org.ridgeline.process.definition.Input;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.definition.Output;
import org.ridgeline.process.definition.Output.Picture;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.definition.Style;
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
import org.ridgeline.process.workspace.Workspace;

/** Splits a terrain or a network into balanced parts that touch little. */
@Definition(
        title = "Partition",
        description = "Splits a terrain or a network into balanced parts with a small separator.",
        family = Family.PARTITION,
        basics = {"dem", "network", "parts"},
        alternatives = {"dem|tin|terrain|network", "parts|maxSize"},
        example = {Definition.SAMPLE_DEM, "maxError=10", "parts=8", "result=parts.gpkg"})
@Output(
        label = "Parts",
        style = Style.CLASSES,
        styleField = "part",
        picture = Picture.SHAPES,
        help = "A terrain's parts as polygons, or a network's lines, with the part's number and size.")
@Output(
        name = "separator",
        label = "Separator vertices",
        picture = Picture.DOTS,
        help = "The vertices that parts share, with how many parts meet there.")
@Output(
        name = "members",
        label = "Members of the parts",
        style = Style.CLASSES,
        styleField = "part",
        help = "Each triangle, or each line between junctions, with its part and its input's id.")
public final class PartitionProcess {
    public Map<String, Object> execute(
            TerrainInputs terrain,
            NetworkInputs roads,
            @Input(label = "Number of parts", min = 1) @Help("The number of parts.") @Nullable Integer parts,
            @Input(label = "Greatest size of a part", min = 1e-9)
                    @Help("In place of `parts`: the most triangles, lines or weight in a part.")
                    @Nullable
                    Double maxSize,
            @Input(label = "Allowed imbalance", preset = "0.03", min = 0, max = 1)
                    @Help("How far a part may be above the mean, as a share.")
                    Double imbalance,
            @Input(label = "Algorithm", preset = "auto", choices = "auto|separator|geometric|kd|flow")
                    @Help("The algorithm. Auto gives the smallest separators.")
                    String method,
            @Input(label = "Field with the weight") @Help("The field with each triangle's or line's weight.") @Nullable
                    String weightField,
            @Input(label = "Root of the tree", shapes = "point", onePlace = "The root", namesRows = false)
                    @Help("For the method separator: a point near which its tree is rooted.")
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
        Workspace.current().worksOn(Frame.class, whole.frame());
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
