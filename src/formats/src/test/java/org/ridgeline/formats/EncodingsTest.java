package org.ridgeline.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingsTest {
    private static final String FEATURE = "{\"type\": \"Feature\", \"id\": \"%s\", \"geometry\": null}";
    private static final String WAYPOINT = "<gpx><wpt lat='1' lon='2'><id>%s</id></wpt></gpx>";

    @TempDir
    Path folder;

    /** The words are Java's names of countries in each language. */
    @ParameterizedTest
    @CsvSource({
        "de, cp1252", "fr, cp1252", "es, cp1252", "pt, cp1252", "sv, cp1252", "is, cp1252", "de, cp850", "fr, MacRoman",
        "pl, cp1250", "pl, latin2", "cs, cp1250", "hu, cp1250", "hr, cp1250", "tr, cp1254", "lt, cp1257", "lv, cp1257",
        "ru, cp1251", "ru, cp866", "ru, KOI8-R", "uk, cp1251", "bg, cp1251", "el, cp1253", "he, cp1255", "ar, cp1256",
        "th, MS874", "zh, GBK", "zh-TW, MS950", "ja, MS932", "ja, EUC-JP", "ko, MS949"
    })
    void twentyNamesShowTheirCodePage(String language, Charset charset) throws IOException {
        List<String> names = new ArrayList<>(Arrays.stream(Locale.getISOCountries())
                .map(code -> Locale.forLanguageTag("und-" + code).getDisplayCountry(Locale.forLanguageTag(language)))
                .filter(name -> charset.newEncoder().canEncode(name) && !name.matches("\\p{ASCII}*"))
                .toList());
        for (int seed = 0; seed < 3; seed++) {
            Collections.shuffle(names, new Random(seed));
            List<String> chosen = names.subList(0, 20);
            ReadLayer layer = ReadLayer.of(Files.writeString(
                    folder.resolve("a.csv"), "x;y;id\n1;2;" + String.join("\n1;2;", chosen), charset));
            assertThat(layer.column("id")).isEqualTo(chosen);
            assertThat(layer.warnings()).singleElement().asString().contains(".cpg");
        }
    }

    @ParameterizedTest
    @CsvSource({"Вышка, cp1251", "Zoë, cp1252", "Großglockner, cp1252", "Łódź, cp1250", "東京タワー, MS932", "北京市, GBK"})
    void oneNameMayShowItInAnyFormat(String name, Charset charset) throws IOException {
        for (Path file : List.of(
                Files.writeString(folder.resolve("a.csv"), "id,x,y\n" + name + ",1,2", charset),
                Files.writeString(folder.resolve("a.geojson"), FEATURE.formatted(name), charset),
                Files.writeString(folder.resolve("a.gpx"), WAYPOINT.formatted(name), charset),
                shapefile(name, charset, 0),
                shapefile(name, charset, 87))) {
            assertThat(ReadLayer.of(file).column("id")).as(file.toString()).containsExactly(name);
        }
    }

    /** None of these short names would be guessed. */
    @ParameterizedTest
    @CsvSource({
        "č, cp1250, 1250, 200",
        "ж, cp866, OEM 866, 38",
        "ж, cp1251, ANSI 1251, 201",
        "ő, cp852, CP852, 100",
        "ğ, cp1254, windows-1254, 202",
        "ū, cp1257, 1257, 204",
        "ש, cp1255, 1255, 125",
        "λ, cp1253, LDID/203, 203",
        "髙①, MS932, SJIS, 19",
        "镕, GBK, 936, 77",
        "똠, MS949, EUC-KR, 78",
        "碁, MS950, Big5, 79",
        "ก, MS874, 874, 124",
        "ś, latin2, 88592, 0",
        "€, latin9, ISO 8859-15, 0",
        "ж, KOI8-R, 20866, 0",
        "ë, UTF-8, 65001, 87",
        "þ, cp1252, 88591, 3"
    })
    void aDeclaredCodePageIsFollowedWithoutAWarning(String name, Charset charset, String cpg, int driver)
            throws IOException {
        List<ReadLayer> layers = new ArrayList<>();
        if (driver > 0) {
            layers.add(ReadLayer.of(shapefile(name, charset, driver)));
        }
        Files.writeString(folder.resolve("1.cpg"), cpg + "\r\n");
        layers.add(ReadLayer.of(shapefile(name, charset, 1)));
        Files.writeString(folder.resolve("a.cpg"), cpg);
        layers.add(ReadLayer.of(Files.writeString(folder.resolve("a.csv"), "id,x,y\n" + name + ",1,2", charset)));
        layers.add(ReadLayer.of(Files.writeString(
                folder.resolve("b.gpx"),
                "<?xml version='1.0' encoding='" + charset.name() + "'?>" + WAYPOINT.formatted(name),
                charset)));
        assertThat(layers).allSatisfy(layer -> {
            assertThat(layer.column("id")).containsExactly(name);
            assertThat(layer.warnings()).isEmpty();
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void unicodeIsReadWithOrWithoutItsMark(Charset charset) throws IOException {
        for (String mark : List.of("", "\uFEFF")) {
            for (Path file : List.of(
                    Files.writeString(folder.resolve("a.csv"), mark + "id,x,y\nЖ東,1,2", charset),
                    Files.writeString(folder.resolve("a.geojson"), mark + FEATURE.formatted("Ж東"), charset),
                    Files.writeString(folder.resolve("a.gpx"), mark + WAYPOINT.formatted("Ж東"), charset))) {
                assertThat(ReadLayer.of(file).column("id")).containsExactly("Ж東");
            }
        }
    }

    @Test
    void anUnknownEncodingIsRefusedByName() throws IOException {
        Files.writeString(folder.resolve("a.cpg"), "Klingon");
        assertThatThrownBy(() -> ReadLayer.of(folder.resolve("a.csv"), "x,y\n1,2"))
                .hasMessageContaining("Klingon");
    }

    /** One null shape with an id, in a file that is named after its language driver. */
    private Path shapefile(String id, Charset charset, int driver) throws IOException {
        byte[] text = id.getBytes(charset);
        ByteBuffer table = ByteBuffer.allocate(66 + text.length).order(ByteOrder.LITTLE_ENDIAN);
        table.put(new byte[] {3, 100, 1, 1}).putInt(1).putShort((short) 65).putShort((short) (1 + text.length));
        table.put(29, (byte) driver)
                .put(32, new byte[] {'i', 'd'})
                .put(43, (byte) 'C')
                .put(48, (byte) text.length);
        Files.write(
                folder.resolve(driver + ".dbf"),
                table.put(64, new byte[] {'\r', ' '}).put(66, text).array());
        return Files.write(
                folder.resolve(driver + ".shp"),
                ByteBuffer.allocate(112)
                        .putInt(9994)
                        .putInt(24, 56)
                        .putInt(100, 1)
                        .putInt(104, 2)
                        .array());
    }
}
