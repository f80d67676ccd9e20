package org.ridgeline.process;

import java.util.Map;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.geotools.process.factory.DescribeResults;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.storage.SectionFile;
import org.ridgeline.process.definition.Family;
import org.ridgeline.process.definition.Guide;
import org.ridgeline.process.definition.Label;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.store.Fingerprint;
import org.ridgeline.process.store.Store;
import org.ridgeline.process.terrain.PreparedTerrain;
import org.ridgeline.process.terrain.TerrainInputs;
import org.ridgeline.process.terrain.TerrainSource;

/** Cuts a terrain into blocks on disk, once. */
@DescribeProcess(
        title = "Prepare terrain",
        description = "Writes a DEM or a TIN in blocks, over which paths are found in little memory.")
@Guide(
        family = Family.TERRAIN,
        basics = {"dem"},
        alternatives = {"dem|tin"},
        example = {Guide.SAMPLE_DEM, "result=hills.rter"})
public final class PrepareTerrainProcess {
    @DescribeResults({
        @DescribeResult(
                name = Run.RESULT,
                type = String.class,
                description = "The prepared terrain, by its name in the store."),
        @DescribeResult(name = Run.REPORT, type = String.class, description = Run.REPORT_DESCRIPTION)
    })
    public Map<String, Object> execute(
            TerrainInputs terrain,
            @Label("Name in the store")
                    @DescribeParameter(name = Store.NAME, min = 0, description = Store.NAME_DESCRIPTION)
                    @Nullable
                    String name,
            Run run) {
        if (terrain.terrain() != null) {
            throw new BadInputException("`terrain` is prepared already. Give `dem` or `tin`.");
        }
        Run notes = new Run("terrain", null);
        TerrainSource source = terrain.open(notes);
        String kept = Store.checked(name != null ? name : "terrain-" + Fingerprint.of(terrain));
        run.report(
                "bytes",
                run.step(
                        "write",
                        1,
                        progress -> Store.save(
                                kept,
                                SectionFile.Kind.TERRAIN,
                                out -> PreparedTerrain.write(source, notes, out, progress))));
        notes.notes().tell(run);
        return run.finish(kept);
    }
}
