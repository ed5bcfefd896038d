package com.sh32sim.service.lab;

import com.sh32sim.engine.scenario.Scenario;
import com.sh32sim.service.lab.Marks.Slot;
import com.sh32sim.service.run.Runs;
import com.sh32sim.service.storage.Database;
import com.sh32sim.service.web.Refusal;
import com.sh32sim.service.web.Refusal.Reason;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import reactor.core.Disposable;
import reactor.core.scheduler.Schedulers;

/**
 * Queues a run for each pending mark. Its list of work is in the database, so any replica carries on after a restart,
 * and a submission that finds the tenant's queue full is only delayed.
 */
@Component
final class Grader implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Grader.class);

    /** A deadline must not fill the tenant's queue of runs. */
    private static final int RUNS_PER_CLASS = 8;

    /** Waiting does not mend these, as when the firmware lacks a function that the scenario names. */
    private static final Set<Reason> UNRUNNABLE =
            EnumSet.of(Reason.BAD_REQUEST, Reason.BAD_FIRMWARE, Reason.BAD_SCENARIO);

    private static final long TICK_MILLIS = 200;
    private static final int RETRY_TICKS = 5;

    /** With nothing pending, it looks only for what another replica has left behind. */
    private static final int IDLE_TICKS = 50;

    private final Database database;
    private final Runs runs;
    private final Disposable ticks;
    private final AtomicInteger ticksToSkip = new AtomicInteger();

    Grader(Database database, Runs runs) {
        this.database = database;
        this.runs = runs;
        ticks = Schedulers.boundedElastic()
                .schedulePeriodically(this::tick, TICK_MILLIS, TICK_MILLIS, TimeUnit.MILLISECONDS);
    }

    /** Says that there are new marks. */
    void wake() {
        ticksToSkip.set(0);
    }

    @Override
    public void close() {
        ticks.dispose();
    }

    private void tick() {
        if (ticksToSkip.getAndDecrement() > 0) {
            return;
        }
        ticksToSkip.set(IDLE_TICKS);
        attempt(() -> {
            List<String> classes = database.readNow(sql -> new Marks(sql).classesWithPending());
            classes.forEach(classId -> attempt(() -> serve(classId)));
        });
    }

    private void serve(String classId) {
        database.readNow(sql -> {
                    Marks marks = new Marks(sql);
                    return marks.waitingIn(classId, Math.max(0, RUNS_PER_CLASS - marks.runningIn(classId)));
                })
                .forEach(mark -> database.changeNow(sql -> start(sql, classId, mark)));
        wake();
    }

    private void start(JdbcClient sql, String classId, Slot mark) {
        Labs labs = new Labs(sql);
        Marks marks = new Marks(sql);
        labs.lock(mark.labId());
        if (!marks.stillWaits(mark)) {
            return;
        }
        LabContent lab = labs.contentOf(mark.labId());
        String scenario = lab.scenarios().get(mark.scenario()).scenario();
        String board = Scenario.parse(scenario).board().isPresent() ? null : lab.board();
        byte[] image = new Submissions(sql).imageOf(mark.submissionId());
        try {
            marks.assign(mark, runs.submit(new Courses(sql).get(classId).grader(), image, board, scenario));
        } catch (Refusal refusal) {
            if (!UNRUNNABLE.contains(refusal.reason())) {
                throw refusal;
            }
            marks.settle(mark, Mark.State.FAILED, refusal.getMessage());
        }
    }

    /** What fails stays pending, and is tried again. */
    private void attempt(Runnable work) {
        try {
            work.run();
        } catch (Refusal quotaOrOutage) {
            LOG.debug("Grading waits: {}", quotaOrOutage.getMessage());
            ticksToSkip.accumulateAndGet(RETRY_TICKS, Math::min);
        } catch (RuntimeException failure) {
            LOG.error("Grading failed", failure);
        }
    }
}
