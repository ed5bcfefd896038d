package com.sh32sim.service.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sh32sim.service.OnBothDatabases;
import com.sh32sim.service.RunningService;
import com.sh32sim.service.web.Refusal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

class DatabaseTest {
    @OnBothDatabases
    void aWriteIsWholeOrNothing(RunningService service) {
        Database database = service.bean(Database.class);
        database.changeNow(sql -> sql.sql("CREATE TABLE numbers (n INT)").update());
        List<Integer> committed = new ArrayList<>();

        Mono<Void> refused = database.change(sql -> {
            insert(database, 1, committed);
            throw Refusal.badRequest("No.");
        });
        assertThatThrownBy(refused::block).isInstanceOf(Refusal.class).hasMessage("No.");
        database.change(sql -> insert(database, 2, committed)).block();

        assertThat(database.read(sql -> sql.sql("SELECT n FROM numbers")
                                .query(Integer.class)
                                .list())
                        .block())
                .containsExactly(2);
        assertThat(committed).containsExactly(2);
    }

    @OnBothDatabases
    void theEventLoopMayNotWaitForIt(RunningService service) {
        Database database = service.bean(Database.class);

        Mono<?> onEventLoop = Mono.fromCallable(() ->
                        database.readNow(sql -> sql.sql("SELECT 1").query().singleValue()))
                .subscribeOn(Schedulers.parallel());

        assertThatThrownBy(onEventLoop::block).hasStackTraceContaining("A database call would block");
    }

    @Test
    void aFullDiskUnderPostgresqlIsSaid() {
        Database database = RunningService.sharedOnPostgres().bean(Database.class);

        Mono<Void> failing = database.change(
                sql -> sql.sql("DO 'BEGIN RAISE disk_full; END'").update());

        assertThatThrownBy(failing::block).isInstanceOf(Refusal.class).hasMessageContaining("disk is full");
        database.changeNow(sql -> database.lock("after a full disk"));
    }

    private static void insert(Database database, int number, List<Integer> committed) {
        database.changeNow(sql -> {
            sql.sql("INSERT INTO numbers VALUES (?)").param(number).update();
            database.afterCommit(() -> committed.add(number));
        });
    }
}
