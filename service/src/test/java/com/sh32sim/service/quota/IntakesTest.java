package com.sh32sim.service.quota;

import static com.sh32sim.service.RunningService.eventually;
import static com.sh32sim.service.ServiceClient.PATIENCE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sh32sim.service.tenant.Owner;
import com.sh32sim.service.web.Bodies;
import com.sh32sim.service.web.Intake;
import com.sh32sim.service.web.Refusal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DefaultDataBufferFactory;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Sinks;

/** With a heap of 256 MiB, which has one turn, and one processor. */
class IntakesTest {
    private static final Owner A = new Owner("a", "user");
    private static final Owner B = new Owner("b", "user");
    private static final Duration BRIEF = Duration.ofMillis(50);
    private static final int LIMIT = 2 << 20;
    private static final byte[] LARGE = randomBytes(3 * Bodies.MAX_BYTES + 7);

    private final Map<String, Long> charged = new ConcurrentHashMap<>();

    @TempDir
    private Path folder;

    @Test
    void slowBodiesKeepOutOnlyTheirOwnTenant() {
        Intakes intakes = intakes(BRIEF, PATIENCE);
        AtomicInteger halfway = new AtomicInteger();
        Sinks.Empty<Void> end = Sinks.empty();
        Flux<DataBuffer> slow = pieces(LARGE)
                .doOnComplete(halfway::incrementAndGet)
                .concatWith(end.asMono().cast(DataBuffer.class));
        for (int count = 0; count < Intakes.ARRIVALS_PER_TENANT; count++) {
            Intakes.OfRequest intake = intakes.open(A);
            intake.serve(intake.read(slow, -1, LIMIT).then()).onErrorComplete().subscribe();
        }
        eventually().until(() -> halfway.get() == Intakes.ARRIVALS_PER_TENANT);

        assertThat(upload(intakes, B)).isEqualTo(LARGE);
        assertThatThrownBy(() -> upload(intakes, A)).hasMessageContaining("already sending 4 large requests");

        end.tryEmitError(new IllegalStateException("The clients left"));
        eventually().ignoreException(Refusal.class).until(() -> Arrays.equals(upload(intakes, A), LARGE));
    }

    @Test
    void aBodyThatStallsOrTricklesIsRefused() {
        Intakes intakes = intakes(PATIENCE, BRIEF);
        Flux<DataBuffer> trickle =
                Flux.interval(Duration.ofMillis(5)).onBackpressureDrop().concatMap(tick -> pieces(new byte[1]));

        for (Flux<DataBuffer> rest : List.of(Flux.<DataBuffer>never(), trickle)) {
            assertThatThrownBy(() -> read(intakes.open(A), pieces(LARGE).concatWith(rest)))
                    .hasMessageContaining("less than 256 KiB");
        }
    }

    @Test
    void aLargeBodyWaitsForTheTurnOnlySoLongAndASmallOneNotAtAll() {
        Intakes intakes = intakes(BRIEF, PATIENCE);
        Intake holder = intakes.open(A);
        read(holder, pieces(LARGE));

        assertThatThrownBy(() -> upload(intakes, B))
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.reason()).isEqualTo(Refusal.Reason.UNAVAILABLE))
                .hasMessageContaining("busy with other large requests");
        assertThat(read(intakes.open(B), pieces(new byte[Bodies.MAX_BYTES]))).hasSize(Bodies.MAX_BYTES);

        holder.endTurn();
        assertThat(upload(intakes, B)).isEqualTo(LARGE);
    }

    @Test
    void aFreePlaceGoesToTheTenantsInTurnAndPassesOverWhoHasLeft() {
        Gate gate = new Gate(1, PATIENCE, "Busy.");
        List<Gate.Pass> passes = Stream.of(A, A, A, A, B, B).map(gate::passFor).toList();
        List<Integer> admitted = new ArrayList<>();
        passes.forEach(pass -> pass.enter()
                .doOnSuccess(inside -> admitted.add(passes.indexOf(pass)))
                .subscribe());

        passes.get(2).close();
        for (int stay = 0; stay < 5; stay++) {
            assertThat(admitted).hasSize(stay + 1);
            passes.get(admitted.get(stay)).close();
        }

        assertThat(admitted).containsExactly(0, 1, 4, 3, 5);
    }

    @Test
    void aClientThatLeavesFreesItsTurnOnlyWhenItsWorkEnds() {
        Intakes intakes = intakes(BRIEF, PATIENCE);
        Intakes.OfRequest leaver = intakes.open(A);
        Sinks.Empty<Void> stored = Sinks.empty();
        read(leaver, pieces(LARGE));

        leaver.serve(stored.asMono()).subscribe().dispose();

        assertThatThrownBy(() -> upload(intakes, B)).hasMessageContaining("busy");
        stored.tryEmitEmpty();
        assertThat(upload(intakes, B)).isEqualTo(LARGE);
    }

    @Test
    void checksTakeTurnsAndAreChargedButOneWithALargeBodyGoesFirst() {
        Intakes intakes = intakes(BRIEF, PATIENCE);
        CompletableFuture<String> verdict = new CompletableFuture<>();
        CompletableFuture<String> first = intakes.open(A).check(verdict::join).toFuture();

        assertThatThrownBy(() -> intakes.open(B).check(() -> "second").block()).hasMessageContaining("busy checking");
        Intake large = intakes.open(B);
        read(large, pieces(LARGE));
        assertThat(large.check(() -> randomBytes(LIMIT)).block()).hasSize(LIMIT);
        assertThat(charged).containsOnlyKeys("b");
        assertThat(charged.get("b")).isPositive();

        verdict.complete("first");
        assertThat(first.join()).isEqualTo("first");
        assertThat(intakes.open(B).check(() -> "third").block()).isEqualTo("third");
    }

    @Test
    void aBodyPastItsLimitOrWithoutAFolderIsRefused() {
        assertThatThrownBy(() ->
                        read(intakes(PATIENCE, PATIENCE).open(A), pieces(LARGE).repeat()))
                .hasMessageContaining("limit of " + LIMIT + " bytes");

        folder = folder.resolve("absent");
        assertThatThrownBy(() -> upload(intakes(PATIENCE, PATIENCE), A)).hasMessageContaining("temporary folder");
    }

    private Intakes intakes(Duration longestWait, Duration longestBatch) {
        return new Intakes(
                new Intakes.Limits(256 << 20, 1, folder, longestWait, longestBatch),
                (tenant, nanos) -> charged.merge(tenant, nanos, Long::sum));
    }

    /** A whole request. */
    private static byte[] upload(Intakes intakes, Owner owner) {
        Intake intake = intakes.open(owner);
        try {
            return read(intake, pieces(LARGE));
        } finally {
            intake.endTurn();
        }
    }

    private static byte[] read(Intake intake, Flux<DataBuffer> body) {
        return intake.read(body, -1, LIMIT).blockOptional(PATIENCE).orElseThrow();
    }

    private static Flux<DataBuffer> pieces(byte[] body) {
        int size = 10_000;
        return Flux.range(0, (body.length + size - 1) / size)
                .map(index -> Arrays.copyOfRange(body, index * size, Math.min(body.length, (index + 1) * size)))
                .map(DefaultDataBufferFactory.sharedInstance::wrap);
    }

    private static byte[] randomBytes(int count) {
        byte[] bytes = new byte[count];
        new Random(1).nextBytes(bytes);
        return bytes;
    }
}
