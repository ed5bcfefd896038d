package com.sh32sim.service.quota;

import com.sh32sim.service.storage.Database;
import com.sh32sim.service.tenant.Owner;
import com.sh32sim.service.web.Refusal.Reason;
import org.springframework.util.unit.DataSize;

/**
 * The room that a table of files takes, by its column {@code file_bytes}. Every call blocks.
 *
 * @param localRoom what the local tenant may take, as no quota binds it
 * @param setting the name of the setting for that
 */
public record FileRoom(Database database, Quotas quotas, String table, DataSize localRoom, String setting) {
    /** The least that a file counts for, so that a limit on bytes also bounds the number of files. */
    private static final int MIN_CHARGE_BYTES = 4096;

    public static long charge(int fileBytes) {
        return Math.max(fileBytes, MIN_CHARGE_BYTES);
    }

    /** A query for what all tenants take. */
    public String sum() {
        return "SELECT COALESCE(SUM(GREATEST(file_bytes, " + MIN_CHARGE_BYTES + ")), 0) FROM " + table;
    }

    public long takenBy(String tenantId) {
        return database.readNow(sql -> sql.sql(sum() + " WHERE tenant_id = ?")
                .param(tenantId)
                .query(Long.class)
                .single());
    }

    /** Within the write that adds the file. */
    public void require(String tenantId, int fileBytes) {
        quotas.requireRoom(tenantId, Quota.STORED_BYTES, charge(fileBytes));
        if (tenantId.equals(Owner.LOCAL.tenantId())) {
            database.lock(table + " of " + tenantId);
            long taken = takenBy(tenantId);
            if (taken + charge(fileBytes) > localRoom.toBytes()) {
                throw Reason.STORAGE_LIMIT.because(taken + " of the " + localRoom.toBytes() + " bytes allowed for "
                        + table + " are taken, which leaves no room for this file. Delete some, or raise " + setting
                        + ".");
            }
        }
    }
}
