package org.ridgeline.formats;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.geotools.coverage.grid.GridCoverage2D;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.formats.TileFiles.TileFile;
import org.ridgeline.formats.files.DataFile;
import org.ridgeline.formats.files.ErrorText;
import org.ridgeline.formats.files.FileStamp;
import org.ridgeline.formats.files.FileWork;
import org.ridgeline.formats.files.ForeignFormatException;
import org.ridgeline.formats.files.ReadBudget;
import org.ridgeline.formats.files.Sidecars;
import org.ridgeline.formats.raster.GeoTiffFile;
import org.ridgeline.formats.raster.NotAGridException;
import org.ridgeline.formats.raster.mosaic.NonHeightRasters;
import org.ridgeline.formats.raster.tiff.TiffTraits;
import org.ridgeline.process.definition.DataKind;

/** Opens raster files by their extensions. Of several, it leaves out those that are not ground, and says so. */
record RasterFormats(@Nullable UserGdal gdal, Consumer<Runnable> closer, Consumer<String> warn) {

    private record Candidate(TileFile file, boolean isResult, boolean hasByteCells, boolean isNamedAsNonHeight) {
        static Candidate of(TileFile file) {
            TiffTraits traits = Sidecars.extension(file.local()).matches("tiff?")
                    ? FileWork.reading(file, () -> TiffTraits.of(file.local()))
                    : TiffTraits.NONE;
            return new Candidate(
                    file, traits.isResult(), traits.hasByteCells(), NonHeightRasters.isNamedAsOne(file.baseName()));
        }

        boolean looksLikeGround() {
            return !isResult && !hasByteCells && !isNamedAsNonHeight;
        }
    }

    /** The tiles that count, in order. */
    Map<TileFile, GridCoverage2D> open(List<TileFile> files) {
        TileFile first = files.get(0);
        if (files.size() == 1 && (!first.found() || first.member() != null)) {
            return Map.of(first, FileWork.reading(first, () -> read(first)));
        }
        List<Candidate> candidates = files.stream().map(Candidate::of).toList();
        boolean anyGround = candidates.stream().anyMatch(Candidate::looksLikeGround);
        boolean anyUnnamed = candidates.stream().anyMatch(one -> !one.isResult && !one.isNamedAsNonHeight);
        Map<TileFile, GridCoverage2D> tiles = new LinkedHashMap<>();
        List<TileFile> suspects = new ArrayList<>();
        List<String> leftOut = new ArrayList<>();
        for (Candidate one : candidates) {
            if (one.isResult && (anyUnnamed || one.file.found())) {
                leftOut.add(one.file + " (a result of Ridgeline)");
            } else if (anyUnnamed && one.isNamedAsNonHeight && one.hasByteCells) {
                leftOut.add(one.file + " (a mask or a picture)");
            } else {
                readIfGrid(one.file, leftOut).ifPresent(raster -> tiles.put(one.file, raster));
                if (anyUnnamed && one.isNamedAsNonHeight || anyGround && one.hasByteCells) {
                    suspects.add(one.file);
                }
            }
        }
        dropNonHeights(tiles, suspects, leftOut);
        if (tiles.isEmpty()) {
            throw new BadInputException("There are no heights in "
                    + ErrorText.list(
                            leftOut.isEmpty()
                                    ? files.stream().map(TileFile::toString).toList()
                                    : leftOut)
                    + ". To use a file all the same, name it alone.");
        }
        if (!leftOut.isEmpty()) {
            warn.accept("These are not taken as tiles: " + ErrorText.list(leftOut) + ".");
        }
        return tiles;
    }

    /** One sign alone may mislead: a place may be called Mask, and low ground fits in bytes. */
    private static void dropNonHeights(
            Map<TileFile, GridCoverage2D> tiles, List<TileFile> suspects, List<String> leftOut) {
        Map<TileFile, GridCoverage2D> sure = new LinkedHashMap<>(tiles);
        suspects.forEach(sure::remove);
        for (TileFile suspect : suspects) {
            GridCoverage2D raster = tiles.get(suspect);
            if (raster != null && NonHeightRasters.liesOn(raster, sure.values())) {
                tiles.remove(suspect);
                leftOut.add(suspect + " (a mask or the like, lying on the others)");
            }
        }
    }

    private Optional<GridCoverage2D> readIfGrid(TileFile file, List<String> leftOut) {
        return FileWork.reading(file, () -> {
            try {
                return Optional.of(read(file));
            } catch (NotAGridException e) {
                // An .asc that is no grid is a damaged tile.
                if (!file.found() || file.baseName().matches("(?is).*\\.asc(\\.gz)?")) {
                    throw e;
                }
                leftOut.add(file + " (no grid)");
                return Optional.empty();
            }
        });
    }

    private GridCoverage2D read(TileFile tile) throws IOException, SQLException {
        Path file = tile.local();
        Consumer<String> warnOfTile = warning -> warn.accept(tile + ": " + warning);
        if (Files.isRegularFile(file) && Files.size(file) == 0) {
            throw new BadInputException("The file is empty.");
        }
        try {
            return (GridCoverage2D) FileStamp.of(file)
                    .guard(() -> formatOf(file)
                            .read(new DataFile(file, null), new ReadBudget(), closer, warnOfTile::accept));
        } catch (ForeignFormatException e) {
            if (gdal == null) {
                throw new ForeignFormatException(
                        e.getMessage() + " Convert it to a plain GeoTIFF with gdal_translate.");
            }
            UserGdal.Source source = new UserGdal.Source(
                    tile.source().file(), tile.member(), tile.source().layer(), String.valueOf(e.getMessage()));
            return GeoTiffFile.read(gdal.toGeoTiff(source, warnOfTile), closer, warnOfTile);
        }
    }

    /** A .gz with no other extension is taken for text. */
    private static Format formatOf(Path file) {
        String extension = Sidecars.extension(Sidecars.withoutGz(file));
        if (extension.matches("tar|tgz")) {
            throw new BadInputException("It is a tar archive. Unpack it, and give the folder.");
        }
        return extension.isEmpty() && Sidecars.extension(file).equals("gz")
                ? Format.TEXT_GRID
                : Format.of(DataKind.RASTER, Sidecars.withoutGz(file))
                        .orElseThrow(() ->
                                new ForeignFormatException("A raster must be " + Format.names(DataKind.RASTER) + "."));
    }
}
