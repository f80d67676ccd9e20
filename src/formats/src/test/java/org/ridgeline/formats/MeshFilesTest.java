package org.ridgeline.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.volume.Tetrahedra;
import org.ridgeline.formats.files.DataFile;
import org.ridgeline.formats.files.ReadBudget;
import org.ridgeline.formats.mesh.MeshFiles;
import org.ridgeline.process.definition.Run;

/** Two tetrahedra, with the values 7 and 9, and a triangle that is to be skipped, in each format. */
class MeshFilesTest {
    private static final String POINTS = "0 0 0 1 0 0 0 1 0 0 0 1 1 1 1";
    private static final String VTK =
            "# vtk DataFile Version 5.1\ntitle\n%s\nDATASET UNSTRUCTURED_GRID\nPOINTS 5 double\n";

    @TempDir
    Path folder;

    static Stream<Arguments> files() throws IOException {
        String nodes = "$Nodes\n5\n1 0 0 0\n2 1 0 0\n3 0 1 0\n4 0 0 1\n9 1 1 1\n$EndNodes\n";
        return Stream.of(
                Arguments.of("a.ele", "# cells\n2 4 1\n0 0 1 2 3 7\n1 1 2 3 4 9 # last\n"),
                Arguments.of(
                        "a.msh",
                        "\357\273\277$MeshFormat\n2.2 0 8\n$EndMeshFormat\n" + nodes
                                + "$Elements\n3\n1 2 2 1 1 1 2 3\n2 4 2 7 1 1 2 3 4\n3 4 2 9 1 2 3 4 9\n$EndElements\n"),
                Arguments.of(
                        "a.msh",
                        "$MeshFormat\n4.1 0 8\n$EndMeshFormat\n$Entities\n0 0 0 2\n1 0 0 0 1 1 1 1 7 0\n2 0 0 0 1 1 1 1 9 0\n$EndEntities\n"
                                + "$Nodes\n1 5 1 5\n3 1 0 5\n1 2 3 4 5\n" + POINTS
                                + "\n$EndNodes\n$Elements\n2 2 1 2\n3 1 4 1\n1 1 2 3 4\n3 2 4 1\n2 2 3 4 5\n$EndElements\n"),
                Arguments.of(
                        "a.vtk",
                        VTK.formatted("ASCII") + POINTS
                                + "\nCELLS 3 14\n3 0 1 2\n4 0 1 2 3\n4 1 2 3 4\nCELL_TYPES 3\n5 10 10\nCELL_DATA 3\nSCALARS rock int\nLOOKUP_TABLE default\n1 7 9\n"),
                Arguments.of(
                        "a.vtk",
                        VTK.formatted("BINARY") + doubles(POINTS) + "\nCELLS 3 8\nOFFSETS double\n" + doubles("0 4 8")
                                + "\nCONNECTIVITY double\n" + doubles("0 1 2 3 1 2 3 4")
                                + "\nCELL_TYPES 2\n\0\0\0\n\0\0\0\n\nCELL_DATA 2\nFIELD f 1\nrock 1 2 double\n"
                                + doubles("7 9") + "\n"),
                Arguments.of("a.vtu", vtu("", "format='ascii'>7 9")),
                Arguments.of("a.vtu", vtu("", "format='binary'>" + base64("\0\0\0\20" + doubles("7 9")))),
                Arguments.of(
                        "a.vtu",
                        vtu(
                                "compressor='vtkZLibDataCompressor'",
                                "format='binary'>"
                                        + base64("\0\0\0\1\0\0\0\20\0\0\0\20\0\0\0"
                                                + (char)
                                                        deflated(doubles("7 9")).length())
                                        + base64(deflated(doubles("7 9"))))),
                Arguments.of(
                        "a.vtu",
                        vtu("", "format='appended' offset='0'>")
                                .replace(
                                        "</VTKFile>",
                                        "<AppendedData encoding='raw'>_\0\0\0\20" + doubles("7 9")
                                                + "</AppendedData></VTKFile>")));
    }

