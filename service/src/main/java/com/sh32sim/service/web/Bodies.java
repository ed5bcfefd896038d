package com.sh32sim.service.web;

import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferLimitException;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.core.io.buffer.DefaultDataBufferFactory;
import org.springframework.http.server.reactive.ServerHttpRequest;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Reads request bodies whatever their declared type, as curl calls everything a form. */
public final class Bodies {
    /** The limit on a WebSocket message, and on a body that carries no file. */
    public static final int MAX_BYTES = 256 << 10;

    /** The limit on a body that carries the text of boards, preloads and scenarios. */
    public static final int MAX_FILES_BYTES = 12 << 20;

    private Bodies() {}

    public static Mono<Fields> fields(ServerHttpRequest request) {
        return fields(request, MAX_BYTES);
    }

    public static Mono<Fields> fields(ServerHttpRequest request, int limit) {
        return bytes(request, limit).map(body -> Fields.of(Fields.parse(body), "The body"));
    }

    public static Mono<byte[]> bytes(ServerHttpRequest request, int limit) {
        long length = request.getHeaders().getContentLength();
        if (length > limit) {
            return Mono.error(tooLarge(limit));
        }
        if (limit > MAX_BYTES && (length < 0 || length > MAX_BYTES)) {
            return Intake.of(request).read(request.getBody(), length, limit);
        }
        // Unlike the server's buffer, a copy comes to no harm if it is released twice when the body is refused.
        return join(
                request.getBody().map(piece -> DefaultDataBufferFactory.sharedInstance.wrap(consume(piece))), limit);
    }

    public static Mono<byte[]> join(Flux<DataBuffer> content, int limit) {
        return DataBufferUtils.join(content, limit)
                .map(Bodies::consume)
                .defaultIfEmpty(new byte[0])
                .onErrorMap(DataBufferLimitException.class, exceeded -> tooLarge(limit));
    }

    /** Copies a buffer, and releases it. */
    public static byte[] consume(DataBuffer buffer) {
        byte[] bytes = copy(buffer);
        DataBufferUtils.release(buffer);
        return bytes;
    }

    public static byte[] copy(DataBuffer buffer) {
        byte[] bytes = new byte[buffer.readableByteCount()];
        buffer.read(bytes);
        return bytes;
    }

    public static Refusal tooLarge(int limit) {
        return Refusal.Reason.TOO_LARGE.because("The body is larger than the limit of " + limit + " bytes.");
    }
}
