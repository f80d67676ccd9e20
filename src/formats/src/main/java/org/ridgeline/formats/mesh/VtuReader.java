package org.ridgeline.formats.mesh;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.apache.commons.io.input.BoundedInputStream;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.formats.files.MappedFiles;
import org.ridgeline.formats.files.ReadBudget;
import org.ridgeline.formats.files.TextFiles;
import org.ridgeline.formats.mesh.MeshBuilder.Unread;
import org.ridgeline.formats.mesh.Tokens.NumberType;
import org.ridgeline.formats.xml.Xml;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.definition.Warnings;

/** VTK's XML unstructured grids: arrays as text, in base 64 or appended, and plain or compressed with zlib. */
final class VtuReader {
    private static final String APPENDED = "<AppendedData";
    private static final String[] ARRAYS = {"DataArray", "Array"};

    /** Deflate cannot do better than this. */
    private static final int MAX_RATIO = 1040;

    private final ReadBudget memory;
    private final ByteOrder order;
    private final NumberType headerType;
    private final boolean compressed;
    private final ByteBuffer appended;
    private final boolean appendedIsRaw;

    private VtuReader(Xml root, ByteBuffer tail, ReadBudget memory) {
        this.memory = memory;
        order = root.attribute("byte_order").equals("BigEndian") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        headerType = root.attribute("header_type").isEmpty()
                ? NumberType.UINT32
                : NumberType.named(root.attribute("header_type"));
        compressed = !root.attribute("compressor").isEmpty();
        if (compressed && !root.attribute("compressor").equals("vtkZLibDataCompressor")) {
            throw new BadInputException(
                    "It is compressed with " + root.attribute("compressor") + ". Save it with zlib, or with none.");
        }
        int start = Math.min(tail.limit(), indexOf(tail, "_") + 1);
        appended = tail.slice(start, tail.limit() - start);
        appendedIsRaw = indexOf(tail.slice(0, start), "raw") < start;
    }

    /** Raw appended data is not XML, so it is cut off first. */
    static void read(Path file, MeshBuilder mesh, ReadBudget memory, Warnings warn) throws IOException {
        ByteBuffer whole = MappedFiles.map(file, "a mesh");
        int cut = indexOf(whole, APPENDED);
        Xml root;
        try (Reader text = TextFiles.open(() -> markup(file, cut, cut < whole.limit()), null, warn)) {
            root = Xml.parse(text, memory, element -> false);
        }
        if (!root.attribute("type").equals("UnstructuredGrid")) {
            throw new BadInputException("It is not an unstructured grid.");
        }
        VtuReader reader = new VtuReader(root, whole.slice(cut, whole.limit() - cut), memory);
        VtkCells cells = new VtkCells(mesh);
        for (Xml piece : root.find("Piece")) {
            reader.readPiece(piece, cells);
        }
        arrays(root, "PointData").forEach(array -> mesh.skipArray(Unread.AT_NODES, array.attribute("Name")));
        arrays(root, "FieldData").forEach(array -> mesh.skipArray(Unread.OF_WHOLE, array.attribute("Name")));
    }

    private static InputStream markup(Path file, int length, boolean isCut) throws IOException {
        return new SequenceInputStream(
                BoundedInputStream.builder().setPath(file).setMaxCount(length).get(),
                new ByteArrayInputStream((isCut ? "</VTKFile>" : "").getBytes(ISO_8859_1)));
    }

    /** The limit where there is none. */
    private static int indexOf(ByteBuffer bytes, String text) {
        ByteBuffer wanted = ISO_8859_1.encode(text);
        return IntStream.rangeClosed(0, bytes.limit() - text.length())
                .filter(at -> bytes.get(at) == text.charAt(0)
                        && bytes.slice(at, text.length()).equals(wanted))
                .findFirst()
                .orElse(bytes.limit());
    }

