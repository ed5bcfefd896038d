package com.sh32sim.service.quota;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import com.sh32sim.service.tenant.Owner;
import com.sh32sim.service.web.Bodies;
import com.sh32sim.service.web.Intake;
import com.sh32sim.service.web.Refusal;
import com.sh32sim.service.web.Refusal.Reason;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;
import org.springframework.core.io.buffer.DataBuffer;
import reactor.core.Disposable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/**
 * Shares the heap and the processors between requests. A large body goes to a file as it comes, and asks for its turn
 * at the heap only once it is whole, so a slow client holds nothing that another tenant needs.
 */
final class Intakes {
    static final int ARRIVALS_PER_TENANT = 4;

    private static final long HEAP_BYTES_PER_TURN = 512 << 20;
    private static final int HEAP_BYTES_PER_BODY_BYTE = 12;
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    /** @param longestBatch the time in which each {@link Bodies#MAX_BYTES} of a large body must come */
    record Limits(long heapBytes, int processors, Path folder, Duration longestWait, Duration longestBatch) {
        static Limits ofThisHost() {
            return new Limits(
                    Runtime.getRuntime().maxMemory(),
                    Runtime.getRuntime().availableProcessors(),
                    Path.of(System.getProperty("java.io.tmpdir")),
                    Duration.ofSeconds(60),
                    Duration.ofSeconds(20));
        }
    }

    private final Limits limits;
    private final ObjLongConsumer<String> chargeCpuTime;
    private final LoadingCache<String, Gate> arrivals;
    private final Gate heap;
    private final Gate processors;

    Intakes(Limits limits, ObjLongConsumer<String> chargeCpuTime) {
        this.limits = limits;
        this.chargeCpuTime = chargeCpuTime;
        Duration wait = limits.longestWait();
        // A tenant's gate lives as long as any of its passes.
        arrivals = Caffeine.newBuilder()
                .weakValues()
                .build(tenant -> new Gate(
                        ARRIVALS_PER_TENANT,
                        wait,
                        "The tenant is already sending " + ARRIVALS_PER_TENANT + " large requests."));
        int turns = (int) Math.max(1, limits.heapBytes() / HEAP_BYTES_PER_TURN);
        heap = new Gate(turns, wait, "The service is busy with other large requests.");
        processors = new Gate(limits.processors(), wait, "The service is busy checking other requests.");
    }

    OfRequest open(Owner owner) {
        return new OfRequest(owner);
    }

    final class OfRequest implements Intake {
        private final Owner owner;
        private final Gate.Pass turn;
        private volatile boolean checking;

        private OfRequest(Owner owner) {
            this.owner = owner;
            turn = heap.passFor(owner);
        }

        @Override
        public Mono<byte[]> read(Flux<DataBuffer> body, long length, int limit) {
            return Mono.defer(() -> {
                requireFit(length, limit);
                Spool spool = new Spool(limits.folder());
                Gate.Pass arrival = arrivals.get(owner.tenantId()).passFor(owner);
                return receive(body, limit, spool, arrival)
                        .then(Mono.defer(() -> spool.size() <= Bodies.MAX_BYTES
                                ? Mono.just(spool.whole())
                                : turn.enter().then(aside(spool::whole))))
                        .doFinally(signal -> {
                            arrival.close();
                            Schedulers.boundedElastic().schedule(spool::close);
                        });
            });
        }

        /** A request that has a turn at the heap goes first, as others are waiting for that. */
        @Override
        public <T> Mono<T> check(Supplier<T> work) {
            Mono<T> done = aside(() -> charged(work));
            return Mono.defer(() -> turn.isInside()
                    ? done
                    : Mono.using(
                            () -> processors.passFor(owner),
                            pass -> pass.enter().then(done)));
        }

        @Override
        public void endTurn() {
            turn.close();
        }

        /**
         * Ends the turn with the request's handling. Cancelling would free a place while the work in it goes on, so a
         * request that is at work is carried on though its client has left.
         */
        Mono<Void> serve(Mono<Void> handling) {
            return Mono.create(answer -> {
                Disposable handler = handling.doFinally(signal -> endTurn())
                        .contextWrite(answer.contextView())
                        .subscribe(null, answer::error, answer::success);
                answer.onCancel(() -> {
                    if (!checking && !turn.isInside()) {
                        handler.dispose();
                    }
                });
            });
        }

        private Mono<Void> receive(Flux<DataBuffer> body, int limit, Spool spool, Gate.Pass arrival) {
            return body.map(Bodies::consume)
                    .filter(piece -> {
                        requireFit((long) spool.size() + piece.length, limit);
                        return spool.add(piece) > Bodies.MAX_BYTES;
                    })
                    .concatMap(batchEnd -> arrival.enter().then(aside(spool::flush)))
                    .timeout(Mono.never(), flushed -> Mono.delay(limits.longestBatch()), Mono.error(this::tooSlow))
                    .then();
        }

        private void requireFit(long bytes, int limit) {
            long mebibytes = (limits.heapBytes() / HEAP_BYTES_PER_BODY_BYTE) >> 20;
            if (bytes > limit) {
                throw Bodies.tooLarge(limit);
            }
            if (bytes > mebibytes << 20) {
                throw Reason.TOO_LARGE.because("The body is larger than the " + mebibytes
                        + " MiB that this service's heap allows. Give Java more with -Xmx.");
            }
        }

        private Refusal tooSlow() {
            return Refusal.badRequest(
                    "The body stopped coming before its end, or came at less than " + (Bodies.MAX_BYTES >> 10)
                            + " KiB in " + limits.longestBatch().toSeconds() + " s.");
        }

        private <T> T charged(Supplier<T> work) {
            checking = true;
            long before = THREADS.getCurrentThreadCpuTime();
            try {
                return work.get();
            } finally {
                chargeCpuTime.accept(owner.tenantId(), THREADS.getCurrentThreadCpuTime() - before);
                checking = false;
            }
        }
    }

    private static <T> Mono<T> aside(Supplier<T> work) {
        return Mono.fromSupplier(work).subscribeOn(Schedulers.boundedElastic());
    }
}
