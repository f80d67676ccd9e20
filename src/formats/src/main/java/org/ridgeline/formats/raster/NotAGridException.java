package org.ridgeline.formats.raster;

import org.ridgeline.engine.BadInputException;

/** Text that is something other than a grid, such as scattered points or notes, as opposed to a damaged grid. */
public final class NotAGridException extends BadInputException {
    NotAGridException(String message) {
        super(message);
    }
}
