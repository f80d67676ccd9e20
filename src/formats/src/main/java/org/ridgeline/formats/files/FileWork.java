package org.ridgeline.formats.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.SQLException;
import org.ridgeline.engine.BadInputException;

/** Work on one file, whose failure is told with the name by which the user knows that file. */
@FunctionalInterface
public interface FileWork<T> {
    T run() throws IOException, SQLException;

    static <T> T reading(Object name, FileWork<T> work) {
        return attempt(work, name + ": ", name + " cannot be read: ");
    }

    static <T> T writing(Object name, FileWork<T> work) {
        return attempt(work, name + " cannot be written. ", name + " cannot be written: ");
    }

    private static <T> T attempt(FileWork<T> work, String beforeRefusal, String beforeFault) {
        try {
            return work.run();
        } catch (BadInputException e) {
            throw new BadInputException(beforeRefusal + e.getMessage(), e);
        } catch (IOException | UncheckedIOException | SQLException e) {
            throw new BadInputException(beforeFault + ErrorText.describe(e), e);
        }
    }
}
