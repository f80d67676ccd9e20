package org.ridgeline.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ridgeline.formats.ReadLayer.sheetRow;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TablesTest {
    private static final String PLACE = "POINT (-118.25 34.5)";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",id,lat,lon,geometry\n0,A,34.5,-118.25,POINT (-118.25 34.5)\n",
                "id,lat,lon,geometry\nA,34.5,-118.25,POINT (-13163529.8 4096139.0)\n",
                "id,geom\nA,SRID=4326;POINT(-118.25 34.5)\n",
                "id,geom\nA,0101000020E61000000000000000905DC00000000000404140\n",
                "id,x,y,epsg\nA,-118.25,34.5,4326\n",
                "sep=;\r\nid;Latitude;Longitude\r\nA;34,5;−118,25\r\n",
                "id,\"Latitude\n(WGS 84)\",\"Longitude\n(WGS 84)\"\rA,34.5,-118.25",
                "id,lat,lon\nA,\"34°30'00\"\"N\",\"118°15'00\"\"W\"\n",
                "id,lat,lon\nA,34°30'00\"N,118°15'00\"W\n",
                "id;X;Y\nA;34°30'N;118°15'W\n",
                "id,lat_deg,lat_min,lat_sec,lat_dir,lon_deg,lon_min,lon_sec,lon_dir\nA,34,30,0,N,118,15,0,W\n",
                "id,Latitude,N/S,Longitude,E/W\nA,34.5,N,118.25,W\n",
                "id,decimalLatitude,decimalLongitude\nA,34.5,-118.25\n",
                "id,lon,lat\nA,－１１８．２５,３４.５\n",
                "id lon lat\nA -118.25 34.5\n"
            })
    void eachFormGivesThePlaceInDegrees(String text) throws IOException {
        ReadLayer layer = ReadLayer.of(folder.resolve("a.csv"), text);
        assertThat(layer.shapes()).containsExactly(PLACE);
        assertThat(layer.column("id")).containsExactly("A");
        assertThat(layer.isIn("4326")).isTrue();
    }

    @Test
    void whatQgisCopiesAndWhatItsTypesMarkIsRead() throws IOException {
        assertThat(ReadLayer.of(folder.resolve("a.txt"), "wkt_geom\tid\nPointZ (-118.25 34.5 7)\tA\n")
                        .shapes())
                .containsExactly(PLACE);
        Files.writeString(folder.resolve("b.csvt"), "String(10),CoordY,CoordX\n");
        assertThat(ReadLayer.of(folder.resolve("b.csv"), "id,hoch,rechts\nA,34.5,-118.25\n")
                        .shapes())
                .containsExactly(PLACE);
    }

    @Test
    void aPlaceThatCannotBeReadIsQuoted() throws IOException {
        ReadLayer layer = ReadLayer.of(folder.resolve("a.csv"), "x,y\n1,2\n12 045,34 12\n");
        assertThat(layer.shapes()).containsExactly("POINT (1 2)", null);
        assertThat(layer.warnings()).singleElement().asString().contains("Row 2", "12 045");
    }

    /** Notes with line breaks stay whole, and each stray quote costs a warning and nothing else. */
    @Test
    void unclosedQuotesLoseNoRows() throws IOException {
        List<String> notes = List.of(
                "plain", "\"two\nlines, and \"\"more\"\"\"", "6\" dish", "dish 6\"", "\"a, b\"", "\"old mast", "\"");
        for (int seed = 0; seed < 400; seed++) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            String form = seed % 2 == 0 ? "%1$s,%2$s,%3$s,%4$s\n" : "%1$s,%4$s,%2$s,%3$s\n";
            StringBuilder text = new StringBuilder(form.formatted("id", "x", "y", "note"));
            List<String> expected = new ArrayList<>();
            int strays = 0;
            for (int row = 0; row < 6; row++) {
                int note = random.nextInt(notes.size());
                strays += note >= 5 ? 1 : 0;
                text.append(form.formatted("r" + row, row, 7, notes.get(note)));
                expected.add("POINT (" + row + " 7)");
            }
            ReadLayer layer = ReadLayer.of(folder.resolve("a.csv"), text.toString());
            assertThat(layer.shapes()).as(text.toString()).isEqualTo(expected);
            assertThat(layer.warnings()).as(text.toString()).hasSize(strays);
        }
    }

    @Test
    void aWorkbookGivesItsSheetWithCoordinates() throws IOException {
        ReadLayer layer = ReadLayer.of(
                ReadLayer.workbook(
                        folder.resolve("a.xlsx"),
                        sheetRow("Read me"),
                        sheetRow("Our masts") + sheetRow("id", "note", "lat", "lon")
                                + "<row r='4'><c r='A4' t='s'><v>0</v></c><c r='C4' s='1'><v>1.4375</v></c><c r='D4'><f>A1</f><v>-1.1825E2</v></c><c r='G4'><v>1</v></c></row>"
                                + "<row r='5'><c r='A5' s='1'/></row>"
                                + "<row r='6'><c r='A6'><v>12</v></c><c r='C6' t='str'><v>34°30'N</v></c><c r='D6'><v>-118.25000000000000001</v></c></row>"));
        assertThat(layer.shapes()).containsExactly(PLACE, PLACE);
        assertThat(layer.column("id")).containsExactly("東京 A", "12");
        assertThat(layer.isIn("4326")).isTrue();
    }

    @Test
    void ofTwoSheetsWithCoordinatesOneMustBeNamed() throws IOException {
        Path book = ReadLayer.workbook(
                folder.resolve("a.xlsx"),
                sheetRow("x", "y") + sheetRow("1", "2"),
                sheetRow("x", "y") + sheetRow("3", "4"));
        assertThatThrownBy(() -> ReadLayer.of(book)).hasMessageContaining("Notes, Masts have coordinates");
        assertThat(ReadLayer.of(Path.of(book + ":masts")).shapes()).containsExactly("POINT (3 4)");
    }
}
