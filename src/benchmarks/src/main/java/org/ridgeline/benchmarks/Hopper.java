package org.ridgeline.benchmarks;

import com.graphhopper.GHRequest;
import com.graphhopper.GHResponse;
import com.graphhopper.GraphHopper;
import com.graphhopper.GraphHopperConfig;
import com.graphhopper.ResponsePath;
import com.graphhopper.config.CHProfile;
import com.graphhopper.config.Profile;
import com.graphhopper.routing.ev.IntEncodedValue;
import com.graphhopper.routing.util.AllEdgesIterator;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.util.GHUtility;
import com.graphhopper.util.PMap;
import com.graphhopper.util.TurnCostsConfig;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.io.FileUtils;
import org.locationtech.jts.geom.Coordinate;

/** GraphHopper with its own profile for cars, with turn restrictions and a contraction hierarchy, all in memory. */
final class Hopper implements AutoCloseable {
    private static final String CAR = "car";

    private final GraphHopper hopper = new GraphHopper();

    /** Imports and prepares a file. */
    Hopper(Path extract, boolean withTurns) {
        Path folder = Data.scratch("graphhopper");
        FileUtils.deleteQuietly(folder.toFile());
        Profile car = new Profile(CAR).setCustomModel(GHUtility.loadCustomModelFromJar("car.json"));
        hopper.init(new GraphHopperConfig()
                        .putObject("datareader.file", extract.toString())
                        .putObject("graph.location", folder.toString())
                        .putObject("graph.dataaccess.default_type", "RAM")
                        .putObject("graph.encoded_values", "car_access, car_average_speed, road_access, osm_way_id")
                        .putObject("import.osm.ignored_highways", "footway,cycleway,path,pedestrian,steps")
                        .setProfiles(List.of(withTurns ? car.setTurnCostsConfig(TurnCostsConfig.car()) : car))
                        .setCHProfiles(List.of(new CHProfile(CAR))))
                .importOrLoad();
    }

    Optional<ResponsePath> route(Coordinate from, Coordinate to) {
        GHResponse response = hopper.route(
                new GHRequest(from.y, from.x, to.y, to.x).setProfile(CAR).setPathDetails(List.of("osm_way_id")));
        return response.hasErrors() ? Optional.empty() : Optional.of(response.getBest());
    }

    /** By the id of each way that it has, what a metre weighs along it and against it. Infinite where it is closed. */
    Map<Integer, double[]> weights() {
        Weighting weighting = hopper.createWeighting(hopper.getProfile(CAR), new PMap());
        IntEncodedValue ids = hopper.getEncodingManager().getIntEncodedValue("osm_way_id");
        Map<Integer, double[]> weights = new HashMap<>();
        for (AllEdgesIterator edge = hopper.getBaseGraph().getAllEdges(); edge.next(); ) {
            double[] own = weights.computeIfAbsent(
                    edge.get(ids), way -> new double[] {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY});
            for (int back = 0; back < 2 && edge.getDistance() > 0.1; back++) {
                own[back] = Math.min(own[back], weighting.calcEdgeWeight(edge, back == 1) / edge.getDistance());
            }
        }
        return weights;
    }

    @Override
    public void close() {
        hopper.close();
    }
}
