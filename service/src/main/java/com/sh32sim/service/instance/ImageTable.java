package com.sh32sim.service.instance;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.sh32sim.engine.Firmware;
import com.sh32sim.service.firmware.ImageCache;
import com.sh32sim.service.storage.Database;
import com.sh32sim.service.storage.Perishable;
import com.sh32sim.service.tenant.Belongings;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.Set;
import org.springframework.stereotype.Component;

/** The firmware of the stored instances, once for each tenant. Every call blocks. */
@Component
final class ImageTable implements Belongings, Perishable {
    /** An image that has just been used may belong to an instance that is not committed yet. */
    private static final Duration GRACE = Duration.ofMinutes(1);

    private record Key(String tenantId, String hash) {}

    /** Those whose use was noted so lately that no replica's sweep can be near them. */
    private final Set<Key> justKept = Collections.newSetFromMap(Caffeine.newBuilder()
            .expireAfterWrite(GRACE.dividedBy(4))
            .<Key, Boolean>build()
            .asMap());

    private final Database database;
    private final ImageCache cache;

    ImageTable(Database database, ImageCache cache) {
        this.database = database;
        this.cache = cache;
    }

    /** Within the write that adds an instance of the image. */
    void keep(String tenantId, String hash, Firmware image) {
        Key key = new Key(tenantId, hash);
        if (justKept.contains(key)) {
            return;
        }
        database.changeNow(sql -> {
            database.afterCommit(() -> justKept.add(key));
            int kept = sql.sql("UPDATE instance_images SET used_at = ? WHERE tenant_id = ? AND hash = ?")
                    .params(Database.now(), tenantId, hash)
                    .update();
            if (kept == 0) {
                sql.sql("INSERT INTO instance_images VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING")
                        .params(tenantId, hash, Database.now(), image.file())
                        .update();
            }
        });
    }

    Firmware image(String tenantId, String hash) {
        return cache.image(
                tenantId,
                hash,
                () -> database.readNow(
                        sql -> sql.sql("SELECT content FROM instance_images WHERE tenant_id = ? AND hash = ?")
                                .params(tenantId, hash)
                                .query((row, number) -> row.getBytes(1))
                                .single()));
    }

    @Override
    public void deleteAllOf(String tenantId) {
        database.changeNow(sql -> sql.sql("DELETE FROM instance_images WHERE tenant_id = ?")
                .param(tenantId)
                .update());
    }

    @Override
    public void deleteExpired(OffsetDateTime now) {
        justKept.clear();
        database.changeNow(sql -> sql.sql("""
                        DELETE FROM instance_images WHERE used_at < ? AND NOT EXISTS (SELECT 1 FROM instances
                            WHERE instances.tenant_id = instance_images.tenant_id AND image_hash = hash)""").param(now.minus(GRACE)).update());
    }
}
