package com.sh32sim.service.firmware;

import com.sh32sim.engine.ImageFormat;
import com.sh32sim.service.Settings;
import com.sh32sim.service.quota.FileRoom;
import com.sh32sim.service.quota.Quota;
import com.sh32sim.service.quota.Quotas;
import com.sh32sim.service.quota.Tally;
import com.sh32sim.service.storage.Database;
import com.sh32sim.service.storage.Gauges;
import com.sh32sim.service.storage.Perishable;
import com.sh32sim.service.storage.RetentionSettings;
import com.sh32sim.service.storage.Visible;
import com.sh32sim.service.tenant.Belongings;
import com.sh32sim.service.tenant.Caller;
import com.sh32sim.service.tenant.Owner;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** The table of uploaded and built images. Every call blocks. */
@Component
final class Uploads implements Tally, Belongings, Perishable {
    private static final String ROWS = "SELECT tenant_id, user_id, id, format, file_bytes, loaded_bytes, symbols,"
            + " used_at FROM firmware WHERE ";
    private static final String ONE = " WHERE tenant_id = ? AND user_id = ? AND id = ?";

    /** A user's temporary images beyond this make way for new ones, unless they are about to be run. */
    private static final long TEMPORARY_BYTES = 16 << 20;

    private static final Duration ABOUT_TO_RUN = Duration.ofMinutes(5);

    /** Noting each use of an image would cost a write each. */
    private static final Duration USE_PRECISION = Duration.ofSeconds(10);

    record Row(Owner owner, FirmwareInfo info, OffsetDateTime usedAt) {}

    private final Database database;
    private final FileRoom room;
    private final RetentionSettings retention;

    Uploads(Database database, Quotas quotas, Settings settings, RetentionSettings retention, Gauges gauges) {
        this.database = database;
        this.retention = retention;
        room = new FileRoom(database, quotas, "firmware", settings.firmwareStorage(), "sh32sim.firmware-storage");
        gauges.add("sh32sim.firmware.stored.bytes", "Storage that uploaded firmware takes", room.sum());
    }

    FileRoom room() {
        return room;
    }

    /** Oldest first. */
    List<Row> visibleTo(Caller caller) {
        return database.readNow(sql -> sql.sql(ROWS + Visible.ROWS + "ORDER BY created_at, id")
                .params(Visible.to(caller))
                .query(Uploads::row)
                .list());
    }

    /** The caller's own copy comes first. */
    List<Row> copiesVisibleTo(Caller caller, String id) {
        return database.readNow(sql -> sql.sql(ROWS + Visible.ROWS + "AND id = :id ORDER BY user_id <> :user")
                .params(Visible.to(caller))
                .param("id", id)
                .param("user", caller.userId())
                .query(Uploads::row)
                .list());
    }

    Optional<byte[]> file(Owner owner, String id) {
        return database.readNow(sql -> sql.sql("SELECT content FROM firmware" + ONE)
                .params(owner.tenantId(), owner.userId(), id)
                .query((row, number) -> row.getBytes(1))
                .optional());
    }

    void noteUse(Row row) {
        if (row.usedAt().plus(USE_PRECISION).isBefore(Database.now())) {
            renew(row.owner(), row.info().id(), true);
        }
    }

    /** Returns whether the owner has the image. One that was ever stored for good stays so. */
    boolean renew(Owner owner, String id, boolean temporary) {
        return database.writeNow(
                        sql -> sql.sql("UPDATE firmware SET used_at = ?, is_temporary = (is_temporary AND ?)" + ONE)
                                .params(Database.now(), temporary, owner.tenantId(), owner.userId(), id)
                                .update())
                > 0;
    }

    void insert(Owner owner, FirmwareInfo info, byte[] file, boolean temporary) {
        OffsetDateTime now = Database.now();
        database.changeNow(sql -> sql.sql("""
                        INSERT INTO firmware (tenant_id, user_id, id, format, file_bytes, loaded_bytes, symbols,
                            is_temporary, created_at, used_at, content)
                        VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""")
                .params(
                        owner.tenantId(),
                        owner.userId(),
                        info.id(),
                        info.format().name())
                .params(info.fileBytes(), info.loadedBytes(), info.symbols(), temporary, now, now, file)
                .update());
    }

    void delete(Row row) {
        database.changeNow(sql -> sql.sql("DELETE FROM firmware" + ONE)
                .params(row.owner().tenantId(), row.owner().userId(), row.info().id())
                .update());
    }

    void thinOutTemporary(Owner owner, OffsetDateTime now) {
        List<Row> latestFirst = database.readNow(
                sql -> sql.sql(ROWS + "tenant_id = ? AND user_id = ? AND is_temporary ORDER BY used_at DESC")
                        .params(owner.tenantId(), owner.userId())
                        .query(Uploads::row)
                        .list());
        long bytes = 0;
        for (Row row : latestFirst) {
            if (bytes > TEMPORARY_BYTES && row.usedAt().plus(ABOUT_TO_RUN).isBefore(now)) {
                delete(row);
            }
            bytes += FileRoom.charge(row.info().fileBytes());
        }
    }

    @Override
    public long count(Quota quota, String tenantId) {
        return quota == Quota.STORED_BYTES ? room.takenBy(tenantId) : 0;
    }

    @Override
    public void deleteAllOf(String tenantId) {
        database.changeNow(sql -> sql.sql("DELETE FROM firmware WHERE tenant_id = ?")
                .param(tenantId)
                .update());
    }

    @Override
    public void deleteExpired(OffsetDateTime now) {
        database.changeNow(sql -> sql.sql("DELETE FROM firmware WHERE used_at < ? OR (is_temporary AND used_at < ?)")
                .params(now.minus(retention.firmware()), now.minus(retention.temporaryFirmware()))
                .update());
    }

    private static Row row(ResultSet row, int number) throws SQLException {
        return new Row(
                new Owner(row.getString("tenant_id"), row.getString("user_id")),
                new FirmwareInfo(
                        row.getString("id"),
                        ImageFormat.valueOf(row.getString("format")),
                        row.getInt("file_bytes"),
                        row.getInt("loaded_bytes"),
                        row.getInt("symbols"),
                        false),
                row.getObject("used_at", OffsetDateTime.class));
    }
}
