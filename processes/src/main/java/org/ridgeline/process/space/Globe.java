package org.ridgeline.process.space;

import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicMask;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.cs.DefaultEllipsoidalCS;
import org.locationtech.jts.geom.Coordinate;

/** The longitudes and latitudes of a CRS, in degrees on its own datum and from its own prime meridian. */
record Globe(GeographicCRS crs, Mapping fromSource, Mapping toSource, Geodesic geodesic) {
    static Globe of(CoordinateReferenceSystem source) throws FactoryException, TransformException {
        GeographicCRS degrees =
                new DefaultGeographicCRS("Degrees", baseOf(source).getDatum(), DefaultEllipsoidalCS.GEODETIC_2D);
        MathTransform transform = CRS.findMathTransform(source, degrees, true);
        Ellipsoid ellipsoid = degrees.getDatum().getEllipsoid();
        return new Globe(
                degrees,
                Mapping.of(transform),
                Mapping.of(transform.inverse()),
                new Geodesic(
                        ellipsoid.getSemiMajorAxis() * Crs.metresIn(ellipsoid.getAxisUnit()),
                        1 / ellipsoid.getInverseFlattening()));
    }

    static GeographicCRS baseOf(CoordinateReferenceSystem crs) throws FactoryException {
        if ((crs instanceof ProjectedCRS projected ? projected.getBaseCRS() : crs) instanceof GeographicCRS base) {
            return base;
        }
        throw new FactoryException("it is neither geographic nor projected.");
    }

    double metresBetween(Coordinate from, Coordinate to) {
        return geodesic.Inverse(from.y, from.x, to.y, to.x, GeodesicMask.DISTANCE).s12;
    }
}
