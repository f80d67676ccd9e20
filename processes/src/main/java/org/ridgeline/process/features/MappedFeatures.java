package org.ridgeline.process.features;

import java.util.function.UnaryOperator;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.feature.collection.BaseSimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureImpl;

/** A view of a layer whose rows are changed as they are read. */
final class MappedFeatures extends BaseSimpleFeatureCollection {
    private final SimpleFeatureCollection source;
    private final UnaryOperator<Object[]> change;

    MappedFeatures(SimpleFeatureCollection source, SimpleFeatureType type, UnaryOperator<Object[]> change) {
        super(type);
        this.source = source;
        this.change = change;
    }

    @Override
    public int size() {
        return source.size();
    }

    @Override
    public SimpleFeatureIterator features() {
        SimpleFeatureIterator rows = source.features();
        return new SimpleFeatureIterator() {
            @Override
            public boolean hasNext() {
                return rows.hasNext();
            }

            @Override
            public SimpleFeature next() {
                SimpleFeature row = rows.next();
                return new SimpleFeatureImpl(
                        change.apply(row.getAttributes().toArray()), getSchema(), row.getIdentifier(), false);
            }

            @Override
            public void close() {
                rows.close();
            }
        };
    }
}
