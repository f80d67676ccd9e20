package org.ridgeline.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.storage.SectionFile;
import org.ridgeline.engine.storage.SectionWriter;
import org.ridgeline.engine.volume.Tetrahedra;
import org.ridgeline.engine.volume.VolumeWriter;

/** GeoServer's contract with the jar that is shipped. */
class PluginJarTest {
    private static final Path JAR = Path.of(System.getProperty("ridgeline.plugin"));

    @Test
    void holdsOnlyOwnClassesAndNamesNoJaiType() throws IOException {
        try (ZipFile jar = new ZipFile(JAR.toFile())) {
            List<? extends ZipEntry> classes = jar.stream()
                    .filter(entry -> entry.getName().endsWith(".class"))
                    .toList();
            assertThat(classes)
                    .hasSizeGreaterThan(200)
                    .allMatch(entry -> entry.getName().startsWith("org/ridgeline/"));
            for (ZipEntry entry : classes) {
                assertThat(new String(jar.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1))
                        .as(entry.getName())
                        .doesNotContain(
                                "javax/media/jai",
                                "com/sun/media",
                                "it/geosolutions",
                                "org/jaitools",
                                "org/eclipse/imagen");
            }
        }
    }

    @Test
    void everyProcessRunsBesideGeoToolsAlone(@TempDir Path store) throws Exception {
        // One cell round the sample requests stands for their model.
        Tetrahedra cell = new Tetrahedra(
                new double[] {7e5, 4e6, -9e3, 9e5, 4e6, -9e3, 7e5, 4.2e6, -9e3, 7e5, 4e6, 9e4},
                new int[] {0, 1, 2, 3},
                Map.of());
        SectionWriter.write(store.resolve("synthetic_layers.rvol"), SectionFile.Kind.VOLUME, out -> {
            out.put("crs", List.of(""));
            VolumeWriter.write(out, cell, 4, VolumeWriter.Layout.SEPARATORS, Progress.NONE);
        });
        System.setProperty("ridgeline.store", store.toString());
        List<URL> path = new ArrayList<>(List.of(JAR.toUri().toURL()));
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, 0)) {
            if (Path.of(entry)
                    .getFileName()
                    .toString()
                    .matches("test-classes|(geotools-wrapper|jts-core|commons-|GeographicLib).*")) {
                path.add(Path.of(entry).toUri().toURL());
            }
        }
        ClassLoader own = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader webapp =
                new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            Thread.currentThread().setContextClassLoader(webapp);
            List<?> done = (List<?>) ((Callable<?>) webapp.loadClass(Host.class.getName())
                            .getConstructor()
                            .newInstance())
                    .call();
            int requests = JAR.resolveSibling("../requests").toFile().list().length;
            assertThat(done.subList(0, requests))
                    .allMatch(line -> line.toString().matches("\\w+ gives [1-9].*"));
            assertThat(done.subList(requests, done.size()))
                    .hasSize(JAR.resolveSibling("../styles")
                            .toFile()
                            .list((folder, name) -> name.startsWith("live-"))
                            .length)
                    .allMatch(line -> line.toString().matches("live-\\S+ draws [1-9]\\d* features"));
        } finally {
            Thread.currentThread().setContextClassLoader(own);
        }
    }
}
