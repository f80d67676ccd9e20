package org.ridgeline.process.crs.geotools;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.measure.quantity.Angle;
import javax.measure.quantity.Length;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.IdentifiedObject;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.api.referencing.cs.CoordinateSystem;
import org.geotools.api.referencing.cs.CoordinateSystemAxis;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.MathTransformFactory;
import org.geotools.measure.Units;
import org.geotools.metadata.iso.citation.Citations;
import org.geotools.referencing.NamedIdentifier;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.crs.DefaultCompoundCRS;
import org.geotools.referencing.crs.DefaultEngineeringCRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.crs.DefaultProjectedCRS;
import org.geotools.referencing.crs.DefaultVerticalCRS;
import org.geotools.referencing.cs.AbstractCS;
import org.geotools.referencing.cs.DefaultCartesianCS;
import org.geotools.referencing.cs.DefaultCoordinateSystemAxis;
import org.geotools.referencing.cs.DefaultEllipsoidalCS;
import org.geotools.referencing.cs.DefaultVerticalCS;
import org.geotools.referencing.datum.BursaWolfParameters;
import org.geotools.referencing.datum.DefaultEllipsoid;
import org.geotools.referencing.datum.DefaultEngineeringDatum;
import org.geotools.referencing.datum.DefaultGeodeticDatum;
import org.geotools.referencing.datum.DefaultPrimeMeridian;
import org.geotools.referencing.datum.DefaultVerticalDatum;
import org.geotools.referencing.operation.DefaultOperationMethod;
import org.geotools.referencing.operation.DefiningConversion;
import org.geotools.referencing.operation.transform.ConcatenatedTransform;
import org.geotools.referencing.operation.transform.ProjectiveTransform;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.process.crs.epsg.DatumShifts;
import org.ridgeline.process.crs.epsg.Epsg;
import org.ridgeline.process.crs.model.Axes;
import org.ridgeline.process.crs.model.CrsDefinition;
import org.ridgeline.process.crs.model.Datum;
import org.ridgeline.process.crs.model.Geographic;
import org.ridgeline.process.crs.model.Meridian;
import org.ridgeline.process.crs.model.Unit;
import org.ridgeline.process.crs.model.Vertical;
import org.ridgeline.process.crs.projection.Ellipsoid;
import org.ridgeline.process.crs.projection.GeoToolsFormula;
import org.ridgeline.process.crs.projection.Projection;
import si.uom.NonSI;
import si.uom.SI;

/** Builds the object for a definition, as GeoTools' own database would, so that a host can reproject our results. */
public final class GeoToolsCrs {
    private GeoToolsCrs() {}

    public static CoordinateReferenceSystem of(CrsDefinition definition) {
        CoordinateReferenceSystem horizontal = horizontal(definition);
        Vertical vertical = definition.vertical();
        Definitions.remember(horizontal, definition.withVertical(null));
        return vertical == null
                ? horizontal
                : Definitions.remember(
                        new DefaultCompoundCRS(
                                definition.name() + " + " + vertical.name(), horizontal, vertical(vertical)),
                        definition);
    }

    private static CoordinateReferenceSystem horizontal(CrsDefinition crs) {
        Geographic base = crs.base();
        Projection projection = crs.projection();
        if (base == null) {
            return new DefaultEngineeringCRS(crs.name(), DefaultEngineeringDatum.UNKNOWN, plane(crs));
        }
        if (projection == null) {
            return geographic(base, crs.axes());
        }
        GeographicCRS degrees = geographic(base, Axes.EAST_NORTH);
        try {
            if (projection.method().inGeoTools().isEmpty() || crs.axes().sign() < 0) {
                MathTransform own =
                        new ProjectorTransform(projection, base.datum().ellipsoid(), false);
                MathTransform whole = ConcatenatedTransform.create(
                        ConcatenatedTransform.create(
                                between(degrees.getCoordinateSystem(), DefaultEllipsoidalCS.GEODETIC_2D), own),
                        between(DefaultCartesianCS.PROJECTED, plane(crs)));
                return new DefaultProjectedCRS(
                        named(crs.name(), crs.code()), new DefaultOperationMethod(own), degrees, whole, plane(crs));
            }
            MathTransformFactory factory = ReferencingFactoryFinder.getMathTransformFactory(null);
            ParameterValueGroup values =
                    GeoToolsFormula.parameters(projection, base.datum().ellipsoid());
            MathTransform transform = factory.createBaseToDerived(degrees, values, plane(crs));
            return new DefaultProjectedCRS(
                    named(crs.name(), crs.code()),
                    new DefiningConversion(named(crs.name(), 0), factory.getLastMethodUsed(), values),
                    degrees,
                    transform,
                    plane(crs));
        } catch (FactoryException | IllegalArgumentException e) {
            throw new BadInputException(
                    "its projection, " + projection.method().label() + ", cannot be set up: " + e.getMessage(), e);
        }
    }

