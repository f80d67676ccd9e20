package org.ridgeline.server;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.jetty.http.HttpHeader;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;

/**
 * Where clients find the server, and so which callers it answers. Forwarded headers count for nothing, as any client can
 * send them.
 *
 * @param proxy the public URL, which ends in a slash
 */
record Address(boolean loopbackOnly, Optional<URI> proxy) {
    static Optional<URI> parseProxy(@Nullable String publicUrl) {
        if (publicUrl == null) {
            return Optional.empty();
        }
        String advice = "`publicUrl` must be like https://example.org/terrain/, not " + publicUrl + ".";
        try {
            URI url = new URI(publicUrl.endsWith("/") ? publicUrl : publicUrl + "/");
            if (!publicUrl.matches("(?i)https?://[^?#@]+") || url.getHost() == null) {
                throw new BadInputException(advice);
            }
            return Optional.of(url);
        } catch (URISyntaxException e) {
            throw new BadInputException(advice, e);
        }
    }

    /** The URL of the WPS, for the links in its documents. */
    String endpoint(Exchange http) {
        return proxy.map(URI::toString).orElse(http.origin() + "/") + "wps";
    }

    /**
     * The request's path within the server. A proxy may take the public URL's own path off, or leave it on, and a route may
     * begin like that path.
     */
    String route(Exchange http, Predicate<String> isRoute) {
        String prefix = proxy.map(URI::getPath).orElse("/");
        String path = http.path();
        return path.startsWith(prefix) && !isRoute.test(path) ? path.substring(prefix.length() - 1) : path;
    }

    /** A page from elsewhere must not drive a server on this machine, neither directly nor under a name that it rebinds. */
    void checkCaller(Exchange http, String route) {
        String page = http.request().getHeaders().get(HttpHeader.ORIGIN);
        boolean foreignPage = page != null && !isOwnPage(page, http)
                || "cross-site".equals(http.request().getHeaders().get("Sec-Fetch-Site")) && !route.equals("/");
        if (foreignPage
                || loopbackOnly
                        && !isOwnHost(String.valueOf(http.request().getHttpURI().getHost()))) {
            throw new OwsException(
                    403,
                    "NoApplicableCode",
                    "",
                    "This server answers only its own pages, and only under its own address."
                            + (proxy.isEmpty() ? " Behind a proxy, start it with --public-url." : ""));
        }
    }

    private boolean isOwnPage(String origin, Exchange http) {
        return origin.replaceFirst("^https:", "http:").equals(http.origin())
                || proxy.map(Address::originOf).filter(origin::equals).isPresent();
    }

    private boolean isOwnHost(String host) {
        return host.matches("(?i)localhost|127(\\.\\d+){3}|\\[::1]")
                || proxy.map(URI::getHost).filter(host::equalsIgnoreCase).isPresent();
    }

    /** As a browser spells it: in lower case, and without the scheme's usual port. */
    private static String originOf(URI url) {
        return (url.getScheme() + "://" + url.getAuthority())
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^(http://.*):80$", "$1")
                .replaceFirst("^(https://.*):443$", "$1");
    }
}
