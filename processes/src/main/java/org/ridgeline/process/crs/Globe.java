package org.ridgeline.process.crs;

import java.util.Objects;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicMask;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.cs.DefaultEllipsoidalCS;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.process.crs.model.CrsDefinition;
import org.ridgeline.process.crs.model.Datum;
import org.ridgeline.process.crs.model.Graticule;

/** The longitudes and latitudes of a CRS, in degrees on its own datum and from Greenwich. */
public record Globe(Datum datum, Mapping fromSource, Mapping toSource, Geodesic geodesic) {
    public static Globe of(CoordinateReferenceSystem crs) {
        CrsDefinition definition = Crs.definition(crs);
        Graticule graticule = new Graticule(definition);
        Datum datum = Objects.requireNonNull(definition.base()).datum();
        return new Globe(
                datum,
                graticule::toDegrees,
                graticule::fromDegrees,
                new Geodesic(datum.ellipsoid().major(), datum.ellipsoid().flattening()));
    }

    /** The same as GeoTools alone computes it. The planes of files that do not say otherwise were laid out by this. */
    public Globe byGeoTools(String wkt) {
        try {
            ProjectedCRS source = (ProjectedCRS) CRS.parseWKT(wkt);
            MathTransform transform = CRS.findMathTransform(
                    source,
                    new DefaultGeographicCRS("Degrees", source.getDatum(), DefaultEllipsoidalCS.GEODETIC_2D),
                    true);
            return new Globe(datum, Mapping.of(transform), Mapping.of(transform.inverse()), geodesic);
        } catch (FactoryException | TransformException e) {
            throw new BadInputException("The stored CRS cannot be used: " + e.getMessage(), e);
        }
    }

    public double metresBetween(Coordinate from, Coordinate to) {
        return geodesic.Inverse(from.y, from.x, to.y, to.x, GeodesicMask.DISTANCE).s12;
    }
}
