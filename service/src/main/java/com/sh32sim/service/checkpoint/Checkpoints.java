package com.sh32sim.service.checkpoint;

import com.sh32sim.engine.Checkpoint;
import com.sh32sim.engine.CheckpointException;
import com.sh32sim.engine.Firmware;
import com.sh32sim.service.checkpoint.CheckpointTable.Content;
import com.sh32sim.service.firmware.ImageCache;
import com.sh32sim.service.storage.Database;
import com.sh32sim.service.tenant.Caller;
import com.sh32sim.service.tenant.Owner;
import com.sh32sim.service.web.Ids;
import com.sh32sim.service.web.Intake;
import com.sh32sim.service.web.Refusal;
import com.sh32sim.service.web.Refusal.Reason;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

/** The checkpoints that users have taken or uploaded. Each is a whole file, and so depends on nothing else. */
@Component
public final class Checkpoints {
    private final CheckpointTable table;
    private final Database database;
    private final ImageCache images;

    /** A checkpoint that is ready to be forked or restored. */
    public record Opened(String firmwareId, String imageHash, Checkpoint checkpoint) {}

    Checkpoints(CheckpointTable table, Database database, ImageCache images) {
        this.table = table;
        this.database = database;
        this.images = images;
    }

    public Mono<CheckpointInfo> add(Owner owner, Label label, Checkpoint checkpoint) {
        return database.offload(() -> store(owner, label, checkpoint));
    }

    /** Those of one instance, or with null all. */
    public Mono<List<CheckpointInfo>> list(Caller caller, @Nullable String instanceId) {
        return database.offload(() -> table.visibleTo(caller, instanceId));
    }

    /** Blocks. */
    public Opened openNow(Caller caller, String id) {
        CheckpointInfo info = find(caller, id);
        Content content = content(info);
        Firmware firmware = images.image(
                caller.tenantId(),
                content.imageHash(),
                () -> read(content.file(), null).firmware().file());
        return new Opened(info.label().firmwareId(), content.imageHash(), read(content.file(), firmware));
    }

    public Mono<Opened> open(Caller caller, String id) {
        return database.offload(() -> openNow(caller, id));
    }

    /** The firmware of an uploaded checkpoint goes by the id that its own upload would get. */
    Mono<CheckpointInfo> upload(Owner owner, @Nullable String name, byte[] file, Intake intake) {
        return intake.check(() -> read(file, null))
                .flatMap(checkpoint -> database.offload(() -> {
                    String firmwareId = ImageCache.hashOf(checkpoint.firmware().file());
                    return store(owner, new Label(name, null, firmwareId), checkpoint);
                }));
    }

    Mono<CheckpointInfo> info(Caller caller, String id) {
        return database.offload(() -> find(caller, id));
    }

    Mono<byte[]> file(Caller caller, String id) {
        return database.offload(() -> content(find(caller, id)).file());
    }

    Mono<Void> delete(Caller caller, String id) {
        return database.change(sql -> {
            CheckpointInfo info = find(caller, id);
            caller.requireUse(info.owner());
            table.delete(info);
        });
    }

    private CheckpointInfo store(Owner owner, Label label, Checkpoint checkpoint) {
        Content content = new Content(ImageCache.hashOf(checkpoint.firmware().file()), checkpoint.toBytes());
        CheckpointInfo info = new CheckpointInfo(
                Ids.next(),
                owner,
                label,
                checkpoint.cycles(),
                checkpoint.timeNs(),
                content.file().length,
                Database.now());
        database.changeNow(sql -> table.insert(info, content));
        return info;
    }

    private CheckpointInfo find(Caller caller, String id) {
        return table.find(caller, id).orElseThrow(() -> missing(id));
    }

    private Content content(CheckpointInfo info) {
        return table.content(info).orElseThrow(() -> missing(info.id()));
    }

    private static Checkpoint read(byte[] file, @Nullable Firmware loaded) {
        try {
            return loaded == null ? Checkpoint.read(file) : Checkpoint.read(file, loaded);
        } catch (CheckpointException refused) {
            throw Reason.BAD_CHECKPOINT.because(String.valueOf(refused.getMessage()));
        }
    }

    private static Refusal missing(String id) {
        return Reason.NOT_FOUND.because("There is no checkpoint '" + id + "'.");
    }
}
