package com.sh32sim.service.run;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.ExecutionContext;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.sh32sim.service.storage.Database;
import com.sh32sim.service.web.Refusal;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;
import org.springframework.context.SmartLifecycle;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/** Takes runs from the database's queue, and takes over those whose node has died. */
@Component
final class RunQueue implements SmartLifecycle {
    private static final Logger LOG = LoggerFactory.getLogger(RunQueue.class);
    private static final ThreadFactory THREADS = new CustomizableThreadFactory("run-");
    private static final Duration POLL = Duration.ofSeconds(1);

    /** The fewest that the scheduler allows. */
    private static final int MISSED_HEARTBEATS = 4;

    private final Database database;
    private final Runner runner;
    private final Scheduler scheduler;

    RunQueue(Database database, Runner runner, Turns turns, RunSettings settings) {
        this.database = database;
        this.runner = runner;
        Task<Void> task = Tasks.custom(Turns.TASK, Void.class)
                .onDeadExecutionRevive()
                .execute((turn, context) -> take(turn.getId(), context));
        scheduler = Scheduler.create(database.dataSource(), task)
                .schedulerName(new SchedulerName.Fixed(UUID.randomUUID().toString()))
                .threads(settings.concurrency())
                .executorService(Executors.newFixedThreadPool(settings.concurrency(), RunQueue::newThread))
                .pollingInterval(POLL)
                .heartbeatInterval(settings.heartbeat())
                .missedHeartbeatsLimit(MISSED_HEARTBEATS)
                .shutdownMaxWait(Duration.ofSeconds(10))
                .build();
        turns.whenGiven(scheduler::triggerCheckForDueExecutions);
    }

    @Override
    public void start() {
        if (!database.isShared()) {
            // No other node can have them, so there is no need to wait for their heartbeats to be missed.
            database.changeNow(
                    sql -> sql.sql("UPDATE scheduled_tasks SET picked = FALSE").update());
        }
        scheduler.start();
    }

    @Override
    public void stop() {
        scheduler.stop();
    }

    @Override
    public boolean isRunning() {
        return scheduler.getSchedulerState().isStarted()
                && !scheduler.getSchedulerState().isShuttingDown();
    }

    /** In an outage the scheduler lets a failure to pick a run escape, which the JVM would print with its stack. */
    private static Thread newThread(Runnable work) {
        Thread thread = THREADS.newThread(work);
        thread.setUncaughtExceptionHandler((ended, failure) -> {
            boolean outage = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                    .anyMatch(SQLException.class::isInstance);
            LOG.atLevel(outage ? Level.DEBUG : Level.ERROR)
                    .setCause(failure)
                    .log("A run could not be taken from the queue");
        });
        return thread;
    }

    private CompletionHandler<Void> take(String id, ExecutionContext context) {
        try {
            if (runner.run(id, context.getSchedulerState()::isShuttingDown)) {
                return new CompletionHandler.OnCompleteRemove<>();
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        } catch (Refusal outage) {
            LOG.debug("Run {} waits for the database", id, outage);
        } catch (RuntimeException failure) {
            LOG.error("Run {} could not be recorded", id, failure);
        }
        return (done, queue) -> queue.reschedule(done, Instant.now().plus(POLL));
    }
}