    private static MathTransform between(CoordinateSystem from, CoordinateSystem to) {
        return ProjectiveTransform.create(AbstractCS.swapAndScaleAxis(from, to));
    }

    private static GeographicCRS geographic(Geographic crs, Axes axes) {
        javax.measure.Unit<Angle> unit = crs.unit().size() == 1
                ? NonSI.DEGREE_ANGLE
                : Units.autoCorrect(SI.RADIAN.multiply(Math.toRadians(crs.unit().size())));
        CoordinateSystemAxis east = new DefaultCoordinateSystemAxis(
                "Geodetic longitude", axes.sign() > 0 ? AxisDirection.EAST : AxisDirection.WEST, unit);
        CoordinateSystemAxis north = new DefaultCoordinateSystemAxis(
                "Geodetic latitude", axes.sign() > 0 ? AxisDirection.NORTH : AxisDirection.SOUTH, unit);
        return new DefaultGeographicCRS(
                named(crs.name(), crs.code()),
                datum(crs.datum(), crs.meridian()),
                new DefaultEllipsoidalCS(
                        "Ellipsoidal", axes.isSwapped() ? north : east, axes.isSwapped() ? east : north));
    }

    private static DefaultGeodeticDatum datum(Datum datum, Meridian meridian) {
        Map<String, Object> properties = named(datum.name().replace(" ensemble", ""), datum.code());
        properties.put(
                IdentifiedObject.ALIAS_KEY,
                Epsg.namesOf(datum).stream().map(name -> name.replace(':', ' ')).toArray(String[]::new));
        DatumShifts.broadest(datum)
                .ifPresent(shift -> properties.put(DefaultGeodeticDatum.BURSA_WOLF_KEY, toWgs84(shift.values())));
        Ellipsoid figure = datum.ellipsoid();
        return new DefaultGeodeticDatum(
                properties,
                DefaultEllipsoid.createFlattenedSphere(
                        named(figure.name(), 0),
                        figure.major(),
                        figure.flattening() == 0 ? Double.POSITIVE_INFINITY : figure.inverseFlattening(),
                        SI.METRE),
                meridian.longitude() == 0
                        ? DefaultPrimeMeridian.GREENWICH
                        : new DefaultPrimeMeridian(
                                named(meridian.name(), 0), meridian.longitude(), NonSI.DEGREE_ANGLE));
    }

    private static BursaWolfParameters toWgs84(List<Double> values) {
        BursaWolfParameters shift = new BursaWolfParameters(DefaultGeodeticDatum.WGS84);
        shift.dx = values.get(0);
        shift.dy = values.get(1);
        shift.dz = values.get(2);
        shift.ex = values.get(3);
        shift.ey = values.get(4);
        shift.ez = values.get(5);
        shift.ppm = values.get(6);
        return shift;
    }

    private static DefaultCartesianCS plane(CrsDefinition crs) {
        boolean usual = crs.axes().sign() > 0;
        CoordinateSystemAxis east = new DefaultCoordinateSystemAxis(
                usual ? "Easting" : "Westing", usual ? AxisDirection.EAST : AxisDirection.WEST, length(crs.unit()));
        CoordinateSystemAxis north = new DefaultCoordinateSystemAxis(
                usual ? "Northing" : "Southing", usual ? AxisDirection.NORTH : AxisDirection.SOUTH, length(crs.unit()));
        return new DefaultCartesianCS(
                "Projected", crs.axes().isSwapped() ? north : east, crs.axes().isSwapped() ? east : north);
    }

    private static CoordinateReferenceSystem vertical(Vertical crs) {
        return new DefaultVerticalCRS(
                named(crs.name(), 0),
                DefaultVerticalDatum.GEOIDAL,
                new DefaultVerticalCS(new DefaultCoordinateSystemAxis(
                        crs.isDepth() ? "Depth" : "Height",
                        crs.isDepth() ? AxisDirection.DOWN : AxisDirection.UP,
                        length(crs.unit()))));
    }

    private static javax.measure.Unit<Length> length(Unit unit) {
        return unit.size() == 1 ? SI.METRE : Units.autoCorrect(SI.METRE.multiply(unit.size()));
    }

    private static Map<String, Object> named(String name, int code) {
        Map<String, Object> properties =
                new HashMap<>(Map.of(IdentifiedObject.NAME_KEY, name.isBlank() ? "unnamed" : name));
        if (code != 0) {
            properties.put(
                    IdentifiedObject.IDENTIFIERS_KEY, new NamedIdentifier(Citations.EPSG, Integer.toString(code)));
        }
        return properties;
    }
}
