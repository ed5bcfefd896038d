package com.sh32sim.service.web;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.springframework.http.HttpStatus;

/** A request that the service will not carry out. The message names the cause, in words for the user. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The kinds of refusal: the {@code code} of a problem document, and a label of the metrics. */
    public enum Reason {
        BAD_REQUEST(HttpStatus.BAD_REQUEST),
        BAD_FIRMWARE(HttpStatus.BAD_REQUEST),
        BAD_SCENARIO(HttpStatus.BAD_REQUEST),
        BAD_CHECKPOINT(HttpStatus.BAD_REQUEST),
        UNAUTHORIZED(HttpStatus.UNAUTHORIZED),
        FORBIDDEN(HttpStatus.FORBIDDEN),
        FOREIGN_HOST(HttpStatus.FORBIDDEN),
        FOREIGN_ORIGIN(HttpStatus.FORBIDDEN),
        NOT_FOUND(HttpStatus.NOT_FOUND),
        METHOD_NOT_ALLOWED(HttpStatus.METHOD_NOT_ALLOWED),
        CONFLICT(HttpStatus.CONFLICT),
        PRECONDITION_FAILED(HttpStatus.PRECONDITION_FAILED),
        TOO_LARGE(HttpStatus.CONTENT_TOO_LARGE),
        BUILD_FAILED(HttpStatus.UNPROCESSABLE_CONTENT),
        QUOTA_EXCEEDED(HttpStatus.TOO_MANY_REQUESTS),
        QUEUE_FULL(HttpStatus.TOO_MANY_REQUESTS),
        GUESS_LIMIT(HttpStatus.TOO_MANY_REQUESTS),
        CLASS_LIMIT(HttpStatus.TOO_MANY_REQUESTS),
        INSTANCE_LIMIT(HttpStatus.TOO_MANY_REQUESTS),
        STREAM_LIMIT(HttpStatus.TOO_MANY_REQUESTS),
        STORAGE_LIMIT(HttpStatus.TOO_MANY_REQUESTS),
        UART_FULL(HttpStatus.TOO_MANY_REQUESTS),
        INTERNAL_ERROR(HttpStatus.INTERNAL_SERVER_ERROR),
        BUILDS_OFF(HttpStatus.SERVICE_UNAVAILABLE),
        UNAVAILABLE(HttpStatus.SERVICE_UNAVAILABLE),
        STORAGE_FULL(HttpStatus.INSUFFICIENT_STORAGE);

        private final HttpStatus status;

        Reason(HttpStatus status) {
            this.status = status;
        }

        HttpStatus status() {
            return status;
        }

        public Refusal because(String cause) {
            return new Refusal(this, cause, Map.of());
        }
    }

    static final String RETRY_AFTER = "retryAfterSeconds";

    private final Reason reason;
    private final transient Map<String, Object> extensions;

    private Refusal(Reason reason, String cause, Map<String, Object> extensions) {
        super(cause, null, false, false);
        this.reason = reason;
        this.extensions = extensions;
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

    /** The same with one more member in its problem document. */
    public Refusal with(String member, Object value) {
        Map<String, Object> extended = new LinkedHashMap<>(extensions);
        extended.put(member, value);
        return new Refusal(reason, String.valueOf(getMessage()), extended);
    }

    /** The same with a {@code Retry-After}, which is rounded up to whole seconds. */
    public Refusal retryAfter(Duration wait) {
        return with(RETRY_AFTER, Math.max(1, wait.plusSeconds(1).minusNanos(1).toSeconds()));
    }

    public Reason reason() {
        return reason;
    }

    Map<String, Object> extensions() {
        return extensions;
    }
}
