package com.sh32sim.service.web;

import java.util.Objects;
import java.util.function.Supplier;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.http.server.reactive.ServerHttpRequest;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** A request's way to what costs too much for all requests to do at once. Tenants take turns at it. */
public interface Intake {
    /** Of a request that has a caller, and is no GET. */
    static Intake of(ServerHttpRequest request) {
        return (Intake) Objects.requireNonNull(request.getAttributes().get(Intake.class.getName()));
    }

    /**
     * Reads a body that may be large. A large one takes several times its size to parse and store, so it comes with a
     * turn at the heap, which lasts until the answer begins.
     *
     * @param length as declared, or -1
     */
    Mono<byte[]> read(Flux<DataBuffer> body, long length, int limit);

    /** Parses or validates what was sent, on a thread that may take long, and charges the tenant for it. */
    <T> Mono<T> check(Supplier<T> work);

    /** For a request that has let go of its body, and may now wait for long. */
    void endTurn();
}
