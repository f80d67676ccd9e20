package org.ridgeline.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ridgeline.process.Samples.dem;
import static org.ridgeline.process.Samples.points;

import java.lang.reflect.Executable;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.geotools.api.feature.type.Name;
import org.geotools.data.util.DefaultProgressListener;
import org.geotools.process.ProcessException;
import org.geotools.process.Processors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ridgeline.engine.Parallel;
import org.ridgeline.process.definition.DataKind;
import org.ridgeline.process.definition.Input;
import org.ridgeline.process.definition.ProcessSpec;

/** What holds for every process. */
class ContractTest {
    static Stream<Name> processes() {
        return new RidgelineProcessFactory().getNames().stream();
    }

    @ParameterizedTest
    @MethodSource("processes")
    void isFoundAndDescribed(Name name) {
        assertThat(Processors.createProcessFactory(name)).isInstanceOf(RidgelineProcessFactory.class);
        assertThat(Processors.getResultInfo(name, null).keySet()).startsWith("result", "report");
        assertThat(Processors.getParameterInfo(name).values())
                .allSatisfy(input -> assertThat(input.description.toString()).endsWith("."));
    }

    @ParameterizedTest
    @MethodSource("processes")
    void itsDeclarationsNameWhatItHas(Name name) {
        ProcessSpec process = Processes.named(name.getLocalPart());
        assertThat(Stream.concat(
                        Stream.of(process.declared().basics()),
                        process.alternatives().stream().flatMap(List::stream)))
                .isSubsetOf(process.inputs().keySet());
        assertThat(process.outputs().values())
                .filteredOn(output ->
                        output.kind() == DataKind.RASTER || !output.field().isEmpty())
                .allSatisfy(output -> assertThat(output.unit()).isNotEmpty());
        assertNullableWhereOptional(process.execute());
    }

    private static void assertNullableWhereOptional(Executable owner) {
        for (java.lang.reflect.Parameter parameter : owner.getParameters()) {
            Input input = parameter.getAnnotation(Input.class);
            if (parameter.getType().isRecord()) {
                assertNullableWhereOptional(parameter.getType().getDeclaredConstructors()[0]);
            } else if (input != null) {
                assertThat(parameter.getAnnotatedType().isAnnotationPresent(Nullable.class))
                        .as(parameter.getName())
                        .isEqualTo(!input.required() && input.preset().isEmpty());
            }
        }
    }

    @Test
    void inputsAreChecked() {
        Object dem = dem(Samples::flat);
        Object eye = points(0, 0);
        Call.assertRefused("`observers` is missing", "Horizon", "dem", dem);
        Call.assertRefused("one of `dem`, `tin`", "Viewshed", "observers", eye);
        Call.assertRefused("no input named eye", "Viewshed", "dem", dem, "observers", eye, "eye", 2);
        Call.assertRefused(
                "`targetHeight` must be at least 0", "Viewshed", "dem", dem, "observers", eye, "targetHeight", -1);
        Call.assertRefused(
                "must be a number, not tall", "Viewshed", "dem", dem, "observers", eye, "observerHeight", "tall");
        Call.assertRefused("`north` must be one of", "Viewshed", "dem", dem, "observers", eye, "north", "up");
        Call.assertRefused(
                "has no field mast", "Viewshed", "dem", dem, "observers", eye, "observerHeightField", "mast");
        Call.assertRefused("all nodata", "Viewshed", "dem", dem((x, y) -> Double.NaN), "observers", eye);
    }

    @Test
    void progressRisesToTheEnd() {
        List<Float> seen = new ArrayList<>();
        DefaultProgressListener listener = new DefaultProgressListener() {
            @Override
            public void progress(float percent) {
                seen.add(percent);
            }
        };
        Call.execute("Viewshed", listener, "dem", dem(Samples::hills), "observers", points(0, 0, 100, 50, -200, 30));
        assertThat(seen).hasSizeGreaterThan(1).isSorted().endsWith(100f);
        assertThat(listener.isCompleted()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Viewshed", "Horizon", "HorizonProfile", "VisibilityRaster"})
    void cancellingStopsTheWork(String process) {
        DefaultProgressListener listener = new DefaultProgressListener() {
            @Override
            public void progress(float percent) {
                super.progress(percent);
                setCanceled(percent > 15);
            }
        };
        Object road = Samples.layer("", "LINESTRING (-400 -400, 400 400)");
        assertThatThrownBy(() ->
                        Call.execute(process, listener, "dem", dem(Samples::hills), "observers", road, "spacing", 0.1))
                .isInstanceOf(ProcessException.class)
                .hasCauseInstanceOf(CancellationException.class);
        assertThat(listener.getProgress()).isLessThan(90);
    }

    @Test
    void threadsDoNotChangeResults() {
        List<List<Object>> results = new ArrayList<>();
        try {
            for (String threads : List.of("1", "5")) {
                System.setProperty(Parallel.THREADS, threads);
                results.add(Call.of(
                                "Viewshed",
                                "dem",
                                dem(Samples::hills),
                                "observers",
                                Samples.layer("", "LINESTRING (-390 -300, 380 390)"))
                        .column("the_geom"));
            }
        } finally {
            System.clearProperty(Parallel.THREADS);
        }
        assertThat(results.get(0)).hasSize(12).isEqualTo(results.get(1));
    }
}
