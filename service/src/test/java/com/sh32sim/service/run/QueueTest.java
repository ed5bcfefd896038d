package com.sh32sim.service.run;

import static com.sh32sim.service.RunningService.eventually;
import static com.sh32sim.service.run.TestRuns.ENDLESS;
import static com.sh32sim.service.run.TestRuns.RUNS;
import static com.sh32sim.service.run.TestRuns.ended;
import static com.sh32sim.service.run.TestRuns.queue;
import static com.sh32sim.service.run.TestRuns.started;
import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.service.Answer;
import com.sh32sim.service.RunningService;
import com.sh32sim.service.TestFirmware;
import com.sh32sim.service.run.Ledger.Attempt;
import com.sh32sim.service.run.Ledger.Order;
import com.sh32sim.service.storage.Database;
import com.sh32sim.service.storage.Postgres;
import com.sh32sim.service.storage.Sweeper;
import com.sh32sim.service.tenant.Owner;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A service on PostgreSQL that does three runs at a time, two for each tenant. */
class QueueTest {
    private static final String SHORT = "'firmwareId': 'hello', 'for': '10ms'";

    private static Postgres postgres;
    private static RunningService service;

    @BeforeAll
    static void start() {
        postgres = Postgres.newDatabase();
        service = new RunningService(
                postgres.setting(),
                "--sh32sim.database.timeout=1s",
                "--sh32sim.runs.concurrency=3",
                "--sh32sim.runs.per-tenant=2",
                "--sh32sim.runs.max-queued=5",
                "--sh32sim.runs.max-output=2KB",
                "--sh32sim.runs.storage=12KB");
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @AfterEach
    void deleteRuns() {
        listed().forEach(id -> service.delete(RUNS + "/" + id));
    }

    @Test
    void aLongQueueDoesNotKeepAnotherTenantWaiting() {
        List<String> endless =
                Stream.generate(() -> queue(service, ENDLESS)).limit(5).toList();
        endless.subList(0, 2).forEach(run -> started(service, run));
        service.post(RUNS, "{" + SHORT + "}").isRefused(429, "queue-full", "5 runs have not ended");

        String other = submitHello(new Owner(service.tenant("other"), "user"));

        assertThat(endOf(other)).isEqualTo(RunState.PASSED);
        assertThat(service.metric("sh32sim_runs{state='queued'}")).isEqualTo(3);
        service.get(RUNS + "/" + other).isRefused(404, "not-found", "There is no run");
        assertThat(listed()).doesNotContain(other);
    }

    @Test
    void aFreeTurnGoesToTheUserWithFewest() {
        List<String> endless =
                Stream.generate(() -> queue(service, ENDLESS)).limit(4).toList();
        String colleague = submitHello(new Owner(Owner.LOCAL.tenantId(), "colleague"));

        service.delete(started(service, endless.get(0)));

        assertThat(endOf(colleague)).isEqualTo(RunState.PASSED);
        started(service, endless.get(2));
        Answer cancelled = service.post(endless.get(3) + "/cancel", "");
        assertThat(cancelled.string("state")).isEqualTo("cancelled");
        assertThat(cancelled.number("attempts")).isZero();
    }

    @Test
    void aQueuedRunOutlivesItsFirmware() {
        String blocker = queue(service, ENDLESS);
        queue(service, ENDLESS);
        String firmware = service.upload(TestFirmware.example("hello"));
        String run = queue(service, "'firmwareId': '" + firmware + "', 'for': '100ms'");

        service.delete("/api/v1/firmware/" + firmware);
        service.delete(blocker);

        assertThat(ended(service, run).string("state")).isEqualTo("passed");
        assertThat(service.get(run + "/output").text()).isEqualTo("Hello, world!\n");
    }

    @Test
    void onlyTheLatestAttemptGivesAResult() {
        String run = started(service, queue(service, ENDLESS));
        String id = service.get(run).string("id");
        List<RunOutcome> heard = new ArrayList<>();
        Ledger ledger = new Ledger(
                service.bean(Database.class),
                service.bean(RunFiles.class),
                service.bean(Turns.class),
                List.of(heard::add),
                new SimpleMeterRegistry());
        Attempt second = ledger.start(id).orElseThrow();
        Attempt third = ledger.start(id).orElseThrow();
        Transcript.News silence = new Transcript(0).unsaved();

        assertThat(ledger.record(second, silence)).isEqualTo(Order.ABANDON);
        ledger.finish(second, silence, Ending.aborted("second"));
        ledger.finish(third, silence, Ending.aborted("third"));
        ledger.finish(third, silence, Ending.aborted("third again"));

        assertThat(service.get(run).string("error")).isEqualTo("third");
        assertThat(service.get(run + "/output").text()).isEmpty();
        assertThat(ledger.start(id)).isEmpty();
        assertThat(heard).containsExactly(new RunOutcome(id, RunState.ABORTED, ""));
    }

    @Test
    void aRunThatTookThreeNodesDownIsNotTriedAgain() {
        String blocker = queue(service, ENDLESS);
        queue(service, ENDLESS);
        String run = queue(service, SHORT);
        String id = service.get(run).string("id");
        service.bean(Database.class)
                .changeNow(sql -> sql.sql("UPDATE runs SET crashes = 3 WHERE id = ?")
                        .param(id)
                        .update());

        service.delete(blocker);

        Answer aborted = ended(service, run);
        assertThat(aborted.string("state")).isEqualTo("aborted");
        assertThat(aborted.string("error")).contains("failed 3 times");
        assertThat(service.get(run + "/output").text()).isEmpty();
    }

    @Test
    void aFloodOfOutputAbortsTheRun() {
        String run = queue(service, "'firmwareId': '" + service.upload(TestFirmware.built("flood")) + "'");

        assertThat(ended(service, run).string("error")).contains("limit of 2048 bytes");
        assertThat(service.get(run + "/output").bytes()).hasSize(2048);
    }

    @Test
    void endedRunsMakeWayAndExpire() {
        List<String> ids = Stream.generate(
                        () -> ended(service, queue(service, SHORT)).string("id"))
                .limit(3)
                .toList();
        String unended = service.get(queue(service, ENDLESS)).string("id");
        Sweeper sweeper = service.bean(Sweeper.class);

        sweeper.sweep(Database.now());
        assertThat(listed()).hasSize(4);
        sweeper.sweep(Database.now().plusDays(6));
        assertThat(listed()).containsExactly(unended, ids.get(2), ids.get(1));
        sweeper.sweep(Database.now().plusDays(8));
        assertThat(listed()).containsExactly(unended);
    }

    @Test
    void aLostDatabaseIsSaidAndOutlived() {
        String run = started(service, queue(service, ENDLESS));

        postgres.goAway();
        try {
            Answer refused = service.post(RUNS, "{" + SHORT + "}");
            refused.isRefused(503, "unavailable", "database cannot be reached");
            assertThat(refused.header("Retry-After")).isEqualTo("5");
            assertThat(service.metric("sh32sim_database_up")).isZero();
        } finally {
            postgres.comeBack();
            eventually().until(() -> service.get(RUNS).status() == 200);
        }

        assertThat(ended(service, queue(service, SHORT)).string("state")).isEqualTo("passed");
        service.post(run + "/cancel", "");
        assertThat(ended(service, run).string("state")).isEqualTo("cancelled");
        assertThat(service.get(run + "/output").text()).isEqualTo("ready\n");
    }

    private static String submitHello(Owner owner) {
        return service.bean(Runs.class)
                .submit(owner, TestFirmware.example("hello"), null, "steps: [wait-serial: Hello]");
    }

    private static RunState endOf(String id) {
        return eventually()
                .until(() -> service.bean(RunTable.class).find(id).orElseThrow().state(), RunState::hasEnded);
    }

    private static List<String> listed() {
        return service.get(RUNS).json().findValuesAsString("id");
    }
}
