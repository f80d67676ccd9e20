package org.ridgeline.process.space;

import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.cs.DefaultEllipsoidalCS;

/** The longitudes and latitudes of a CRS, in degrees on its own datum and from its own prime meridian. */
record Globe(GeographicCRS crs, Mapping fromSource, Mapping toSource) {
    static Globe of(CoordinateReferenceSystem source) throws FactoryException, TransformException {
        GeographicCRS degrees =
                new DefaultGeographicCRS("Degrees", baseOf(source).getDatum(), DefaultEllipsoidalCS.GEODETIC_2D);
        MathTransform transform = CRS.findMathTransform(source, degrees, true);
        return new Globe(degrees, Mapping.of(transform), Mapping.of(transform.inverse()));
    }

    static GeographicCRS baseOf(CoordinateReferenceSystem crs) throws FactoryException {
        if ((crs instanceof ProjectedCRS projected ? projected.getBaseCRS() : crs) instanceof GeographicCRS base) {
            return base;
        }
        throw new FactoryException("it is neither geographic nor projected.");
    }
}
