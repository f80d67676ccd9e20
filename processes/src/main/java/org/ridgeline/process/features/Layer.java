package org.ridgeline.process.features;

import java.util.Date;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.process.crs.Antimeridian;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.crs.Mapping;
import org.ridgeline.process.definition.Assumption;
import org.ridgeline.process.definition.Numbers;

/** An input's features, read in one pass each time, with fields found by name in any case. */
public final class Layer {
    /** The key, in a schema's user data, of a clause that says where its CRS comes from: "as roads.prj says". */
    public static final String CRS_ORIGIN = "ridgeline.crsOrigin";

    /** The key, in a schema's user data, that marks a table which had no column of places. */
    public static final String PLAIN_TABLE = "ridgeline.plainTable";

    /** The key, in a schema's user data, that marks one of the groups into which a cluster has cut a layer. */
    public static final String PART = "ridgeline.part";

    /** The key, in a schema's user data, that marks a format with no types, as CSV is. Its ids may then be numbers. */
    public static final String UNTYPED = "ridgeline.untyped";

    private static final Pattern WHOLE = Pattern.compile("0|-?[1-9]\\d{0,8}");

    private final String input;
    private final SimpleFeatureCollection features;
    private final Optional<Field> id;
    private final @Nullable Mapping joining;
    private final List<Field> kept;

    /** A feature and its name in results and messages: its {@code id} attribute, else its row number from 1. */
    public record Row(int number, Object id, Geometry geometry, SimpleFeature feature) {}

    /** One attribute of all features. */
    public record Field(String name, int index) {
        /** Null where the value is missing or blank. */
        public @Nullable Object of(Row row) {
            Object value = row.feature().getAttribute(index);
            return value instanceof String text && text.isBlank() ? null : value;
        }

        /** The value as one of the types of results. */
        public @Nullable Object as(Class<?> type, Row row) {
            Object value = of(row);
            if (value instanceof Number number && type != String.class) {
                return type == Integer.class ? (Object) number.intValue() : (Object) number.doubleValue();
            }
            return value == null
                    ? null
                    : value.getClass() == Date.class
                            ? ((Date) value).toInstant().toString()
                            : value.toString();
        }

        /** NaN where the value is missing or no number. */
        public double number(Row row) {
            return Numbers.parse(of(row));
        }
    }

    /** A layer that messages call by the name of its input. */
    public Layer(String input, SimpleFeatureCollection features) {
        this(input, features, null, List.of());
    }

    private Layer(String input, SimpleFeatureCollection features, @Nullable Mapping joining, List<Field> kept) {
        this.kept = kept;
        this.input = input;
        this.joining = joining;
        this.features = features;
        id = find("id");
    }

    /** The input's name, quoted as in messages. */
    public String name() {
        return "`" + input + "`";
    }

    public @Nullable CoordinateReferenceSystem crs() {
        return Crs.known(features.getSchema().getCoordinateReferenceSystem());
    }

    /** Which CRS its coordinates are taken to be in, and why, if the other data is in another. */
    public String describeCrs(@Nullable CoordinateReferenceSystem other) {
        return crs() == null
                ? (other == null ? "the same plane" : "the same CRS") + ", as " + name() + " names none"
                : Crs.label(crs()) + ", "
                        + features.getSchema().getUserData().getOrDefault(CRS_ORIGIN, "as " + name() + " says");
    }

    /** The metres that a unit of its heights leads up, or NaN if its CRS does not say. */
    public double metresUp() {
        return Crs.metresUp(features.getSchema().getCoordinateReferenceSystem());
    }

    /** The layer in one piece, if its bounds show that the antimeridian cuts it. The CRS is the user's. */
    public Optional<Layer> joined(Envelope bounds, @Nullable CoordinateReferenceSystem given) {
        return joining != null
                ? Optional.empty()
                : new Antimeridian(Crs.ofData(crs(), given))
                        .joining(bounds)
                        .map(mapping -> new Layer(input, features, mapping, kept));
    }

    /** What its reader had to guess; empty if nothing. */
    public String assumed() {
        return features.getSchema()
                .getUserData()
                .getOrDefault(Assumption.FIELD, "")
                .toString();
    }

