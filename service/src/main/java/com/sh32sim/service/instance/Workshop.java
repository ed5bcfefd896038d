package com.sh32sim.service.instance;

import com.sh32sim.engine.Board;
import com.sh32sim.engine.Checkpoint;
import com.sh32sim.engine.CheckpointException;
import com.sh32sim.engine.Engine;
import com.sh32sim.engine.Firmware;
import com.sh32sim.engine.Machine;
import com.sh32sim.service.Settings;
import com.sh32sim.service.checkpoint.Checkpoints;
import com.sh32sim.service.event.Detail;
import com.sh32sim.service.event.Journal;
import com.sh32sim.service.event.SavedJournal;
import com.sh32sim.service.firmware.FirmwareStore;
import com.sh32sim.service.firmware.StoredFirmware;
import com.sh32sim.service.pool.Pool;
import com.sh32sim.service.quota.Quotas;
import com.sh32sim.service.tenant.Caller;
import com.sh32sim.service.web.Refusal;
import io.micrometer.core.instrument.Clock;
import java.util.function.Consumer;
import org.springframework.stereotype.Component;
import org.springframework.util.unit.DataSize;

/** Puts instances together, new or from what was saved. Calls block, and the instances do not move yet. */
@Component
final class Workshop {
    private final FirmwareStore firmware;
    private final Checkpoints checkpoints;
    private final Settings settings;
    private final DataSize memoryBudget;
    private final Pool pool;
    private final Quotas quotas;
    private final Clock clock;
    private final InstanceMeters meters;

    /** A new instance, and the hash of its firmware. */
    record Fresh(Instance instance, String imageHash) {}

    Workshop(
            FirmwareStore firmware,
            Checkpoints checkpoints,
            Settings settings,
            InstanceSettings instanceSettings,
            Pool pool,
            Quotas quotas,
            Clock clock,
            InstanceMeters meters) {
        this.firmware = firmware;
        this.checkpoints = checkpoints;
        this.settings = settings;
        this.pool = pool;
        this.quotas = quotas;
        this.clock = clock;
        this.meters = meters;
        memoryBudget = instanceSettings.memory();
    }

    Fresh make(String id, Caller caller, Blueprint blueprint) {
        if (!blueprint.speed().paused()) {
            quotas.requireCpuTime(caller.tenantId());
        }
        Start start = blueprint.source() instanceof Blueprint.Fork fork
                ? fork(caller, fork, blueprint.engine())
                : boot(caller, (Blueprint.Boot) blueprint.source(), blueprint.engine());
        Origin origin = new Origin(id, caller.owner(), start.firmwareId(), blueprint.engine(), null);
        Rig rig = new Rig(start.machine(), new Journal(eventHistoryBytes(), uartHistoryBytes()));
        Instance instance = assemble(origin, rig, simulation -> {
            simulation.resume(blueprint.speed());
            simulation.publish();
        });
        return new Fresh(instance, start.imageHash());
    }

    /** @param crashed whether the instance went on after it was saved, and that was lost */
    Instance remake(SavedInstance saved, Firmware image, boolean crashed) throws CheckpointException {
        long timeNs = saved.status().timeNs();
        Origin origin = crashed ? saved.origin().recoveredAt(timeNs) : saved.origin();
        SavedJournal held = crashed ? saved.journal().afterCrash(timeNs) : saved.journal();
        Rig rig = new Rig(
                Checkpoint.read(saved.machine(), image).fork(origin.engine()),
                new Journal(eventHistoryBytes(), uartHistoryBytes(), held));
        return assemble(origin, rig, simulation -> {
            if (crashed) {
                rig.journal().keepNews();
                rig.recorder().add(timeNs, new Detail.Restored(Detail.Restored.Cause.CRASH, null));
                rig.recorder().add(timeNs, saved.status().asEvent());
            }
            simulation.load(saved);
        });
    }

    private record Start(Machine machine, String firmwareId, String imageHash) {}

    private Start fork(Caller caller, Blueprint.Fork fork, Engine engine) {
        Checkpoints.Opened opened = checkpoints.openNow(caller, fork.checkpointId());
        requireWithinBudget(opened.checkpoint().board());
        return new Start(opened.checkpoint().fork(engine), opened.firmwareId(), opened.imageHash());
    }

    private Start boot(Caller caller, Blueprint.Boot boot, Engine engine) {
        StoredFirmware stored = firmware.open(caller, boot.firmwareId());
        Board board = boot.board().apply(stored);
        requireWithinBudget(board);
        return new Start(Machine.boot(stored.image(), board, engine), boot.firmwareId(), stored.hash());
    }

    private Instance assemble(Origin origin, Rig rig, Consumer<Simulation> setUp) {
        Usage usage = new Usage(clock);
        Simulation simulation = new Simulation(origin, rig, usage, meters);
        setUp.accept(simulation);
        return new Instance(origin, rig, usage, simulation, pool, quotas);
    }

    private void requireWithinBudget(Board board) {
        if (board.memoryBytes() > memoryBudget.toBytes()) {
            throw Refusal.badRequest("The board's devices can hold " + board.memoryBytes() + " bytes, and an instance"
                    + " may have " + memoryBudget.toBytes() + ". Use fewer or smaller memories, or raise"
                    + " sh32sim.instances.memory.");
        }
    }

    private long eventHistoryBytes() {
        return settings.eventHistory().toBytes();
    }

    private int uartHistoryBytes() {
        return Math.toIntExact(settings.uartHistory().toBytes());
    }
}
