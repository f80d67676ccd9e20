package org.ridgeline.formats.osm;

import com.google.protobuf.InvalidProtocolBufferException;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.apache.commons.io.IOUtils;
import org.ridgeline.engine.BadInputException;

/**
 * The blocks of an .osm.pbf file. Each has its length, a header, and its data, which is mostly deflated. No size that the
 * file states is believed beyond the format's limits.
 */
final class PbfFile implements AutoCloseable {
    private static final int LARGEST_HEADER = 64 << 10;
    private static final int LARGEST_BLOCK = 32 << 20;
    private static final Set<String> KNOWN_FEATURES = Set.of("OsmSchema-V0.6", "DenseNodes", "LocationsOnWays");

    private final FileChannel channel;

    /** Where a block's data is. */
    record Block(long offset, int bytes) {}

    PbfFile(Path file) throws IOException {
        channel = FileChannel.open(file);
    }

    /** The blocks of elements. Only headers are read, so a file that is cut short is refused at once. */
    List<Block> list() throws IOException {
        List<Block> blocks = new ArrayList<>();
        long size = channel.size();
        for (long at = 0; at < size; ) {
            Fileformat.BlobHeader header = headerAt(at);
            Block block = new Block(channel.position(), header.getDatasize());
            if (at == 0 && !header.getType().equals("OSMHeader") || block.bytes < 0 || block.bytes > LARGEST_BLOCK) {
                throw damaged(at);
            }
            if (block.offset + block.bytes > size) {
                throw new EOFException();
            }
            if (header.getType().equals("OSMHeader")) {
                checkFeatures(block);
            } else if (header.getType().equals("OSMData")) {
                blocks.add(block);
            }
            at = block.offset + block.bytes;
        }
        return blocks;
    }

    Osmformat.PrimitiveBlock read(Block block) throws IOException {
        try {
            return Osmformat.PrimitiveBlock.parseFrom(unpack(block));
        } catch (InvalidProtocolBufferException | DataFormatException e) {
            throw damaged(block.offset);
        }
    }

    static BadInputException damaged(long offset) {
        return new BadInputException(
                offset == 0
                        ? "It is not an OpenStreetMap .pbf file."
                        : String.format(Locale.ROOT, "It is damaged near byte %,d.", offset));
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    private Fileformat.BlobHeader headerAt(long at) throws IOException {
        int length = ByteBuffer.wrap(bytes(at, Integer.BYTES)).getInt();
        if (length <= 0 || length > LARGEST_HEADER) {
            throw damaged(at);
        }
        try {
            return Fileformat.BlobHeader.parseFrom(bytes(at + Integer.BYTES, length));
        } catch (InvalidProtocolBufferException e) {
            throw damaged(at);
        }
    }

    private void checkFeatures(Block block) throws IOException {
        try {
            for (String feature : Osmformat.HeaderBlock.parseFrom(unpack(block)).getRequiredFeaturesList()) {
                if (!KNOWN_FEATURES.contains(feature)) {
                    throw new BadInputException("It needs the feature " + feature
                            + ", which is not read. Give a plain extract of one date.");
                }
            }
        } catch (InvalidProtocolBufferException | DataFormatException e) {
            throw damaged(block.offset);
        }
    }

    private byte[] unpack(Block block) throws IOException, DataFormatException {
        Fileformat.Blob blob = Fileformat.Blob.parseFrom(bytes(block.offset, block.bytes));
        if (blob.hasRaw()) {
            return blob.getRaw().toByteArray();
        }
        if (blob.hasLz4Data() || blob.hasZstdData() || blob.hasLzmaData()) {
            throw new BadInputException("Its blocks are not compressed by zlib. Write it again, as osmium cat does.");
        }
        if (blob.getRawSize() < 0 || blob.getRawSize() > LARGEST_BLOCK) {
            throw damaged(block.offset);
        }
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(blob.getZlibData().asReadOnlyByteBuffer());
            byte[] data = new byte[blob.getRawSize()];
            // The checksum is tested at the end of the stream.
            if (inflater.inflate(data) != data.length || inflater.inflate(new byte[1]) != 0 || !inflater.finished()) {
                throw damaged(block.offset);
            }
            return data;
        } finally {
            inflater.end();
        }
    }

    private byte[] bytes(long offset, int count) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(count);
        IOUtils.readFully(channel.position(offset), buffer);
        return buffer.array();
    }
}
