package org.ridgeline.engine;

import java.util.Locale;

/** A fault in what the user gave us. The message names the cause and is fit to show without a stack trace. */
public class BadInputException extends RuntimeException {
    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** A position as messages write it: enough digits to find the place, in any locale. */
    public static String place(double x, double y) {
        String format = Math.abs(x) <= 360 && Math.abs(y) <= 90 ? "(%.6f, %.6f)" : "(%.2f, %.2f)";
        return String.format(Locale.ROOT, format, x, y);
    }
}
