package org.ridgeline.process.workspace;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ridgeline.process.definition.Run;

/**
 * What one job holds: its claim on the heap, which all jobs share, the data that it has opened, and what is to be closed
 * after it. A workspace belongs to the thread that opened it, so that a reader deep in the job finds it too.
 *
 * <p>A host that writes the results opens one round the whole request. GeoTools and scripts read results after the
 * process has returned, so their runs get one that closes no file, and a file closes when no result refers to it.
 */
public final class Workspace implements AutoCloseable {
    private static final ThreadLocal<@Nullable Workspace> CURRENT = new ThreadLocal<>();

    /** The latest first, so that a file is closed before its temporary folder goes. */
    private final Deque<Runnable> closers = new ArrayDeque<>();

    private final Map<Class<?>, Object> opened = new HashMap<>();
    private final HeapBudget.Claim heap = new HeapBudget.Claim();
    private final @Nullable Workspace outer = CURRENT.get();
    private final boolean closesFiles;
    private final Runnable stopIfAsked;
    private boolean canStartOver;

    private Workspace(boolean closesFiles, Runnable stopIfAsked) {
        this.closesFiles = closesFiles;
        this.stopIfAsked = stopIfAsked;
    }

    /** Opens this thread's. While the job waits for others, it calls an action that throws if it is to stop. */
    public static Workspace open(Runnable stopIfAsked) {
        return new Workspace(true, stopIfAsked).enter();
    }

    private Workspace enter() {
        CURRENT.set(this);
        return this;
    }

    /** Outside a job, one that claims nothing and closes nothing. */
    public static Workspace current() {
        return Objects.requireNonNullElseGet(CURRENT.get(), () -> new Workspace(false, () -> {}));
    }

    /** Runs a process. If it has to give way to another job for memory, it starts over when there is room for it. */
    public static <T> T attempt(Run run, Supplier<T> process) {
        Workspace workspace = CURRENT.get();
        if (workspace != null) {
            return workspace.untilDone(process);
        }
        try (Workspace own = new Workspace(false, run::stopIfAsked).enter()) {
            return own.untilDone(process);
        }
    }

    private <T> T untilDone(Supplier<T> process) {
        boolean before = canStartOver;
        canStartOver = true;
        try {
            while (true) {
                try {
                    return process.get();
                } catch (HeapBudget.GivesWay contended) {
                    opened.clear();
                    heap.release();
                    heap.raiseTo(contended.wanted, stopIfAsked);
                }
            }
        } finally {
            canStartOver = before;
        }
    }

    /** Only a process claims the heap, as nothing else could start over. */
    void claim(double bytes) {
        if (canStartOver) {
            heap.raiseTo((long) bytes, stopIfAsked);
        }
    }

    /** One that holds memory must not wait for another job, which may be waiting for that memory. */
    boolean mayWait() {
        return heap.isEmpty();
    }

    void stopIfAsked() {
        stopIfAsked.run();
    }

    /** Notes the terrain, the roads or the mesh that the job works on, so that its picture need not open them again. */
    public <T> T worksOn(Class<T> type, T data) {
        opened.put(type, data);
        return data;
    }

    public <T> Optional<T> find(Class<T> type) {
        return Optional.ofNullable(type.cast(opened.get(type)));
    }

    public void onClose(Runnable closer) {
        if (closesFiles) {
            closers.push(closer);
        }
    }

    @Override
    public void close() {
        CURRENT.set(outer);
        heap.release();
        closers.forEach(Runnable::run);
    }
}
