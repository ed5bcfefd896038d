package com.sh32sim.service.checkpoint;

import com.sh32sim.service.quota.FileRoom;
import com.sh32sim.service.quota.Quota;
import com.sh32sim.service.quota.Quotas;
import com.sh32sim.service.quota.Tally;
import com.sh32sim.service.storage.Database;
import com.sh32sim.service.storage.Perishable;
import com.sh32sim.service.storage.RetentionSettings;
import com.sh32sim.service.storage.Visible;
import com.sh32sim.service.tenant.Belongings;
import com.sh32sim.service.tenant.Caller;
import com.sh32sim.service.tenant.Owner;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The table of checkpoints. Every call blocks. */
@Component
final class CheckpointTable implements Tally, Belongings, Perishable {
    private static final String ROWS = "SELECT id, tenant_id, user_id, name, instance_id, firmware_id, cycles, time_ns,"
            + " file_bytes, created_at FROM checkpoints WHERE" + Visible.ROWS;

    private final Database database;
    private final FileRoom room;
    private final RetentionSettings retention;

    /** A checkpoint's file, and the hash of the firmware in it. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Content(String imageHash, byte[] file) {}

    CheckpointTable(Database database, Quotas quotas, CheckpointSettings settings, RetentionSettings retention) {
        this.database = database;
        this.retention = retention;
        room = new FileRoom(database, quotas, "checkpoints", settings.storage(), "sh32sim.checkpoints.storage");
    }

    /** Within a write. It is refused if the tenant has no room. */
    void insert(CheckpointInfo info, Content content) {
        room.require(info.owner().tenantId(), info.fileBytes());
        Label label = info.label();
        database.changeNow(sql -> sql.sql("""
                        INSERT INTO checkpoints (id, tenant_id, user_id, name, instance_id, firmware_id, cycles,
                            time_ns, file_bytes, created_at, image_hash, content)
                        VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""")
                .params(info.id(), info.owner().tenantId(), info.owner().userId())
                .param(label.name())
                .param(label.instanceId())
                .params(label.firmwareId(), info.cycles(), info.timeNs(), info.fileBytes(), info.createdAt())
                .params(content.imageHash(), content.file())
                .update());
    }

    /** Oldest first. */
    List<CheckpointInfo> visibleTo(Caller caller, @Nullable String instanceId) {
        String ofInstance = instanceId == null ? "" : "AND instance_id = :instance ";
        return database.readNow(sql -> sql.sql(ROWS + ofInstance + "ORDER BY created_at, id")
                .params(Visible.to(caller))
                .param("instance", instanceId)
                .query(CheckpointTable::row)
                .list());
    }

    Optional<CheckpointInfo> find(Caller caller, String id) {
        return database.readNow(sql -> sql.sql(ROWS + "AND id = :id")
                .params(Visible.to(caller))
                .param("id", id)
                .query(CheckpointTable::row)
                .optional());
    }

    Optional<Content> content(CheckpointInfo info) {
        return database.readNow(sql -> sql.sql("SELECT image_hash, content FROM checkpoints WHERE id = ?")
                .param(info.id())
                .query((row, number) -> new Content(row.getString(1), row.getBytes(2)))
                .optional());
    }

    void delete(CheckpointInfo info) {
        deleteWhere("id = ?", info.id());
    }

    @Override
    public long count(Quota quota, String tenantId) {
        return quota == Quota.STORED_BYTES ? room.takenBy(tenantId) : 0;
    }

    @Override
    public void deleteAllOf(String tenantId) {
        deleteWhere("tenant_id = ?", tenantId);
    }

    @Override
    public void deleteExpired(OffsetDateTime now) {
        deleteWhere("created_at < ?", now.minus(retention.checkpoints()));
    }

    private void deleteWhere(String condition, Object value) {
        database.changeNow(sql -> sql.sql("DELETE FROM checkpoints WHERE " + condition)
                .param(value)
                .update());
    }

    private static CheckpointInfo row(ResultSet row, int number) throws SQLException {
        return new CheckpointInfo(
                row.getString("id"),
                new Owner(row.getString("tenant_id"), row.getString("user_id")),
                new Label(row.getString("name"), row.getString("instance_id"), row.getString("firmware_id")),
                row.getLong("cycles"),
                row.getLong("time_ns"),
                row.getInt("file_bytes"),
                row.getObject("created_at", OffsetDateTime.class));
    }
}
