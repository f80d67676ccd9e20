package org.ridgeline.process;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.geotools.process.factory.DescribeResults;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.Parallel;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.ScratchPool;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.routing.network.EdgePart;
import org.ridgeline.engine.routing.network.EdgePoint;
import org.ridgeline.engine.routing.search.ReachableEdges;
import org.ridgeline.process.definition.Family;
import org.ridgeline.process.definition.Guide;
import org.ridgeline.process.definition.Label;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.ResultTable;
import org.ridgeline.process.routing.PreparedRoads;
import org.ridgeline.process.routing.RequestInputs;
import org.ridgeline.process.routing.RoadInputs;
import org.ridgeline.process.routing.ServicePolygon;
import org.ridgeline.process.routing.SnappedPoint;
import org.ridgeline.process.sites.KeepInputs;
import org.ridgeline.process.sites.SiteColumns;

/** What can be reached on a network within some costs. */
@DescribeProcess(
        title = "Service area",
        description = "Finds the roads, and the area round them, that can be reached within some costs.")
@Guide(
        family = Family.ROUTING,
        basics = {"network", "index", "speedField", "onewayField"},
        alternatives = {RoadInputs.ALTERNATIVES},
        example = {Guide.SAMPLE_ROADS, "sources" + Guide.SAMPLE_POINTS, "limits=2000,5000", "result=areas.gpkg"})
public final class ServiceAreaProcess {
    private static final int MAX_LIMITS = 100;

    @DescribeResults({
        @DescribeResult(
                name = Run.RESULT,
                type = SimpleFeatureCollection.class,
                description = "A polygon per source and limit, which holds those of the lower limits."),
        @DescribeResult(name = Run.REPORT, type = String.class, description = Run.REPORT_DESCRIPTION),
        @DescribeResult(
                name = "lines",
                type = SimpleFeatureCollection.class,
                description = "Per source and limit, the reached roads, cut exactly at the limit.")
    })
    public Map<String, Object> execute(
            RequestInputs request,
            @Label("Sources") @DescribeParameter(name = "sources", description = "Points to start from.")
                    SimpleFeatureCollection sources,
            @Label("Cost limits")
                    @DescribeParameter(
                            name = "limits",
                            description = "Costs, with commas between them, such as 300,600.")
                    String limits,
            @Label(value = "Widest gap between roads", unit = "m")
                    @DescribeParameter(
                            name = "gap",
                            defaultValue = "200",
                            minValue = 0.01,
                            description =
                                    "The polygons span the ground between roads that are up to this many metres apart.")
                    Double gap,
            KeepInputs keep,
            Run run) {
        Layer layer = keep.layer("sources", sources);
        double[] costs = parse(limits);
        PreparedRoads roads = request.open(run);
        List<SnappedPoint> points = request.snap(layer, "Source", roads, run);
        SiteColumns names = SnappedPoint.columns(layer, points);
        ScratchPool<ReachableEdges> searches =
                new ScratchPool<>(() -> new ReachableEdges(roads.index(), roads.shapes()));
        List<Area> areas = run
                .step(
                        "areas",
                        1,
                        progress -> Parallel.map(
                                points, progress, (point, own) -> areasOf(point, costs, gap, roads, searches, own)))
                .stream()
                .flatMap(List::stream)
                .toList();
        List<Map.Entry<Area, EdgePart>> lines = areas.stream()
                .flatMap(area -> area.reached.stream().map(stretch -> Map.entry(area, stretch)))
                .toList();
        Class<?> idType = Layer.typeOfIds(lines.stream()
                .map(line -> Layer.asId(roads.ids().get(line.getValue().edge()))));
        SimpleFeatureCollection reached = names.declare(roads.table("lines"), "source")
                .field("limit", Double.class)
                .field("id", idType)
                .field("length", Double.class)
                .of(lines.size(), i -> {
                    Area area = lines.get(i).getKey();
                    EdgePart stretch = lines.get(i).getValue();
                    return names.insert(
                            area.point.site(),
                            1,
                            ResultTable.row(
                                    roads.line(List.of(stretch)),
                                    area.limit,
                                    Layer.asId(roads.ids().get(stretch.edge())),
                                    roads.shapes().length(stretch)));
                });
        return run.finish(
                names.declare(
                                ResultTable.flat(
                                        "service_area",
                                        MultiPolygon.class,
                                        roads.frame().crs()),
                                "source")
                        .field("limit", Double.class)
                        .field("status", String.class)
                        .of(areas.stream()
                                .map(area -> names.insert(
                                        area.point.site(),
                                        1,
                                        ResultTable.row(area.outline, area.limit, area.point.status())))
                                .toList()),
                Map.of("lines", reached));
    }

    private record Area(
            SnappedPoint point,
            double limit,
            List<EdgePart> reached,
            @Nullable Geometry outline) {}

    /** A source beside a mere fragment starts from the better connected road. */
    private static List<Area> areasOf(
            SnappedPoint point,
            double[] limits,
            double gap,
            PreparedRoads roads,
            ScratchPool<ReachableEdges> searches,
            Progress progress) {
        if (point.snaps().isEmpty()) {
            return Arrays.stream(limits)
                    .mapToObj(limit -> new Area(point, limit, List.of(), null))
                    .toList();
        }
        EdgePoint source = point.snaps().get(point.snaps().size() - 1).place();
        List<List<EdgePart>> reached = searches.call(search -> search.from(source, limits));
        List<Area> areas = new ArrayList<>();
        MultiPolygon outline = Shapes.FACTORY.createMultiPolygon();
        for (int i = 0; i < limits.length; i++) {
            progress.reached((double) i / limits.length);
            outline = Shapes.valid(OverlayNGRobust.union(
                    List.<Geometry>of(outline, ServicePolygon.around(source, reached.get(i), roads.shapes(), gap))));
            areas.add(new Area(point, limits[i], reached.get(i), roads.frame().export(outline)));
        }
        return areas;
    }

    private static double[] parse(String limits) {
        double[] costs = Arrays.stream(limits.strip().split("[,;\\s]+", 0))
                .mapToDouble(Numbers::parse)
                .sorted()
                .distinct()
                .toArray();
        if (costs.length == 0
                || costs.length > MAX_LIMITS
                || !Arrays.stream(costs).allMatch(cost -> cost > 0 && Double.isFinite(cost))) {
            throw new BadInputException(
                    "`limits` must be 1 to " + MAX_LIMITS + " numbers above 0, such as 300,600, not " + limits + ".");
        }
        return costs;
    }
}
