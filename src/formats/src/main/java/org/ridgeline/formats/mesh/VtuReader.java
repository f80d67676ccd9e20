package org.ridgeline.formats.mesh;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.zip.InflaterInputStream;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.formats.MappedFiles;
import org.ridgeline.formats.Xml;
import org.ridgeline.formats.mesh.Tokens.NumberType;

/** VTK's XML unstructured grids: arrays as text, in base 64 or appended, and plain or compressed with zlib. */
final class VtuReader {
    private static final String APPENDED = "<AppendedData";

    /** Deflate cannot do better than this. */
    private static final int MAX_RATIO = 1040;

    private final ByteOrder order;
    private final NumberType headerType;
    private final boolean compressed;
    private final String appended;
    private final boolean appendedIsRaw;

    private VtuReader(Xml root, String tail) {
        order = root.attribute("byte_order").equals("BigEndian") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        headerType = root.attribute("header_type").isEmpty()
                ? NumberType.UINT32
                : NumberType.named(root.attribute("header_type"));
        compressed = !root.attribute("compressor").isEmpty();
        if (compressed && !root.attribute("compressor").equals("vtkZLibDataCompressor")) {
            throw new BadInputException(
                    "It is compressed with " + root.attribute("compressor") + ". Save it with zlib, or with none.");
        }
        appended = tail.substring(tail.indexOf('_') + 1);
        appendedIsRaw = tail.substring(0, tail.indexOf('_') + 1).contains("raw");
    }

    /** Raw appended data is not XML, so it is cut off first. Latin-1 keeps each byte as it is. */
    static void read(Path file, MeshBuilder mesh) throws IOException {
        String whole = StandardCharsets.ISO_8859_1
                .decode(MappedFiles.map(file, "a mesh"))
                .toString();
        int cut = whole.indexOf(APPENDED);
        Xml root =
                Xml.parse(new ByteArrayInputStream(bytesOf(cut < 0 ? whole : whole.substring(0, cut) + "</VTKFile>")));
        if (!root.attribute("type").equals("UnstructuredGrid")) {
            throw new BadInputException("It is not an unstructured grid.");
        }
        VtuReader reader = new VtuReader(root, cut < 0 ? "" : whole.substring(cut));
        VtkCells cells = new VtkCells(mesh);
        for (Xml piece : root.find("Piece")) {
            cells.addPoints(reader.values(array(piece, "Points", "")));
            cells.addCells(
                    reader.values(array(piece, "Cells", "types")),
                    DoubleStream.concat(
                                    DoubleStream.of(0), Arrays.stream(reader.values(array(piece, "Cells", "offsets"))))
                            .toArray(),
                    reader.values(array(piece, "Cells", "connectivity")));
            for (Xml data : piece.child("CellData")
                    .map(group -> group.find("DataArray"))
                    .orElse(List.of())) {
                cells.addAttribute(data.attribute("Name"), reader.values(data));
            }
        }
    }

    private static Xml array(Xml piece, String group, String name) {
        return piece.child(group).stream()
                .flatMap(found -> found.find("DataArray").stream())
                .filter(array -> name.isEmpty() || array.attribute("Name").equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException("A piece of it lacks its " + group + " " + name + "."));
    }

    private double[] values(Xml array) throws IOException {
        NumberType type = NumberType.named(array.attribute("type"));
        String format = array.attribute("format");
        if (!format.equals("binary") && !format.equals("appended")) {
            return new Tokens(ByteBuffer.wrap(bytesOf(array.ownText()))).rest(type);
        }
        try {
            Source source = format.equals("binary")
                    ? new Source(array.ownText().replaceAll("\\s", ""), 0, false)
                    : new Source(
                            appended, Integer.parseInt(array.attribute("offset").strip()), appendedIsRaw);
            return binary(compressed ? inflate(source) : source.take(sizes(source, 1)[0]))
                    .rest(type);
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new BadInputException("Its array " + array.attribute("Name") + " is cut short or damaged.", e);
        }
    }

    /** The header has the number of chunks, two plain sizes, and each chunk's packed size. */
    private byte[] inflate(Source source) throws IOException {
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        for (double size : sizes(source, sizes(source, 3)[0])) {
            try (InputStream chunk = new InflaterInputStream(new ByteArrayInputStream(source.take(size)))) {
                plain.write(chunk.readNBytes((int) Math.min(Integer.MAX_VALUE - 8, size * MAX_RATIO)));
            }
        }
        return plain.toByteArray();
    }

    private double[] sizes(Source source, double count) {
        return binary(source.take(count * headerType.size)).rest(headerType);
    }

    private Tokens binary(byte[] bytes) {
        return new Tokens(ByteBuffer.wrap(bytes)).binary(order);
    }

    private static byte[] bytesOf(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    /** Bytes from raw text or from base 64, in which a header and its data may each end in padding. */
    private static final class Source {
        private final String text;
        private final boolean raw;
        private int position;
        private ByteBuffer spare = ByteBuffer.allocate(0);

        Source(String text, int position, boolean raw) {
            this.text = text;
            this.position = position;
            this.raw = raw;
        }

        byte[] take(double count) {
            if (!(count >= 0 && count <= text.length())) {
                throw new IndexOutOfBoundsException();
            }
            int start = position;
            if (raw) {
                position += (int) count;
                return bytesOf(text.substring(start, position));
            }
            position += (Math.max(0, (int) count - spare.remaining()) + 2) / 3 * 4;
            byte[] decoded = Base64.getDecoder().decode(text.substring(start, position));
            spare = ByteBuffer.allocate(spare.remaining() + decoded.length)
                    .put(spare)
                    .put(decoded)
                    .flip();
            byte[] taken = new byte[(int) count];
            spare.get(0, taken).position(taken.length);
            return taken;
        }
    }
}
