package com.sh32sim.service.instance;

import com.sh32sim.engine.Board;
import com.sh32sim.engine.Engine;
import com.sh32sim.engine.Firmware;
import com.sh32sim.engine.Machine;
import com.sh32sim.service.event.Journal;
import com.sh32sim.service.pool.BarePool;
import com.sh32sim.service.quota.NoQuotas;
import com.sh32sim.service.tenant.Owner;
import io.micrometer.core.instrument.Clock;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;

/** Makes an instance without a service around it. Once paused, it needs no deleting. */
public final class BareInstance {
    private static final int HISTORY_BYTES = 4096;
    private static final InstanceMeters METERS = new InstanceMeters(new SimpleMeterRegistry());

    private BareInstance() {}

    public static Instance of(Firmware firmware, Board board) {
        Origin origin = new Origin("bare", Owner.LOCAL, "firmware", Engine.INTERPRETER, null);
        Rig rig = new Rig(Machine.boot(firmware, board, origin.engine()), new Journal(HISTORY_BYTES, HISTORY_BYTES));
        Usage usage = new Usage(Clock.SYSTEM);
        return new Instance(
                origin, rig, usage, new Simulation(origin, rig, usage, METERS), BarePool.SHARED, new NoQuotas());
    }
}
