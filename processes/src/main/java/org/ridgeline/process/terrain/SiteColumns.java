package org.ridgeline.process.terrain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.Table;

/** The result fields that name a site: its feature's id and, where features stand for several points, which one. */
public final class SiteColumns {
    private final Class<?> idType;
    private final boolean sampled;

    public SiteColumns(Collection<Site> sites) {
        idType = Layer.typeOfIds(sites.stream().map(site -> site.row().id()));
        sampled = sites.stream().anyMatch(site -> site.sample() > 0);
    }

    /** Adds the id's field, and {@code sample} or for a target {@code t_sample} where that is needed. */
    public Table declare(Table table, String idField) {
        table.field(idField, idType);
        return sampled ? table.field(idField.equals("target") ? "t_sample" : "sample", Integer.class) : table;
    }

    /** A row with a site's values put in at a place. */
    public @Nullable Object[] insert(Site site, int at, @Nullable Object[] row) {
        List<@Nullable Object> values = new ArrayList<>(Arrays.asList(row));
        values.addAll(
                at,
                sampled
                        ? List.of(site.row().id(), Math.max(1, site.sample()))
                        : List.of(site.row().id()));
        return values.toArray();
    }
}
