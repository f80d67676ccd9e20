package org.ridgeline.server;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ridgeline.server.map.Basemap;

/**
 * Where a server listens, what it serves, and its limits. Those on work are the processes' own {@code Limit}s.
 *
 * @param port 0 for any that is free
 * @param data the folder whose files are the layers
 * @param maxJobs how many may run or wait
 * @param publicUrl where clients find it, if that is behind a proxy
 */
public record Settings(
        String host,
        int port,
        @Nullable Path data,
        int maxRequestMegabytes,
        int maxJobs,
        @Nullable String publicUrl,
        Optional<Basemap> basemap) {
    /** With no basemap on the map page. */
    public Settings(
            String host,
            int port,
            @Nullable Path data,
            int maxRequestMegabytes,
            int maxJobs,
            @Nullable String publicUrl) {
        this(host, port, data, maxRequestMegabytes, maxJobs, publicUrl, Optional.empty());
    }

    /** The same with no proxy. */
    public Settings(String host, int port, @Nullable Path data, int maxRequestMegabytes, int maxJobs) {
        this(host, port, data, maxRequestMegabytes, maxJobs, null);
    }
}
