package org.ridgeline.process.geodesic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPolygon;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.collections.DoubleList;
import org.ridgeline.engine.geodesic.cost.Friction;
import org.ridgeline.engine.geodesic.cost.FrictionGrid;
import org.ridgeline.engine.geodesic.mesh.MeshCutter;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.process.crs.Antimeridian;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.crs.Mapping;
import org.ridgeline.process.definition.Assumption;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Areas;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.SkippedFeatures;
import org.ridgeline.process.frame.Frame;
import org.ridgeline.process.raster.Assumed;
import org.ridgeline.process.raster.RasterBand;

/** The friction of a request: a raster, areas, and a penalty where a path would be seen. They multiply. */
public final class Frictions {
    /** On a TIN, edges are split to this many friction cells, so that paths can bend with the friction. */
    private static final double CELLS_PER_EDGE = 3;

    private final List<Geometry> areas = new ArrayList<>();
    private final DoubleList factors = new DoubleList();
    private final List<Geometry> exposed = new ArrayList<>();
    private double penalty = 1;
    private Friction raster = Friction.NONE;
    private double longestEdge = Double.POSITIVE_INFINITY;

    public Frictions(TravelInputs inputs, Frame frame, Run run) {
        if (inputs.friction() != null) {
            readRaster(inputs.friction(), frame, run);
        }
        if (inputs.frictionAreas() != null) {
            readAreas(new Layer("frictionAreas", inputs.frictionAreas()), inputs.frictionField(), frame, run);
        }
    }

    public void penalise(List<? extends Geometry> seen, double factor) {
        exposed.addAll(seen);
        penalty = factor;
    }

    /** The polygons that have to be cut into the mesh. */
    public List<Geometry> zones() {
        return Stream.concat(areas.stream(), exposed.stream()).toList();
    }

    public double longestEdge() {
        return longestEdge;
    }

    /** No factor is less. */
    public double least() {
        return raster.least() * Arrays.stream(factors.toArray()).reduce(1, Math::min);
    }

    /** The friction on ground into which the zones have been cut. */
    public Friction on(WalkableGround ground) {
        MeshCutter cutting = ground.cutting();
        if (cutting == null || zones().isEmpty()) {
            return raster;
        }
        double[] ofTriangles = new double[cutting.mesh().triangleLimit()];
        Arrays.fill(ofTriangles, 1);
        cutting.forEachInside(areas, (area, triangle) -> ofTriangles[triangle] = factors.get(area));
        BitSet seen = new BitSet();
        cutting.forEachInside(exposed, (view, triangle) -> seen.set(triangle));
        seen.stream().forEach(triangle -> ofTriangles[triangle] *= penalty);
        return Friction.product(raster, Friction.ofTriangles(ofTriangles));
    }

    private void readRaster(GridCoverage2D coverage, Frame frame, Run run) {
        RasterBand pixels = new RasterBand(coverage);

        if (coverage.getNumSampleDimensions() > 1) {
            run.assume(
                    Assumption.FIRST_BAND,
                    "`friction` has " + coverage.getNumSampleDimensions() + " bands. The first is taken.");
        }
        float[] cells = pixels.readAll();
        run.assumed(Assumed.of(coverage));
        for (int cell = 0; cell < cells.length; cell++) {
            if (cells[cell] <= 0) {
                Coordinate at = pixels.lattice().centre(cell);
                throw new BadInputException(
                        "`friction` is " + Numbers.text(cells[cell]) + " at " + BadInputException.place(at.x, at.y)
                                + ". It multiplies the cost, so it must be above 0, or nodata where there is no way.");
            }
        }
        CoordinateReferenceSystem own = Crs.known(coverage.getCoordinateReferenceSystem());
        Mapping toCells = frame.toSource()
                .then(frame.sourceTo(own, run.assuming(Assumption.NO_DATUM_SHIFT)))
                .then(new Antimeridian(own == null ? frame.crs() : own)
                        .near(pixels.bounds().centre()))
                .then(pixels.fromSource());
        Envelope bounds = frame.metricBounds();
        if (!new Envelope(-1, pixels.columns(), -1, pixels.rows()).covers(toCells.bounds(bounds))) {
            run.assume(
                    Assumption.FRICTION_INCOMPLETE, "`friction` may not cover all the terrain. Paths stay within it.");
        }
        raster = new FrictionGrid(pixels.columns(), cells, bounds, toCells::apply);
        Coordinate middle = bounds.centre();
        longestEdge = CELLS_PER_EDGE / toCells.map(middle).distance(toCells.map(middle.x + 1, middle.y));
    }

    private void readAreas(Layer layer, String fieldName, Frame frame, Run run) {
        Layer.Field field = layer.field(fieldName);
        Mapping toMetres = frame.sourceFrom(layer, run).then(frame.toMetres());
        SkippedFeatures skipped = new SkippedFeatures("Friction area");
        layer.forEach(row -> {
            Geometry shape = toMetres.map(row.geometry());
            double factor = field.number(row);
            if (shape.isEmpty() || shape.getDimension() != 2 || !Shapes.isFinite(shape)) {
                skipped.add(row.id(), "is not a polygon with coordinates");
            } else if (!(factor > 0 && Double.isFinite(factor))) {
                skipped.add(row.id(), "has " + field.name() + " " + field.of(row) + ", which is not a number above 0");
            } else {
                for (MultiPolygon area : Areas.repaired(shape, layer, row, run)) {
                    areas.add(area);
                    factors.add(factor);
                }
            }
        });
        if (areas.isEmpty()) {
            throw skipped.nothingLeft(layer);
        }
        skipped.failIfAny(layer);
        if (areas.stream().noneMatch(area -> area.getEnvelopeInternal().intersects(frame.metricBounds()))) {
            run.assume(
                    Assumption.FRICTION_ELSEWHERE,
                    "Nothing of `frictionAreas` lies on the terrain, " + frame.describe() + ". They are taken to be in "
                            + layer.describeCrs(frame.crs()) + ".");
        }
    }
}