    @ParameterizedTest
    @MethodSource("files")
    void eachFormatGivesTheSameMeshAndDamageIsReadOrRefused(String name, String content) throws IOException {
        Files.writeString(folder.resolve("a.node"), "5 3 0 1\n0 0 0 0 1\n1 1 0 0 1\n2 0 1 0 1\n3 0 0 1 1\n4 1 1 1 0\n");
        Tetrahedra mesh = read(name, content);
        assertThat(mesh.corners()).containsExactly(0, 1, 2, 3, 1, 2, 3, 4);
        assertThat(mesh.point(4)).containsExactly(1, 1, 1);
        assertThat(mesh.attributes().values().iterator().next()).containsExactly(7, 9);

        Random random = new Random(content.length());
        int refused = 0;
        for (int trial = 0; trial < 400; trial++) {
            StringBuilder damaged = new StringBuilder(content);
            damaged.setCharAt(random.nextInt(content.length()), "09-e\n \0ÿ".charAt(random.nextInt(8)));
            try {
                assertThat(read(
                                        name,
                                        damaged.substring(
                                                0,
                                                trial % 4 == 0 ? random.nextInt(content.length()) : content.length()))
                                .count())
                        .isPositive();
            } catch (BadInputException refusal) {
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    static Stream<Arguments> filesWithText() {
        String cells = "\nCELLS 2 10\n%s\nCELL_TYPES 2\n%s\nCELL_DATA 2\nFIELD f 1\nrock 1 2 string\n";
        String wide = "\0\0\0";
        return Stream.of(
                Arguments.of(
                        "a.vtk",
                        VTK.formatted("ASCII") + POINTS + cells.formatted("4 0 1 2 3 4 1 2 3 4", "10 10")
                                + "gr%C3%A8s%20#1\nclay\n\n"),
                Arguments.of(
                        "a.vtk",
                        VTK.formatted("BINARY") + doubles(POINTS)
                                + cells.formatted(
                                        "\4\0\1\2\3\4\1\2\3\4".replaceAll("\\p{Cntrl}", wide + "$0"),
                                        wide + "\n" + wide + "\n")
                                + "\310gr\303\250s #1\200\4clay\n"),
                Arguments.of("a.vtu", withText("format='ascii'>103 114 -61 -88 115 32 35 49 0 99 108 97 121 0")),
                Arguments.of("a.vtu", withText("format='binary'>" + base64("\0\0\0\16gr\303\250s #1\0clay\0"))),
                Arguments.of("a.msh", """
                        $MeshFormat\n2.2 0 8\n$EndMeshFormat
                        $PhysicalNames\n3\n2 7 "top"\n3 7 "gr\303\250s #1"\n3 9 "clay"\n$EndPhysicalNames
                        $Nodes\n5\n1 0 0 0\n2 1 0 0\n3 0 1 0\n4 0 0 1\n9 1 1 1\n$EndNodes
                        $Elements\n2\n2 4 2 7 1 1 2 3 4\n3 4 2 9 1 2 3 4 9\n$EndElements
                        """));
    }

    @ParameterizedTest
    @MethodSource("filesWithText")
    void textArrivesInEachFormatAndACutIsNeverReadAsOtherText(String name, String content) throws IOException {
        assertThat(read(name, content).labels().values()).containsExactly(List.of("grès #1", "clay"));
        for (int length = 1; length < content.length(); length++) {
            try {
                assertThat(read(name, content.substring(0, length)).labels().values())
                        .isSubsetOf(List.of(List.of("grès #1", "clay")));
            } catch (BadInputException refusal) {
                assertThat(refusal).hasMessageContaining(name);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void eachFormatStopsAtItsAllowance(String name, String content) throws IOException {
        Files.writeString(folder.resolve("a.node"), "5 3 0 1\n0 0 0 0 1\n1 1 0 0 1\n2 0 1 0 1\n3 0 0 1 1\n4 1 1 1 0\n");
        Path file = Files.writeString(folder.resolve(name), content, StandardCharsets.ISO_8859_1);
        assertThatThrownBy(() -> MeshFiles.read(file, new ReadBudget(500), warning -> {}))
                .hasMessageContaining("the limit is half of the memory");
    }

    private static String withText(String rock) {
        return vtu("", rock + "<!-- -->")
                .replace("<DataArray type='Float64' Name='rock'", "<Array type='String' Name='rock'")
                .replace("<!-- --></DataArray>", "</Array>");
    }

    private Tetrahedra read(String name, String content) throws IOException {
        Files.deleteIfExists(folder.resolve(name));
        try (InputFiles files = new InputFiles(warning -> {})) {
            return files.mesh(
                    new DataFile(Files.writeString(folder.resolve(name), content, StandardCharsets.ISO_8859_1), null),
                    new Run("mesh", null));
        }
    }

    private static String vtu(String compressor, String rock) {
        return """
                <VTKFile type='UnstructuredGrid' byte_order='BigEndian' %s><UnstructuredGrid><Piece>
                <Points><DataArray type='Float64'>%s</DataArray></Points>
                <Cells><DataArray type='Int32' Name='connectivity'>0 1 2 3 1 2 3 4</DataArray>
                <DataArray type='Int32' Name='offsets'>4 8</DataArray><DataArray type='UInt8' Name='types'>10 10</DataArray></Cells>
                <CellData><DataArray type='Float64' Name='rock' %s</DataArray></CellData>
                </Piece></UnstructuredGrid></VTKFile>""".formatted(compressor, POINTS, rock);
    }

    private static String doubles(String numbers) {
        ByteBuffer bytes = ByteBuffer.allocate(1000);
        Stream.of(numbers.split(" ", -1)).mapToDouble(Double::parseDouble).forEach(bytes::putDouble);
        return StandardCharsets.ISO_8859_1.decode(bytes.flip()).toString();
    }

    private static String base64(String bytes) {
        return Base64.getEncoder().encodeToString(bytes.getBytes(StandardCharsets.ISO_8859_1));
    }

    private static String deflated(String bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed)) {
            out.write(bytes.getBytes(StandardCharsets.ISO_8859_1));
        }
        return packed.toString(StandardCharsets.ISO_8859_1);
    }
}
