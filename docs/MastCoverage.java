import java.io.File;
import java.util.Map;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.NameImpl;
import org.geotools.gce.geotiff.GeoTiffReader;
import org.geotools.process.Processors;

/** Run with: java -cp "$(./ridgeline classpath)" docs/MastCoverage.java test-data/jacksboro.tif */
public class MastCoverage {
    public static void main(String[] arguments) throws Exception {
        var dem = new GeoTiffReader(new File(arguments[0])).read(null);
        var type = DataUtilities.createType("masts", "the_geom:Point:srid=4326");
        var masts = DataUtilities.collection(DataUtilities.createFeature(type, "1=POINT (-84.25 36.6)"));

        Map<String, Object> outputs = Processors.createProcess(new NameImpl("ridgeline", "Viewshed"))
                .execute(Map.of("dem", dem, "observers", masts, "observerHeight", 30), null);

        var seen = DataUtilities.first((SimpleFeatureCollection) outputs.get("result"));
        System.out.println("The mast sees " + Math.round((Double) seen.getAttribute("area") / 1e5) / 10.0 + " km2.");
        System.exit(0);
    }
}
