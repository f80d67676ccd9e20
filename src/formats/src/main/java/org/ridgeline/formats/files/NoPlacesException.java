package org.ridgeline.formats.files;

import org.ridgeline.engine.BadInputException;

/** A table that has no coordinates, which some inputs can do without. */
public final class NoPlacesException extends BadInputException {
    public NoPlacesException(String message) {
        super(message);
    }
}
