package org.ridgeline.cli;

import java.util.ArrayList;
import java.util.List;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.geotools.data.util.DefaultProgressListener;
import org.jspecify.annotations.Nullable;

/** Shows a bar on a terminal, and holds warnings back until the bar is gone. */
final class TerminalProgress extends DefaultProgressListener implements AutoCloseable {
    private static final int REDRAW_MILLIS = 100;
    private static final int WIDTH = 72;

    /** A program that drives the command can ask for a line per percent. */
    private static final boolean PRINTS_LINES = "lines".equals(System.getenv("RIDGELINE_PROGRESS"));

    private int printed;
    private final Console console;
    private final List<String> warnings = new ArrayList<>();
    private final @Nullable ProgressBar bar;

    TerminalProgress(String task, Console console) {
        this.console = console;
        bar = !onTerminal()
                ? null
                : new ProgressBarBuilder()
                        .setTaskName(task)
                        .setInitialMax(100)
                        .setStyle(ProgressBarStyle.ASCII)
                        .setUpdateIntervalMillis(REDRAW_MILLIS)
                        .setMaxRenderedLength(WIDTH)
                        .clearDisplayOnFinish()
                        .build();
    }

    @Override
    public void progress(float percent) {
        if (bar != null) {
            bar.stepTo((long) percent);
        } else if (PRINTS_LINES && (int) percent > printed) {
            printed = (int) percent;
            console.err().println("progress: " + printed);
        }
    }

    @Override
    public void warningOccurred(String source, @Nullable String location, String warning) {
        warnings.add(warning);
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
        }
        warnings.forEach(console::warn);
    }

    /** From Java 22 there is a console even when output is redirected, and a method that tells. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean onTerminal() {
        java.io.Console terminal = System.console();
        try {
            return terminal != null
                    && (Runtime.version().feature() < 22
                            || (Boolean) java.io.Console.class
                                    .getMethod("isTerminal")
                                    .invoke(terminal));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }
}
