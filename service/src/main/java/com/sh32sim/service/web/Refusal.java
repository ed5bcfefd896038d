package com.sh32sim.service.web;

import java.util.function.Supplier;
import org.springframework.http.HttpStatus;

/** A request that the service will not carry out. The message names the cause, in words for the user. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The kinds of refusal: the {@code code} of a problem document, and a label of the metrics. */
    public enum Reason {
        BAD_REQUEST(HttpStatus.BAD_REQUEST),
        BAD_FIRMWARE(HttpStatus.BAD_REQUEST),
        FOREIGN_HOST(HttpStatus.FORBIDDEN),
        FOREIGN_ORIGIN(HttpStatus.FORBIDDEN),
        NOT_FOUND(HttpStatus.NOT_FOUND),
        METHOD_NOT_ALLOWED(HttpStatus.METHOD_NOT_ALLOWED),
        CONFLICT(HttpStatus.CONFLICT),
        TOO_LARGE(HttpStatus.CONTENT_TOO_LARGE),
        INSTANCE_LIMIT(HttpStatus.TOO_MANY_REQUESTS),
        STREAM_LIMIT(HttpStatus.TOO_MANY_REQUESTS),
        STORAGE_LIMIT(HttpStatus.TOO_MANY_REQUESTS),
        UART_FULL(HttpStatus.TOO_MANY_REQUESTS),
        INTERNAL_ERROR(HttpStatus.INTERNAL_SERVER_ERROR);

        private final HttpStatus status;

        Reason(HttpStatus status) {
            this.status = status;
        }

        HttpStatus status() {
            return status;
        }

        public Refusal because(String cause) {
            return new Refusal(this, cause);
        }
    }

    private final Reason reason;

    private Refusal(Reason reason, String cause) {
        super(cause, null, false, false);
        this.reason = reason;
    }

    public static Refusal badRequest(String cause) {
        return Reason.BAD_REQUEST.because(cause);
    }

    /** Calls on the engine, which rejects a bad argument with a message meant for the user. */
    public static <T> T ifRejected(Supplier<T> call) {
        try {
            return call.get();
        } catch (IllegalArgumentException rejected) {
            throw badRequest(String.valueOf(rejected.getMessage()));
        }
    }

    /** The same, for a call that takes the value of one key. */
    public static <T> T ifRejected(String key, Supplier<T> call) {
        try {
            return call.get();
        } catch (IllegalArgumentException rejected) {
            throw badRequest(key + ": " + rejected.getMessage());
        }
    }

    Reason reason() {
        return reason;
    }
}
