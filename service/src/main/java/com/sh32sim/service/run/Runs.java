package com.sh32sim.service.run;

import com.sh32sim.engine.Firmware;
import com.sh32sim.service.firmware.ImageCache;
import com.sh32sim.service.quota.Quota;
import com.sh32sim.service.quota.Quotas;
import com.sh32sim.service.storage.Database;
import com.sh32sim.service.tenant.Owner;
import com.sh32sim.service.web.Ids;
import com.sh32sim.service.web.Refusal;
import com.sh32sim.service.web.Refusal.Reason;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Queues runs. Calls block, and join the caller's transaction. */
@Component
public final class Runs {
    private final Database database;
    private final RunTable table;
    private final RunFiles files;
    private final Turns turns;
    private final ImageCache images;
    private final Quotas quotas;
    private final RunSettings settings;

    Runs(
            Database database,
            RunTable table,
            RunFiles files,
            Turns turns,
            ImageCache images,
            Quotas quotas,
            RunSettings settings) {
        this.database = database;
        this.table = table;
        this.files = files;
        this.turns = turns;
        this.images = images;
        this.quotas = quotas;
        this.settings = settings;
    }

    /** Queues one scenario, and returns the run's id. The board and the scenario are the text of their files. */
    public String submit(Owner owner, byte[] image, @Nullable String board, String scenario) {
        String hash = ImageCache.hashOf(image);
        Firmware loaded = images.image(owner.tenantId(), hash, () -> image);
        return queue(owner, checked(owner, RunRequest.of(hash, board, scenario), loaded), image)
                .id();
    }

    /** Refuses now what would otherwise fail once the run's turn has come. It may take long, but needs no database. */
    RunRequest checked(Owner owner, RunRequest request, Firmware image) {
        quotas.requireCpuTime(owner.tenantId());
        if (request.wallLimit()
                .filter(limit -> limit.compareTo(settings.wallLimit()) > 0)
                .isPresent()) {
            throw Refusal.badRequest("'wallLimit' may be at most "
                    + settings.wallLimit().toSeconds() + "s, which is sh32sim.runs.wall-limit.");
        }
        request.check(image);
        return request;
    }

    RunStatus queue(Owner owner, RunRequest request, byte[] image) {
        String tenantId = owner.tenantId();
        String id = Ids.next();
        byte[] body = request.bytes();
        long bytes = (long) RunTable.ROW_BYTES + body.length + image.length;
        return database.writeNow(sql -> {
            quotas.requireRoom(tenantId, Quota.QUEUED_RUNS, 1);
            quotas.requireRoom(tenantId, Quota.STORED_BYTES, bytes);
            turns.after(tenantId, () -> {
                requirePlaceInQueue(tenantId);
                table.insert(id, owner, request, bytes);
                files.write(id, RunFiles.REQUEST, 0, body);
                files.write(id, RunFiles.FIRMWARE, 0, image);
            });
            return table.find(id).orElseThrow();
        });
    }

    private void requirePlaceInQueue(String tenantId) {
        if (table.count(Quota.QUEUED_RUNS, tenantId) >= settings.maxQueued()) {
            throw Reason.QUEUE_FULL
                    .because(settings.maxQueued() + " runs have not ended yet, which is sh32sim.runs.max-queued.")
                    .retryAfter(Duration.ofSeconds(5));
        }
    }
}
