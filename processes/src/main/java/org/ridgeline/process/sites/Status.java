package org.ridgeline.process.sites;

import org.ridgeline.process.features.UnusableFeatureException;

/** The values of a result's {@code status} that several processes give. The others name an unusable end: {@link UnusableFeatureException}. */
public final class Status {
    public static final String OK = "ok";
    public static final String UNREACHABLE = "unreachable";
    public static final String OUT_OF_RANGE = "outOfRange";
    public static final String OUT_OF_VIEW = "outOfView";

    private Status() {}
}
