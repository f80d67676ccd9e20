package org.ridgeline.process;

import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.definition.ValueTypes;
import org.ridgeline.process.raster.Assumed;

/** CRSs are given as text, and layers and rasters show assumptions. */
final class GisTypes implements ValueTypes {
    @Override
    public Object parse(Class<?> type, String text) {
        return type == CoordinateReferenceSystem.class ? Crs.parse(text) : text;
    }

    @Override
    public Object mark(Object output, String assumed) {
        return Assumed.mark(output, assumed);
    }
}
