package org.ridgeline.formats.raster.keys;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.collections.DoubleList;

/** A GeoTIFF's keys, each with a code, numbers or a text, and the three arrays in which the file holds them. */
public final class GeoKeys {
    public static final int DIRECTORY_TAG = 34735;
    public static final int NUMBERS_TAG = 34736;
    public static final int TEXTS_TAG = 34737;

    static final int MODEL = 1024;
    static final int RASTER = 1025;
    static final int CITATION = 1026;
    static final int GEOGRAPHIC_CRS = 2048;
    static final int GEOGRAPHIC_CITATION = 2049;
    static final int DATUM = 2050;
    static final int MERIDIAN = 2051;
    static final int AXIS_UNIT = 2052;
    static final int ANGLE_UNIT = 2054;
    static final int ELLIPSOID = 2056;
    static final int MAJOR_AXIS = 2057;
    static final int MINOR_AXIS = 2058;
    static final int INVERSE_FLATTENING = 2059;
    static final int MERIDIAN_LONGITUDE = 2061;
    static final int TO_WGS_84 = 2062;
    static final int PROJECTED_CRS = 3072;
    static final int PROJECTED_CITATION = 3073;
    static final int CONVERSION = 3074;
    static final int METHOD = 3075;
    static final int LENGTH_UNIT = 3076;
    static final int VERTICAL_CRS = 4096;
    static final int VERTICAL_DATUM = 4098;
    static final int VERTICAL_UNIT = 4099;

    static final int USER_DEFINED = 32767;
    static final int PROJECTED_MODEL = 1;
    static final int GEOGRAPHIC_MODEL = 2;
    static final int PIXEL_IS_AREA = 1;
    static final String WKT_CITATION = "ESRI PE String = ";

    private static final int PIXEL_IS_POINT = 2;
    private static final int ENTRY = 4;

    private final SortedMap<Integer, Object> values = new TreeMap<>();

    private final int minorRevision;

    GeoKeys() {
        minorRevision = 0;
    }

    /** From the three tags, of which any may be empty. */
    public GeoKeys(double[] directory, double[] numbers, byte[] texts) {
        minorRevision = directory.length < ENTRY ? 0 : (int) directory[2];
        for (int at = ENTRY; at + ENTRY <= directory.length; at += ENTRY) {
            int key = (int) directory[at];
            int start = (int) directory[at + 3];
            int end = start + (int) directory[at + 2];
            if (directory[at + 1] == 0) {
                values.put(key, start);
            } else if (directory[at + 1] == NUMBERS_TAG) {
                if (start < 0 || end <= start || end > numbers.length) {
                    throw new BadInputException("Its GeoTIFF key " + key + " is damaged.");
                }
                values.put(key, Arrays.copyOfRange(numbers, start, end));
            } else if (directory[at + 1] == TEXTS_TAG && start >= 0 && start < Math.min(end, texts.length)) {
                values.put(
                        key,
                        new String(texts, start, Math.min(end, texts.length) - start, StandardCharsets.UTF_8)
                                .replaceFirst("[|\\x00]+$", ""));
            }
        }
    }

    /** Whether the file's coordinates are those of the cells' centres, and not of their corners. */
    public boolean placesCentres() {
        return code(RASTER) == PIXEL_IS_POINT;
    }

    /** Whether they give the heights a CRS as GeoTIFF 1.1 does. Version 1.0 left the meaning of those keys open. */
    public boolean hasVerticalCrs() {
        return minorRevision >= 1 && (has(VERTICAL_CRS) || has(VERTICAL_DATUM) || has(VERTICAL_UNIT));
    }

    /** 0 where it is missing or user-defined. */
    int code(int key) {
        return values.get(key) instanceof Integer code && code != USER_DEFINED ? code : 0;
    }

    boolean has(int key) {
        return values.containsKey(key);
    }

    double[] numbers(int key) {
        return values.get(key) instanceof double[] numbers ? numbers : new double[0];
    }

    OptionalDouble number(int key) {
        return Arrays.stream(numbers(key)).findFirst();
    }

    String text(int key) {
        return values.get(key) instanceof String text ? text : "";
    }

    /** The value is an Integer, a String or an array of doubles. */
    GeoKeys put(int key, Object value) {
        values.put(key, value instanceof Double number ? new double[] {number} : value);
        return this;
    }

    /** What the three tags hold. */
    public record Tags(char[] directory, double[] numbers, String texts) {}

    public Tags pack() {
        StringBuilder directory = new StringBuilder().append(new char[] {1, 1, 0, (char) values.size()});
        DoubleList numbers = new DoubleList();
        StringBuilder texts = new StringBuilder();
        values.forEach((key, value) -> {
            directory.append((char) key.intValue());
            if (value instanceof double[] own) {
                directory.append(new char[] {NUMBERS_TAG, (char) own.length, (char) numbers.size()});
                Arrays.stream(own).forEach(numbers::add);
            } else if (value instanceof String text) {
                directory.append(new char[] {TEXTS_TAG, (char) (text.length() + 1), (char) texts.length()});
                texts.append(text.replaceAll("[^ -~]", "_")).append('|');
            } else {
                directory.append(new char[] {0, 1, (char) ((Integer) value).intValue()});
            }
        });
        return new Tags(directory.toString().toCharArray(), numbers.toArray(), texts.toString());
    }
}
