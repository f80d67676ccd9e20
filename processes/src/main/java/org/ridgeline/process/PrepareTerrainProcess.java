package org.ridgeline.process;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.process.definition.DataKind;
import org.ridgeline.process.definition.Definition;
import org.ridgeline.process.definition.Family;
import org.ridgeline.process.definition.Help;
import org.ridgeline.process.definition.Input;
import org.ridgeline.process.definition.Output;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.terrain.OpenTerrain;
import org.ridgeline.process.terrain.PreparedTerrain;
import org.ridgeline.process.terrain.TerrainInputs;
import org.ridgeline.process.terrain.TerrainSource;
import org.ridgeline.process.workspace.Fingerprint;
import org.ridgeline.process.workspace.Prepared;
import org.ridgeline.process.workspace.Store;

/** Cuts a terrain into blocks on disk, once. */
@Definition(
        title = "Prepare terrain",
        description = "Writes a DEM or a TIN in blocks, over which paths are found in little memory.",
        family = Family.TERRAIN,
        basics = {"dem"},
        alternatives = {"dem|tin"},
        example = {Definition.SAMPLE_DEM, "result=hills.rter"})
@Output(kind = DataKind.TERRAIN, label = "Prepared terrain", help = "The prepared terrain, by its name in the store.")
public final class PrepareTerrainProcess {
    public Map<String, Object> execute(
            TerrainInputs terrain,
            @Input(label = "Name in the store", isDestination = true, kind = DataKind.TERRAIN)
                    @Help(Store.NAME_HELP)
                    @Nullable
                    Prepared<OpenTerrain> name,
            Run run) {
        if (terrain.terrain() != null) {
            throw new BadInputException("`terrain` is prepared already. Give `dem` or `tin`.");
        }
        Run notes = new Run("terrain", null);
        TerrainSource source = terrain.open(notes);
        Prepared<?> kept =
                name != null ? name : Prepared.inStore(DataKind.TERRAIN, "terrain-" + Fingerprint.of(terrain));
        run.report(
                "bytes",
                run.step(
                        "write", 1, progress -> kept.save(out -> PreparedTerrain.write(source, notes, out, progress))));
        notes.notes().tell(run);
        return run.finish(kept.name());
    }
}
