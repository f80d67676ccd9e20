package org.ridgeline.process;

import java.util.Map;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;
import org.geotools.feature.NameImpl;
import org.geotools.process.factory.AnnotatedBeanProcessFactory;
import org.geotools.text.Text;
import org.ridgeline.process.definition.Inputs;
import org.ridgeline.process.definition.Invocation;
import org.ridgeline.process.visibility.RenderedViewshed;

/** Offers the processes to GeoTools, in the namespace {@code ridgeline}. */
public final class RidgelineProcessFactory extends AnnotatedBeanProcessFactory {
    public static final String NAMESPACE = "ridgeline";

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
                LineOfSightProcess.class,
                VisibilityRasterProcess.class,
                SiteObserversProcess.class,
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

    @Override
    public org.geotools.process.Process create(Name name) {
        Invocation process = invocation(name.getLocalPart());
        return name.getLocalPart().equals("Viewshed") ? new RenderedViewshed(process) : process;
    }

    /** A process in the form that Ridgeline's own hosts call. It is not for other programs. */
    public Invocation invocation(String name) {
        return new Invocation(name, createProcessBean(new NameImpl(NAMESPACE, name)), method(name), new GisTypes());
    }
}
