package org.ridgeline.process.features;

/** One feature cannot be used, though the others can. */
public final class UnusableFeatureException extends Exception {
    private final String cause;
    private final String status;

    /** The cause continues a sentence that names the feature. The status ends one such as {@code targetOnVoid}. */
    public UnusableFeatureException(String cause, String status) {
        super(null, null, false, false);
        this.cause = cause;
        this.status = status;
    }

    public UnusableFeatureException(String cause) {
        this(cause, "Invalid");
    }

    @Override
    public String getMessage() {
        return cause;
    }

    public String status() {
        return status;
    }
}
