package org.ridgeline.process.terrain;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ridgeline.process.features.Table;

/** The result fields that name a pair: its source or observer, and its target. They follow the geometry. */
public final class PairColumns {
    private final String firstField;
    private final SiteColumns firsts;
    private final SiteColumns targets;

    public PairColumns(String firstField, List<Site> firsts, List<Site> targets) {
        this.firstField = firstField;
        this.firsts = new SiteColumns(firsts);
        this.targets = new SiteColumns(targets);
    }

    public Table declare(Table table) {
        return targets.declare(firsts.declare(table, firstField), "target");
    }

    public @Nullable Object[] insert(Site first, Site target, @Nullable Object[] row) {
        return firsts.insert(first, 1, targets.insert(target, 1, row));
    }
}
