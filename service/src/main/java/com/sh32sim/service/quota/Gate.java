package com.sh32sim.service.quota;

import com.sh32sim.service.tenant.Owner;
import com.sh32sim.service.tenant.Rotation;
import com.sh32sim.service.web.Refusal.Reason;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** A number of places, which go to the tenants and users who wait for one in turn. */
final class Gate {
    private static final Duration RETRY = Duration.ofSeconds(20);

    private enum State {
        NEW,
        WAITING,
        INSIDE,
        GONE
    }

    private final Rotation<Pass> waiting = new Rotation<>();
    private final Duration longestWait;
    private final String whyBusy;
    private int free;

    Gate(int places, Duration longestWait, String whyBusy) {
        this.longestWait = longestWait;
        this.whyBusy = whyBusy;
        free = places;
    }

    Pass passFor(Owner owner) {
        return new Pass(owner);
    }

    /** Good for one stay. It must be closed, whether or not it got in. */
    final class Pass implements AutoCloseable {
        private final CompletableFuture<Void> admitted = new CompletableFuture<>();
        private final Owner owner;
        private State state = State.NEW;

        private Pass(Owner owner) {
            this.owner = owner;
        }

        /** Joins the line, unless it has, and completes once inside. */
        Mono<Void> enter() {
            Mono<Void> refused =
                    Mono.error(() -> Reason.UNAVAILABLE.because(whyBusy).retryAfter(RETRY));
            return Mono.defer(() -> {
                join();
                return isInside()
                        ? Mono.empty()
                        : Mono.fromFuture(admitted, true).timeout(longestWait, refused);
            });
        }

        boolean isInside() {
            synchronized (Gate.this) {
                return state == State.INSIDE;
            }
        }

        @Override
        public void close() {
            synchronized (Gate.this) {
                if (state == State.INSIDE) {
                    free++;
                } else if (state == State.WAITING) {
                    waiting.remove(owner, this);
                }
                state = State.GONE;
            }
            admitNext();
        }

        private void join() {
            synchronized (Gate.this) {
                if (state == State.NEW) {
                    state = State.WAITING;
                    waiting.add(owner, this);
                }
            }
            admitNext();
        }
    }

    /** The request goes on in this thread, so it is told outside the lock. */
    private void admitNext() {
        Pass next = takePlace();
        if (next != null) {
            next.admitted.complete(null);
        }
    }

    private synchronized @Nullable Pass takePlace() {
        if (free == 0 || waiting.isEmpty()) {
            return null;
        }
        free--;
        Pass next = waiting.next();
        next.state = State.INSIDE;
        return next;
    }
}
