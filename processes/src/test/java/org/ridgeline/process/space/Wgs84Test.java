package org.ridgeline.process.space;

import static org.assertj.core.api.Assertions.assertThat;

import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.Test;

class Wgs84Test {
    @Test
    void itIsTheDatabasesOwn() throws FactoryException {
        CoordinateReferenceSystem registered = CRS.decode("EPSG:4326", true);

        assertThat(Crs.isSame(Wgs84.DEGREES, registered)).isTrue();
        assertThat(Crs.isSame(Wgs84.DEGREES, CRS.parseWKT(Crs.toText(Wgs84.DEGREES))))
                .isTrue();
        assertThat(Crs.name(Wgs84.DEGREES)).isEqualTo(Crs.name(registered));
        assertThat(CRS.lookupIdentifier(Wgs84.DEGREES, false)).isEqualTo("EPSG:4326");
    }
}
