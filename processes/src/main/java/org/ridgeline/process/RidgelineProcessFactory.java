package org.ridgeline.process;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;
import org.geotools.feature.NameImpl;
import org.geotools.process.factory.AnnotatedBeanProcessFactory;
import org.geotools.text.Text;
import org.jspecify.annotations.Nullable;
import org.ridgeline.process.definition.Inputs;
import org.ridgeline.process.definition.Invocation;

/** Offers the processes to GeoTools, in the namespace {@code ridgeline}. */
public final class RidgelineProcessFactory extends AnnotatedBeanProcessFactory {
    public static final String NAMESPACE = "ridgeline";

    /** The processes that styles get from {@link RidgelineFunctionFactory}. */
    static final List<Name> IN_STYLES = Stream.of("Viewshed", "Horizon", "ServiceArea")
            .<Name>map(process -> new NameImpl(NAMESPACE, process))
            .toList();

    /** The one that Ridgeline's own hosts use. GeoTools makes another. */
    public static final RidgelineProcessFactory PROCESSES = new RidgelineProcessFactory();

    public RidgelineProcessFactory() {
        super(
                Text.text("Ridgeline"),
                NAMESPACE,
                TriangulateProcess.class,
                ViewshedProcess.class,
                HorizonProcess.class,
                HorizonProfileProcess.class,
                PanoramaProcess.class,
                LineOfSightProcess.class,
                VisibilityRasterProcess.class,
                SiteObserversProcess.class,
                TotalViewshedProcess.class,
                ShadowProcess.class,
                SunlightProcess.class,
                SunHoursProcess.class,
                SkyViewProcess.class,
                GeodesicPathProcess.class,
                GeodesicDistanceProcess.class,
                LeastCostPathProcess.class,
                CorridorProcess.class,
                PartitionProcess.class,
                PrepareTerrainProcess.class,
                PrepareRoutingProcess.class,
                RouteProcess.class,
                DistanceMatrixProcess.class,
                ServiceAreaProcess.class,
                VolumeSectionProcess.class,
                VolumeBoxProcess.class,
                VolumeProbeProcess.class);
    }

    @Override
    public Map<String, Parameter<?>> getParameterInfo(Name name) {
        return Inputs.describe(method(name.getLocalPart()));
    }

    /** GeoTools makes a function of each process that has a required output, and that would take the name of ours. */
    @Override
    public Map<String, Parameter<?>> getResultInfo(Name name, @Nullable Map<String, Object> inputs) {
        Map<String, Parameter<?>> outputs = new LinkedHashMap<>(super.getResultInfo(name, inputs));
        if (IN_STYLES.contains(name)) {
            outputs.replaceAll((key, output) -> new Parameter<>(
                    key, output.type, output.title, output.description, false, 0, 1, null, output.metadata));
        }
        return outputs;
    }

    @Override
    public org.geotools.process.Process create(Name name) {
        return invocation(name.getLocalPart());
    }

    /** A process in the form that Ridgeline's own hosts call. It is not for other programs. */
    public Invocation invocation(String name) {
        return new Invocation(name, createProcessBean(new NameImpl(NAMESPACE, name)), method(name), new GisTypes());
    }
}
