package com.sh32sim.service.build;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.sh32sim.service.build.Sandbox.Ending;
import com.sh32sim.service.build.Sandbox.Outcome;
import com.sh32sim.service.quota.Quotas;
import com.sh32sim.service.tenant.Owner;
import com.sh32sim.service.web.Refusal.Reason;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

/** Compiles sources, a few at a time, and remembers the results. */
@Component
public final class Builds implements AutoCloseable {
    private static final long CACHE_BYTES = 16 << 20;
    private static final Pattern OUT_OF_MEMORY =
            Pattern.compile("(?m)^(virtual memory exhausted|\\S+: out of memory allocating|\\S.*: memory exhausted$)");
    private static final Pattern TOO_MUCH_OUTPUT =
            Pattern.compile("(?m)^\\S.*(File size limit exceeded|No space left on device|File too large)");

    /** With the tenant in the key, a quick answer says nothing of what other tenants have built. */
    private record Key(String tenantId, Sources sources) {}

    private record Request(Key key, CompletableFuture<Built> answer) {}

    private final Cache<Key, Built> cache = Caffeine.newBuilder()
            .maximumWeight(CACHE_BYTES)
            .weigher((Key key, Built built) -> key.sources().bytes() + built.heapBytes())
            .expireAfterAccess(Duration.ofHours(1))
            .build();
    private final BuildSettings settings;
    private final Compiler compiler;
    private final Quotas quotas;
    private final Turns<Request> waiting;
    private final ExecutorService workers;
    private final Timer compilations;

    Builds(BuildSettings settings, Compiler compiler, Quotas quotas, MeterRegistry meters) {
        this.settings = settings;
        this.compiler = compiler;
        this.quotas = quotas;
        waiting = new Turns<>(settings.queue());
        CustomizableThreadFactory named = new CustomizableThreadFactory("build-");
        named.setDaemon(true);
        int processors = Runtime.getRuntime().availableProcessors();
        workers = Executors.newFixedThreadPool(Objects.requireNonNullElse(settings.concurrency(), processors), named);
        compilations = Timer.builder("sh32sim.builds")
                .description("Runs of the compiler, which leaves out what the cache answered")
                .register(meters);
    }

    public Mono<Built> build(Owner owner, Sources sources) {
        Key key = new Key(owner.tenantId(), sources);
        return Mono.fromSupplier(() -> cache.getIfPresent(key)).switchIfEmpty(Mono.fromFuture(() -> {
            quotas.requireCpuTime(owner.tenantId());
            Request request = new Request(key, new CompletableFuture<>());
            waiting.add(owner, sources.bytes(), request);
            workers.execute(() -> serve(waiting.next()));
            return request.answer();
        }));
    }

    @Override
    public void close() {
        workers.shutdownNow();
    }

    private void serve(Request request) {
        if (request.answer().isCancelled()) {
            return;
        }
        try {
            // A class that presses Run together sends the same starter code.
            Built known = cache.getIfPresent(request.key());
            request.answer().complete(known == null ? compile(request.key()) : known);
        } catch (IOException failure) {
            request.answer()
                    .completeExceptionally(
                            Reason.UNAVAILABLE.because("The compiler could not be run: " + failure.getMessage()));
        } catch (RuntimeException failure) {
            request.answer().completeExceptionally(failure);
        }
    }

    private Built compile(Key key) throws IOException {
        Gcc gcc = compiler.require();
        Timer.Sample started = Timer.start();
        Outcome outcome = gcc.compile(key.sources());
        quotas.chargeCpuTime(key.tenantId(), started.stop(compilations));

        Transcript transcript = Transcript.of(outcome.log(), key.sources());
        Built built = new Built(outcome.product(), explained(outcome, transcript));
        // Any other ending may be due to the host's load.
        if (outcome.ending() == Ending.SUCCEEDED || built.transcript().equals(transcript)) {
            cache.put(key, built);
        }
        return built;
    }

    private Transcript explained(Outcome outcome, Transcript transcript) {
        if (outcome.ending() == Ending.SUCCEEDED) {
            return transcript;
        }
        if (outcome.ending() == Ending.TIMED_OUT) {
            return transcript.ledBy(
                    "the compiler passed its limit of " + settings.timeout().toSeconds() + " s");
        }
        if (OUT_OF_MEMORY.matcher(outcome.log()).find()) {
            return transcript.ledBy(
                    "the compiler passed its limit of " + settings.memory().toMegabytes() + " MiB of memory");
        }
        if (TOO_MUCH_OUTPUT.matcher(outcome.log()).find()) {
            return transcript.ledBy(
                    "the compiler passed its limit of " + (Sandbox.MAX_FILE_BYTES >> 20) + " MiB of output");
        }
        return transcript.firstError().isPresent()
                ? transcript
                : transcript.ledBy("the compiler stopped; see its output");
    }
}
