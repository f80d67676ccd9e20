package org.ridgeline.process.sites;

import org.jspecify.annotations.Nullable;
import org.ridgeline.process.features.ResultTable;

/** The result fields that name a pair: its source or observer, and its target. They follow the geometry. */
public record PairColumns(String firstField, SiteColumns firsts, SiteColumns targets) {
    public ResultTable declare(ResultTable table) {
        return targets.declare(firsts.declare(table, firstField), "target");
    }

    public @Nullable Object[] insert(Site first, @Nullable Site target, @Nullable Object[] row) {
        return firsts.insert(first, 1, targets.insert(target, 1, row));
    }
}
