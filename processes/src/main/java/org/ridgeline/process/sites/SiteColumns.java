package org.ridgeline.process.sites;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.ResultTable;

/** The result fields that name a site: its feature's id, which of its points it is, and the fields that are kept. */
public final class SiteColumns {
    private final Class<?> idType;
    private final boolean sampled;
    private final List<Layer.Field> kept;
    private final List<Class<?>> keptTypes;

    /** The sites are of the layer. */
    public SiteColumns(Layer layer, Collection<Site> sites) {
        idType = Layer.typeOfIds(sites.stream().map(site -> site.row().id()));
        sampled = sites.stream().anyMatch(site -> site.sample() > 0);
        kept = layer.kept();
        keptTypes = kept.stream().<Class<?>>map(layer::typeInResults).toList();
    }

    /** Adds the id's field, {@code sample} where that is needed, and the kept ones. A target's begin with {@code t_}. */
    public ResultTable declare(ResultTable table, String idField) {
        String prefix = idField.equals("target") ? "t_" : "";
        table.field(idField, idType);
        if (sampled) {
            table.field(prefix + "sample", Integer.class);
        }
        IntStream.range(0, kept.size())
                .forEach(i -> table.usersField(prefix + kept.get(i).name(), keptTypes.get(i)));
        return table;
    }

    /** A row with a site's values put in at a place; nulls for no site. */
    public @Nullable Object[] insert(@Nullable Site site, int at, @Nullable Object[] row) {
        int added = 1 + (sampled ? 1 : 0) + kept.size();
        @Nullable Object[] values = Arrays.copyOf(row, row.length + added);
        System.arraycopy(row, at, values, at + added, row.length - at);
        if (site == null) {
            Arrays.fill(values, at, at + added, null);
            return values;
        }
        values[at] = site.row().id();
        if (sampled) {
            values[at + 1] = Math.max(1, site.sample());
        }
        for (int i = 0; i < kept.size(); i++) {
            values[at + added - kept.size() + i] = kept.get(i).as(keptTypes.get(i), site.row());
        }
        return values;
    }
}
