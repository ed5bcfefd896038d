package com.sh32sim.service.storage;

import static com.sh32sim.service.RunningService.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sh32sim.service.RunningService;
import com.sh32sim.service.web.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStoreException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import reactor.core.publisher.Mono;

class H2FileTest {
    private static final int COMMITS = 60;
    private static final MVStoreException NO_SPACE = DataUtils.newMVStoreException(
            DataUtils.ERROR_WRITING_FAILED, "{0}", new IOException("No space left on device"));

    /** A copy of the open file is what a killed process would leave. H2 reuses space here at once. */
    @Test
    void everyCommitIsFoundAgainOnceSpaceIsReused(@TempDir Path folder) throws Exception {
        Random sizes = new Random(1);
        List<Integer> lost = new ArrayList<>();
        try (RunningService service = new RunningService("--sh32sim.data-dir=" + folder)) {
            Database database = service.bean(Database.class);
            database.changeNow(sql -> sql.sql("CREATE TABLE notes (n INT PRIMARY KEY, text VARCHAR)")
                    .update());
            for (int commit = 1; commit <= COMMITS; commit++) {
                int number = commit;
                database.changeNow(sql -> {
                    // Releasing space that was held back puts a chunk where the one before did not foresee it.
                    sql.sql("SET RETENTION_TIME " + (number % 20 < 10 ? 45_000 : 0))
                            .update();
                    sql.sql("DELETE FROM notes").update();
                    sql.sql("INSERT INTO notes VALUES (?, ?)")
                            .params(number, "x".repeat(sizes.nextInt(20_000)))
                            .update();
                });
                if (commit % 7 == 0) {
                    service.bean(H2Compaction.class).deleteExpired(Database.now());
                }
                if (lastInCopy(folder) != commit) {
                    lost.add(commit);
                }
            }
        }
        assertThat(lost).isEmpty();
    }

    @Test
    void aSweepEmptiesChunksThatAreMostlyOutdated(@TempDir Path folder) {
        try (RunningService service = new RunningService("--sh32sim.data-dir=" + folder)) {
            Database database = service.bean(Database.class);
            database.changeNow(sql -> sql.sql("SET RETENTION_TIME 0; CREATE TABLE notes (text VARCHAR)")
                    .update());
            for (int commit = 0; commit < 4 * COMMITS; commit++) {
                database.changeNow(sql ->
                        sql.sql("INSERT INTO notes VALUES (REPEAT('x', 2000))").update());
            }
            long before = chunksInUse(database);

            service.bean(Sweeper.class).sweep(Database.now());
            // H2 keeps the last few versions.
            for (int commit = 0; commit < 10; commit++) {
                database.changeNow(
                        sql -> sql.sql("INSERT INTO notes VALUES ('')").update());
            }

            assertThat(chunksInUse(database)).isLessThan(before / 2);
        }
    }

    @Test
    void aTransactionThatAFailedWriteOvertakesLeavesNothingBehind(@TempDir Path folder) {
        try (RunningService service = new RunningService("--sh32sim.data-dir=" + folder)) {
            Database database = service.bean(Database.class);
            database.changeNow(sql -> sql.sql("CREATE TABLE notes (n INT)").update());
            Mono<Void> halfDone = database.change(sql -> {
                sql.sql("INSERT INTO notes VALUES (1)").update();
                H2Store.with(database.dataSource(), store -> store.panic(NO_SPACE));
            });
            Mono<List<Integer>> notes = database.read(
                    sql -> sql.sql("SELECT n FROM notes").query(Integer.class).list());

            assertThatThrownBy(halfDone::block).isInstanceOf(Refusal.class).hasMessageContaining("disk is full");

            List<Integer> left = eventually().ignoreException(Refusal.class).until(notes::block, Objects::nonNull);
            assertThat(left).isEmpty();
        }
    }

    private static long chunksInUse(Database database) {
        return database.readNow(sql -> sql.sql(
                        "SELECT setting_value FROM information_schema.settings WHERE setting_name = 'info.CHUNK_COUNT'")
                .query(Long.class)
                .single());
    }

    private static int lastInCopy(Path folder) throws IOException, SQLException {
        Files.write(folder.resolve("copy.mv.db"), Files.readAllBytes(folder.resolve("sh32sim.mv.db")));
        String url = "jdbc:h2:" + folder.resolve("copy") + ";MODE=PostgreSQL;DATABASE_TO_LOWER=TRUE;ACCESS_MODE_DATA=r";
        try (Connection copy = DriverManager.getConnection(url);
                ResultSet rows = copy.createStatement().executeQuery("SELECT MAX(n) FROM notes")) {
            rows.next();
            return rows.getInt(1);
        }
    }
}
