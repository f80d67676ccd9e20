package org.ridgeline.process.visibility;

import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPolygon;
import org.ridgeline.engine.Lazy;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.visibility.raster.GroupZones;
import org.ridgeline.engine.visibility.raster.RasterObserver;
import org.ridgeline.process.crs.Mapping;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.ResultTable;

/** A raster's cells as polygons, by which groups of observers see them. */
public final class SightZones {
    private SightZones() {}

    /** They are found only if they are read. */
    public static SimpleFeatureCollection of(ObservedCells observed, @Nullable String groupField) {
        Scene scene = observed.scene();
        Layer.Field field = scene.layer().fieldIfNamed(groupField);
        Map<String, List<RasterObserver>> groups = new LinkedHashMap<>();
        for (Observer observer : scene.observers()) {
            Layer.Row row = observer.site().row();
            groups.computeIfAbsent(
                            Objects.toString(field == null ? row.id() : field.of(row), ""), name -> new ArrayList<>())
                    .add(new RasterObserver(observer.viewpoint(), observer.targetHeight()));
        }
        List<String> names = List.copyOf(groups.keySet());
        Supplier<List<GroupZones.Zone>> zones =
                new Lazy<>(() -> GroupZones.of(observed.cells(), List.copyOf(groups.values()), Progress.NONE));
        AffineTransform toSource = new AffineTransform(observed.layout().toSource());
        toSource.scale(1, -1);
        return ResultTable.flat("zones", MultiPolygon.class, scene.frame().crs())
                .field("groups", String.class)
                .field("count", Integer.class)
                .field("area", Double.class)
                .of(() -> zones.get().size(), i -> {
                    GroupZones.Zone zone = zones.get().get(i);
                    Geometry outline = Mapping.affine(toSource).map(zone.outline());
                    return ResultTable.row(
                            outline,
                            zone.groups().stream().map(names::get).collect(Collectors.joining(",")),
                            zone.groups().size(),
                            scene.frame().toMetres().map(outline).getArea());
                });
    }
}