    private void readPiece(Xml piece, VtkCells cells) {
        double[] points = numbers(array(piece, "Points", ""));
        double[] types = numbers(array(piece, "Cells", "types"));
        expect(piece, "NumberOfPoints", points.length / 3.0);
        expect(piece, "NumberOfCells", types.length);
        cells.addPoints(points);
        cells.addCells(
                types,
                DoubleStream.concat(DoubleStream.of(0), Arrays.stream(numbers(array(piece, "Cells", "offsets"))))
                        .toArray(),
                numbers(array(piece, "Cells", "connectivity")));
        for (Xml data : arrays(piece, "CellData")) {
            double components = Numbers.parse(data.attribute("NumberOfComponents"));
            switch (data.attribute("type")) {
                case "String" -> cells.addTexts(data.attribute("Name"), texts(data));
                case "Bit" ->
                    cells.addNumbers(
                            data.attribute("Name"),
                            values(data).bits(types.length * (components > 1 ? components : 1)));
                default -> cells.addNumbers(data.attribute("Name"), numbers(data));
            }
        }
    }

    private static void expect(Xml piece, String attribute, double count) {
        if (!piece.attribute(attribute).isEmpty() && Numbers.parse(piece.attribute(attribute)) != count) {
            throw new BadInputException("A piece of it has " + attribute + "="
                    + piece.attribute(attribute).strip() + ", but holds " + Numbers.text(count) + ".");
        }
    }

    private static List<Xml> arrays(Xml holder, String group) {
        return holder.find(group).stream()
                .flatMap(found -> found.find(ARRAYS).stream())
                .toList();
    }

    private static Xml array(Xml piece, String group, String name) {
        return arrays(piece, group).stream()
                .filter(array -> name.isEmpty() || array.attribute("Name").equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException("A piece of it lacks its " + group + " " + name + "."));
    }

    private double[] numbers(Xml array) {
        return values(array).rest(NumberType.named(array.attribute("type")));
    }

    /** Each is a run of bytes that ends with a zero. */
    private List<String> texts(Xml array) {
        Tokens in = values(array);
        List<String> texts = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        while (in.hasNumber()) {
            int code = (int) in.number(NumberType.UINT8) & 0xFF;
            if (code == 0) {
                texts.add(in.shared(Tokens.decode(text.toString())));
                text.setLength(0);
            } else {
                memory.check(4.0 * text.append((char) code).length());
            }
        }
        return texts;
    }

    private Tokens values(Xml array) {
        String format = array.attribute("format");
        if (!format.equals("binary") && !format.equals("appended")) {
            return new Tokens(ISO_8859_1.encode(array.ownText()), memory);
        }
        try {
            VtuBytes source = format.equals("binary")
                    ? new VtuBytes(ISO_8859_1.encode(array.ownText().replaceAll("\\s", "")), false, memory)
                    : new VtuBytes(
                            appended.duplicate()
                                    .position(Integer.parseInt(
                                            array.attribute("offset").strip())),
                            appendedIsRaw,
                            memory);
            return binary(compressed ? inflate(source) : source.take(sizes(source, 1)[0]));
        } catch (IllegalArgumentException | IndexOutOfBoundsException | DataFormatException e) {
            throw new BadInputException("Its array " + array.attribute("Name") + " is cut short or damaged.", e);
        }
    }

    /** The header has the number of chunks, the plain size of each and of a shorter last one, and their packed sizes. */
    private ByteBuffer inflate(VtuBytes source) throws DataFormatException {
        double[] header = sizes(source, 3);
        double[] packedSizes = sizes(source, header[0]);
        double size = header[0] == 0 ? 0 : (header[0] - 1) * header[1] + (header[2] == 0 ? header[1] : header[2]);
        double allPacked = Arrays.stream(packedSizes).sum();
        if (!(size >= 0 && size <= MAX_RATIO * allPacked && allPacked <= source.mostLeft())) {
            throw new DataFormatException();
        }
        // One byte to spare shows a chunk that is too long.
        ByteBuffer plain = ByteBuffer.allocate(memory.arrayOf(size + 1, 1));
        for (double packed : packedSizes) {
            Inflater chunk = new Inflater();
            try {
                chunk.setInput(source.take(packed));
                chunk.inflate(plain);
                if (!chunk.finished()) {
                    throw new DataFormatException();
                }
            } finally {
                chunk.end();
            }
        }
        if (plain.position() != size) {
            throw new DataFormatException();
        }
        return plain.flip();
    }

    private double[] sizes(VtuBytes source, double count) {
        return binary(source.take(count * headerType.size)).rest(headerType);
    }

    private Tokens binary(ByteBuffer bytes) {
        return new Tokens(bytes, memory).binary(order);
    }
}
