package org.ridgeline.formats.text;

import java.nio.charset.Charset;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;

/** The names and numbers by which files declare their encodings. Null stands for a declaration that says nothing. */
public final class CodePages {
    public static final Charset WESTERN = Charset.forName("windows-1252");

    private static final int FIRST_ISO_8859 = 28591;
    private static final int LAST_ISO_8859 = 28605;

    private CodePages() {}

    /** By the text of a {@code .cpg}, as ArcGIS, GDAL and QGIS spell it, or by the name in an XML declaration. */
    public static @Nullable Charset named(String text) {
        String name = text.strip().toUpperCase(Locale.ROOT);
        String bare = name.replaceFirst("^(ANSI|OEM|CP|WINDOWS|WIN|MS)[-_ ]*(?=\\d*$)", "")
                .replaceAll("[-_ ]", "");
        if (bare.isEmpty() || bare.equals("SYSTEM")) {
            return null;
        }
        if (bare.matches("LDID/\\d{1,3}")) {
            return ofLanguageDriver(Integer.parseInt(bare.substring("LDID/".length())));
        }
        try {
            if (bare.matches("(ISO)?8859\\d{1,2}")) {
                return numbered(FIRST_ISO_8859 - 1 + Integer.parseInt(bare.replaceFirst("(ISO)?8859", "")));
            }
            // Text that claims a national standard is mostly in Windows' superset of it.
            return switch (bare) {
                case "LATIN1", "ASCII", "USASCII" -> WESTERN;
                case "UTF8", "UTF8BOM", "UTF8SIG" -> numbered(65001);
                case "SJIS", "SHIFTJIS" -> numbered(932);
                case "GB2312", "GBK", "EUCCN" -> numbered(936);
                case "EUCKR", "UHC" -> numbered(949);
                case "BIG5" -> numbered(950);
                default -> bare.matches("\\d{3,5}") ? numbered(Integer.parseInt(bare)) : Charset.forName(name);
            };
        } catch (IllegalArgumentException e) {
            throw new BadInputException("It declares the encoding " + text.strip() + ", which is not known.", e);
        }
    }

    /** By byte 29 of a dBASE table. 87 means the code page of whichever Windows wrote the file. */
    public static @Nullable Charset ofLanguageDriver(int driver) {
        int page =
                switch (driver) {
                    case 1, 9, 11, 13, 15, 17, 21, 24, 25, 27 -> 437;
                    case 2, 10, 14, 16, 18, 20, 22, 26, 29, 37, 55 -> 850;
                    case 3, 88, 89 -> 1252;
                    case 4 -> 10000;
                    case 8, 23, 102 -> 865;
                    case 19, 123 -> 932;
                    case 28, 108 -> 863;
                    case 31, 34, 35, 64, 100, 135 -> 852;
                    case 36 -> 860;
                    case 38, 101 -> 866;
                    case 77, 122 -> 936;
                    case 78, 121 -> 949;
                    case 79, 120 -> 950;
                    case 80, 124 -> 874;
                    case 103 -> 861;
                    case 106, 134 -> 737;
                    case 107, 136 -> 857;
                    case 125 -> 1255;
                    case 126 -> 1256;
                    case 150 -> 10007;
                    case 151 -> 10029;
                    case 152 -> 10006;
                    case 200 -> 1250;
                    case 201 -> 1251;
                    case 202 -> 1254;
                    case 203 -> 1253;
                    case 204 -> 1257;
                    default -> 0;
                };
        return page == 0 ? null : numbered(page);
    }

    /** By Windows' number. Java's own "cp932" and the like are IBM's pages of those numbers. */
    static Charset numbered(int page) {
        return Charset.forName(
                switch (page) {
                    case 874, 932, 949, 950 -> "MS" + page;
                    case 936, 54936 -> "GB18030";
                    case 10000 -> "x-MacRoman";
                    case 10006 -> "x-MacGreek";
                    case 10007 -> "x-MacCyrillic";
                    case 10029 -> "x-MacCentralEurope";
                    case 20866 -> "KOI8-R";
                    case 21866 -> "KOI8-U";
                    case 20932, 51932 -> "EUC-JP";
                    case 51949 -> "MS949";
                    case 65001 -> "UTF-8";
                    case FIRST_ISO_8859 -> WESTERN.name();
                    default ->
                        page > FIRST_ISO_8859 && page <= LAST_ISO_8859
                                ? "ISO-8859-" + (page - FIRST_ISO_8859 + 1)
                                : "cp" + page;
                });
    }
}
