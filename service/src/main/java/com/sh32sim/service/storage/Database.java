package com.sh32sim.service.storage;

import com.sh32sim.service.Settings;
import com.sh32sim.service.StartFailure;
import com.sh32sim.service.storage.Location.Kind;
import com.sh32sim.service.web.Refusal;
import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/**
 * The service's database, H2 or PostgreSQL, migrated and ready.
 *
 * <p>The methods that return a {@link Mono} work on threads of their own, and finish what they began even if the
 * subscriber leaves. Those named {@code Now} block, join the transaction that their thread is in, and refuse to run on
 * the event loop. An outage surfaces as a {@link Refusal}.
 */
@Component
public final class Database implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Database.class);
    private static final String BAD_CHARACTER = "22021";

    private final Location location;
    private final HikariDataSource pool;
    private final JdbcClient sql;
    private final TransactionTemplate transactions;
    private final ExecutorService threads;
    private final AtomicBoolean failing = new AtomicBoolean();

    Database(Settings service, DatabaseSettings settings) {
        location = Location.of(service.dataDir(), settings);
        pool = open(location, settings);
        sql = JdbcClient.create(pool);
        transactions = new TransactionTemplate(new JdbcTransactionManager(pool));
        CustomizableThreadFactory named = new CustomizableThreadFactory("database-");
        named.setDaemon(true);
        threads = Executors.newFixedThreadPool(settings.connections(), named);
    }

    /** Queries outside any transaction. The result is empty if the work returns null. */
    public <T> Mono<T> read(Function<JdbcClient, T> work) {
        return offload(() -> readNow(work));
    }

    /** Does the work in one transaction, which is on disk when the result comes. An exception rolls it back. */
    public <T> Mono<T> write(Function<JdbcClient, T> work) {
        return offload(() -> writeNow(work));
    }

    /** A {@link #write} without a result. */
    public Mono<Void> change(Consumer<JdbcClient> work) {
        return offload(() -> changed(work)).then();
    }

    /** For work that makes blocking calls of its own. */
    public <T> Mono<T> offload(Supplier<T> work) {
        return Mono.fromFuture(() -> CompletableFuture.supplyAsync(unlessOverdue(work), threads), true);
    }

    public <T> T readNow(Function<JdbcClient, T> work) {
        return explained(() -> work.apply(sql));
    }

    public <T> T writeNow(Function<JdbcClient, T> work) {
        if (TransactionSynchronizationManager.isActualTransactionActive()) {
            return readNow(work);
        }
        T result = explained(() -> transactions.execute(transaction -> {
            if (location.kind() == Kind.FILE) {
                // H2's commit hands the data to the operating system, and no further.
                afterCommit(() -> H2Store.with(pool, H2Store::sync));
            }
            return work.apply(sql);
        }));
        if (failing.compareAndSet(true, false)) {
            LOG.warn("The database in {} works again.", location.words());
        }
        return result;
    }

    public void changeNow(Consumer<JdbcClient> work) {
        changed(work);
    }

    /** Within a write: acts once it has been committed, and not at all if it is rolled back. */
    public void afterCommit(Runnable action) {
        TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
            @Override
            public void afterCommit() {
                action.run();
            }
        });
    }

    /** Within a write: waits for its turn among the writes, on any node, that lock the same name. */
    public void lock(String name) {
        changeNow(sql -> {
            sql.sql("INSERT INTO locks VALUES (?) ON CONFLICT DO NOTHING")
                    .param(name)
                    .update();
            sql.sql("SELECT name FROM locks WHERE name = ? FOR UPDATE")
                    .param(name)
                    .query()
                    .singleValue();
        });
    }

    /** The time, in the type and precision that both databases keep. */
    public static OffsetDateTime now() {
        return OffsetDateTime.now(ZoneOffset.UTC).truncatedTo(ChronoUnit.MICROS);
    }

    /** For a library that speaks JDBC itself. It joins the thread's transaction too. */
    public DataSource dataSource() {
        return new TransactionAwareDataSourceProxy(pool);
    }

    /** Whether other nodes may be using this database. */
    public boolean isShared() {
        return location.kind() == Kind.POSTGRESQL;
    }

    /** Whether what is written outlives the process. */
    public boolean isDurable() {
        return location.kind() != Kind.MEMORY;
    }

    /** Where the data lies, in words that follow "kept in". */
    public String location() {
        return location.words();
    }

    @Override
    public void close() {
        threads.shutdown();
        if (!isDurable()) {
            sql.sql("SET DB_CLOSE_DELAY 0").update();
        }
        pool.close();
    }

    private static HikariDataSource open(Location location, DatabaseSettings settings) {
        HikariConfig config = location.connection();
        config.setPoolName("sh32sim");
        config.setMaximumPoolSize(settings.connections());
        config.setMinimumIdle(2);
        config.setConnectionTimeout(settings.timeout().toMillis());
        config.setValidationTimeout(settings.timeout().toMillis() / 2);
        HikariDataSource pool = null;
        try {
            pool = new HikariDataSource(config);
            Schema.migrate(pool, location.kind());
            return pool;
        } catch (RuntimeException failure) {
            if (pool != null) {
                pool.close();
            }
            throw new StartFailure("The database in " + location.words() + " cannot be used: " + causeOf(failure));
        }
    }

    private static String causeOf(RuntimeException failure) {
        String cause = Objects.toString(
                NestedExceptionUtils.getMostSpecificCause(failure).getMessage(), "the connection was lost");
        String all = failure.getMessage() + " " + cause;
        return all.contains("Database may be already in use")
                ? "another sh32sim has it open."
                : cause.strip().replaceAll("\\s*\\R\\s*", " ");
    }

    /** In an outage each piece of work takes the whole timeout, so the line would grow for as long as that lasts. */
    private <T> Supplier<T> unlessOverdue(Supplier<T> work) {
        long queued = System.nanoTime();
        return () -> {
            if (failing.get() && (System.nanoTime() - queued) / 1_000_000 > pool.getConnectionTimeout() / 2) {
                throw Outage.UNREACHABLE.refusal();
            }
            return work.get();
        };
    }

    private boolean changed(Consumer<JdbcClient> work) {
        return writeNow(transaction -> {
            work.accept(transaction);
            return true;
        });
    }

    private <T> T explained(Supplier<T> work) {
        if (Schedulers.isInNonBlockingThread()) {
            throw new IllegalStateException("A database call would block " + Thread.currentThread());
        }
        try {
            return work.get();
        } catch (RuntimeException failure) {
            if (Outage.stateOf(NestedExceptionUtils.getMostSpecificCause(failure))
                    .equals(BAD_CHARACTER)) {
                throw Refusal.badRequest("A name or a text must not hold the character U+0000.");
            }
            Outage outage = Outage.behind(failure).orElseThrow(() -> failure);
            if (failing.compareAndSet(false, true)) {
                LOG.error("The database in {} fails: {}", location.words(), causeOf(failure));
            }
            // Connections from before the outage are of no use after it.
            pool.getHikariPoolMXBean().softEvictConnections();
            // When H2 closes for want of space, only the write that met it is told why.
            throw (location.isOutOfSpace() ? Outage.DISK_FULL : outage).refusal();
        }
    }
}
