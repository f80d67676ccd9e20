package org.ridgeline.server;

import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.Callback;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.formats.files.ErrorText;

/** The WPS at {@code /wps} and the map page at {@code /}, on embedded Jetty. */
public final class WebServer implements AutoCloseable {
    private final Server jetty = new Server();
    private final ServerConnector connector;
    private final Layers layers;
    private final Jobs jobs;
    private final Consumer<Throwable> log;

    /** Starts to listen. Warnings are about the layers, and the log gets bugs. */
    public WebServer(Settings settings, Consumer<String> warn, Consumer<Throwable> log) {
        this.log = log;
        Optional<URI> proxy = Address.parseProxy(settings.publicUrl());
        HttpConfiguration http = new HttpConfiguration();
        http.setSendServerVersion(false);
        connector = new ServerConnector(jetty, new HttpConnectionFactory(http));
        connector.setHost(settings.host());
        connector.setPort(settings.port());
        jetty.addConnector(connector);
        layers = new Layers(settings.data(), warn);
        try {
            Address address = new Address(InetAddress.getAllByName(settings.host())[0].isLoopbackAddress(), proxy);
            connector.open();
            jobs = new Jobs(layers, settings.maxJobs(), log);
            Wps wps = new Wps(jobs, settings.maxRequestMegabytes());
            MapPage page = new MapPage(layers, jobs, settings.basemap());
            jetty.setHandler(new Handler.Abstract() {
                @Override
                public boolean handle(Request request, Response response, Callback callback) throws IOException {
                    answer(new Exchange(request, response), address, wps, page);
                    callback.succeeded();
                    return true;
                }
            });
            jetty.start();
        } catch (Exception e) {
            throw new BadInputException(
                    "The server cannot listen on " + settings.host() + ":" + settings.port() + ": "
                            + ErrorText.describe(e),
                    e);
        }
    }

    public int port() {
        return connector.getLocalPort();
    }

    public void join() throws InterruptedException {
        jetty.join();
    }

    @Override
    public void close() {
        jobs.close();
        layers.close();
        try {
            jetty.stop();
        } catch (Exception e) {
            log.accept(e);
        }
    }

    private void answer(Exchange http, Address address, Wps wps, MapPage page) throws IOException {
        try {
            String route = address.route(http, page::has);
            address.checkCaller(http, route);
            if (route.equals("/wps")) {
                wps.answer(address.endpoint(http), http);
            } else {
                page.answer(route, http);
            }
        } catch (RuntimeException | OutOfMemoryError failure) {
            if (http.response().isCommitted()) {
                throw failure;
            }
            OwsException refusal = OwsException.of(failure, log);
            http.sendXml(refusal.status, refusal::writeTo);
        }
    }
}
