package org.ridgeline.server;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.formats.xml.XmlWriter;

/** A refusal, with its OWS exception code and its HTTP status. */
final class OwsException extends RuntimeException {
    final int status;
    final String code;
    final String locator;

    OwsException(int status, String code, String locator, String message) {
        super(message);
        this.status = status;
        this.code = code;
        this.locator = locator;
    }

    static OwsException invalid(String locator, String message) {
        return new OwsException(400, "InvalidParameterValue", locator, message);
    }

    static OwsException missing(String locator) {
        return new OwsException(400, "MissingParameterValue", locator, "`" + locator + "` is missing.");
    }

    static OwsException dismissed() {
        return new OwsException(400, "NoApplicableCode", "executionId", "The job was dismissed.");
    }

    /** The refusal for any failure. A bug is logged, and its details stay out of the answer. */
    static OwsException of(Throwable failure, Consumer<Throwable> log) {
        if (failure instanceof OwsException refusal) {
            return refusal;
        }
        if (failure instanceof BadInputException || failure.getCause() instanceof BadInputException) {
            return invalid("DataInputs", String.valueOf(failure.getMessage()));
        }
        if (failure instanceof CancellationException) {
            return dismissed();
        }
        if (failure instanceof OutOfMemoryError) {
            return new OwsException(
                    503, "NotEnoughStorage", "DataInputs", "This needs more memory than the server has.");
        }
        log.accept(failure);
        return new OwsException(
                500, "NoApplicableCode", "", "This is a bug in Ridgeline. The server's log has the details.");
    }

    void writeTo(XmlWriter xml) {
        xml.open("ows:ExceptionReport", "xmlns:ows", Documents.OWS, "version", "1.0.0")
                .open("ows:Exception", "exceptionCode", code, "locator", locator)
                .leaf("ows:ExceptionText", String.valueOf(getMessage()))
                .close()
                .close();
    }
}
