package org.ridgeline.formats.files;

import org.ridgeline.engine.BadInputException;

/** A file that may well be sound, in a format or a variant of one that only GDAL reads. */
public final class ForeignFormatException extends BadInputException {
    public ForeignFormatException(String message) {
        super(message);
    }
}
