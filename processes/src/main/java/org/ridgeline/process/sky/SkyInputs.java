package org.ridgeline.process.sky;

import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.visibility.Landscape;
import org.ridgeline.engine.visibility.Viewpoint;
import org.ridgeline.engine.visibility.total.Sight;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.frame.Frame;
import org.ridgeline.process.terrain.TerrainInputs;
import org.ridgeline.process.terrain.TerrainSource;
import org.ridgeline.process.visibility.CurvatureInputs;
import org.ridgeline.process.visibility.SurroundInputs;

/** The inputs of a process that looks from, or at, all of a terrain. */
public record SkyInputs(TerrainInputs terrain, SurroundInputs surround, CurvatureInputs earth) {

    /** The share of a process's progress that reading takes. */
    private static final double SHARE = 0.03;

    public double drop(Frame frame, Run run) {
        if (earth.refraction() > 1) {
            throw new BadInputException(
                    "`refraction` must be at most 1 here, not " + Numbers.text(earth.refraction()) + ".");
        }
        return earth.drop(frame, run);
    }

    /** All of the terrain, with what may hide the sky from it. The sea beyond it cannot, so little of that is laid out. */
    public Landscape underSky(TerrainSource source, Run run) {
        Envelope all = source.frame().metricBounds();
        return open(source, new SurroundInputs.Reach(all, all, Double.POSITIVE_INFINITY, 0, 0, 0), run);
    }

    /** All of the terrain, with what is in sight of it. */
    Landscape inSight(TerrainSource source, Sight sight, Run run) {
        Envelope all = source.frame().metricBounds();
        Landscape landscape = open(
                source,
                new SurroundInputs.Reach(
                        all, new Envelope(), sight.range(), sight.eyeHeight(), sight.targetHeight(), sight.drop()),
                run);
        if (landscape.surface() instanceof GridSurface grid) {
            double summit = grid.pyramid().highest(grid.pyramid().topLevel(), 0, 0);
            Viewpoint eye = new Viewpoint(0, 0, summit + sight.eyeHeight(), sight.range(), sight.drop());
            surround.checkSeaInSight("The highest cell", eye, sight.targetHeight());
        }
        return landscape;
    }

    private Landscape open(TerrainSource source, SurroundInputs.Reach reach, Run run) {
        double longestEdge = Viewpoint.longestStraightEdge(drop(source.frame(), run));
        Landscape landscape = run.step(
                "terrain",
                SHARE,
                progress -> surround.open(source.surface(null, longestEdge, progress), source.frame(), reach, run));
        Envelope reached = Double.isFinite(reach.range()) ? reach.within(reach.range()) : new Envelope();
        surround.warnOfUnknownGround(landscape, source.frame(), reached, run);
        return landscape;
    }
}
