package org.ridgeline.process.routing;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Point;
import org.ridgeline.engine.Lazy;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.routing.network.EdgePart;
import org.ridgeline.engine.routing.network.EdgePoint;
import org.ridgeline.engine.routing.trips.NetworkProblems;
import org.ridgeline.process.definition.Choices;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.ResultTable;

/** The layer of a network's problems. They are looked for only if it is read. */
public final class ProblemRows {
    private ProblemRows() {}

    public static SimpleFeatureCollection of(PreparedRoads roads) {
        Supplier<List<NetworkProblems.Problem>> problems =
                new Lazy<>(() -> NetworkProblems.of(roads.roads(), roads.finder()));
        return ResultTable.flat("problems", Point.class, roads.frame().crs())
                .field("problem", String.class)
                .field(
                        "id",
                        Layer.typeOfIds(IntStream.range(0, roads.ids().size()).mapToObj(roads::idOf)))
                .field("length", Double.class)
                .field("gap", Double.class)
                .of(() -> problems.get().size(), i -> {
                    NetworkProblems.Problem problem = problems.get().get(i);
                    EdgePoint place = problem.place();
                    Coordinate at = roads.line(List.of(new EdgePart(place.edge(), place.position(), place.position())))
                            .getCoordinate();
                    return ResultTable.row(
                            Shapes.FACTORY.createPoint(new Coordinate(at.x, at.y)),
                            Choices.nameOf(problem.kind()),
                            roads.idOf(place.edge()),
                            problem.metres(),
                            Double.isNaN(problem.gap()) ? null : problem.gap());
                });
    }
}