    public boolean isPlainTable() {
        return features.getSchema().getUserData().containsKey(PLAIN_TABLE);
    }

    /** If so, it is no fault that none of its features can be used. */
    public boolean isPart() {
        return features.getSchema().getUserData().containsKey(PART);
    }

    public int size() {
        return features.size();
    }

    /** The same layer, with some fields that results are to have too. */
    public Layer keeping(List<Field> fields) {
        return new Layer(input, features, joining, fields);
    }

    public List<Field> kept() {
        return kept;
    }

    /** All but the geometry. */
    public List<Field> fields() {
        return ResultTable.attributes(features.getSchema()).stream()
                .map(field ->
                        new Field(field.getLocalName(), features.getSchema().indexOf(field.getName())))
                .toList();
    }

    /** Integer, Double or String: the first of those that holds all of a field's values. */
    public Class<?> typeInResults(Field field) {
        Class<?> declared = features.getSchema().getType(field.index).getBinding();
        if (declared == Integer.class || declared == Double.class || declared == String.class) {
            return declared;
        }
        Set<Class<?>> needed = new HashSet<>();
        forEach(row -> {
            Object value = field.of(row);
            boolean isNumber = value instanceof Number number && Math.abs(number.doubleValue()) < 0x1p53;
            needed.add(
                    value == null || isNumber && asId(value) instanceof Integer
                            ? Integer.class
                            : isNumber ? Double.class : String.class);
        });
        return needed.contains(String.class)
                ? String.class
                : needed.contains(Double.class) ? Double.class : Integer.class;
    }

    public Optional<Field> find(String name) {
        List<String> names = features.getSchema().getAttributeDescriptors().stream()
                .map(AttributeDescriptor::getLocalName)
                .toList();
        return IntStream.concat(
                        IntStream.of(names.indexOf(name)).filter(i -> i >= 0),
                        IntStream.range(0, names.size())
                                .filter(i -> names.get(i).equalsIgnoreCase(name)))
                .mapToObj(i -> new Field(names.get(i), i))
                .findFirst();
    }

    public Field field(String name) {
        return find(name).orElseThrow(() -> {
            List<String> names = fields().stream().map(Field::name).toList();
            return new BadInputException(name() + " has no field " + name + ". "
                    + (names.isEmpty() ? "It has none." : "Its fields are " + String.join(", ", names) + "."));
        });
    }

    public @Nullable Field fieldIfNamed(@Nullable String name) {
        return name == null ? null : field(name);
    }

    /** Visits every feature. One with no geometry gets an empty one. */
    public void forEach(Consumer<Row> visitor) {
        Geometry none = Shapes.FACTORY.createGeometryCollection();
        try (SimpleFeatureIterator rows = features.features()) {
            for (int number = 1; rows.hasNext(); number++) {
                SimpleFeature feature = rows.next();
                Object given = id.isPresent() ? feature.getAttribute(id.get().index()) : null;
                visitor.accept(new Row(
                        number,
                        given == null || given.toString().isBlank() ? number : idOf(given),
                        feature.getDefaultGeometry() instanceof Geometry geometry
                                ? joining == null ? geometry : joining.map(geometry)
                                : none,
                        feature));
            }
        }
    }

    /** One of its values as an id in results. Text stays text, unless the format has nothing else. */
    public Object idOf(Object value) {
        return value instanceof String && !features.getSchema().getUserData().containsKey(UNTYPED)
                ? value
                : asId(value);
    }

    /** An Integer where that loses nothing, else a String. Ids of two layers are compared in this form. */
    public static Object asId(Object id) {
        if (id instanceof Number number && number.doubleValue() == number.intValue()) {
            return number.intValue();
        }
        if (id instanceof String text && WHOLE.matcher(text).matches()) {
            return Integer.valueOf(text);
        }
        return id instanceof Double number ? Numbers.text(number) : id.toString();
    }

    /** The type of a result field that holds these ids. */
    public static Class<?> typeOfIds(Stream<Object> ids) {
        return ids.allMatch(Integer.class::isInstance) ? Integer.class : String.class;
    }
}
