package org.ridgeline.process.features;

/** The values of a result's {@code status} that several processes give. The others name an unusable end: {@link Unusable}. */
public final class Status {
    public static final String OK = "ok";
    public static final String UNREACHABLE = "unreachable";
    public static final String OUT_OF_RANGE = "outOfRange";
    public static final String OUT_OF_VIEW = "outOfView";

    private Status() {}
}
