package org.ridgeline.formats.files;

import java.io.EOFException;
import java.nio.BufferUnderflowException;
import java.nio.file.AccessDeniedException;
import java.util.List;

/** Puts the failures of files and libraries into words. */
public final class ErrorText {
    private static final int MOST_LISTED = 12;

    private ErrorText() {}

    /** Names with commas; the first dozen, of many. */
    public static String list(List<String> names) {
        return String.join(", ", names.subList(0, Math.min(names.size(), MOST_LISTED)))
                + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "");
    }

    /** The end of a sentence that says why. */
    public static String describe(Throwable fault) {
        Throwable root = fault;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        if (root instanceof AccessDeniedException) {
            return "permission is denied.";
        }
        if (root instanceof EOFException || root instanceof BufferUnderflowException) {
            return "it is cut short.";
        }
        // These speak of a decoder's arrays, and say nothing to the file's owner.
        boolean isInternal = root instanceof IndexOutOfBoundsException
                || root instanceof NegativeArraySizeException
                || root instanceof NullPointerException
                || root instanceof ClassCastException
                || root instanceof ArithmeticException;
        String message = isInternal || root.getMessage() == null
                ? "it is damaged"
                : root.getMessage().lines().findFirst().orElse("");
        return message.endsWith(".") || message.endsWith("!") ? message : message + ".";
    }
}
