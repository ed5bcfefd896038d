package com.sh32sim.engine.internal.device.serial;

import com.sh32sim.engine.internal.device.DeviceType;
import com.sh32sim.engine.internal.device.Socket;
import com.sh32sim.engine.internal.net.Terminal;
import com.sh32sim.engine.internal.peripheral.spi.SpiFormat;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.text.Keys;
import com.sh32sim.engine.internal.text.Values;
import com.sh32sim.engine.internal.time.Clock;
import com.sh32sim.engine.internal.time.Frequency;
import com.sh32sim.engine.internal.time.TickAlarm;
import java.util.List;

/** A master outside the chip. It sends 0xFF while it reads, and keeps all that comes in, during the write too. */
final class SpiMaster extends OutsideMaster {
    static final DeviceType TYPE = new DeviceType(
            "spi-master",
            SpiPlaces.keysWith("frequency", "mode", "lsbFirst", "selectEvery", "transfers"),
            SpiMaster::plan);

    private static final int EDGES_PER_BYTE = 16;

    private enum Stage {
        SELECTING,
        SHIFTING,
        DESELECTING
    }

    private record Setup(SpiPlaces places, SpiFormat format, long hertz, int selectEvery) {}

    private final SpiFormat format;
    private final int selectEvery;
    private final Terminal sck;
    private final Terminal mosi;
    private final Terminal miso;
    private final Terminal cs;
    private final Clock halfPeriods;
    private final TickAlarm nextStep;
    private Stage stage = Stage.SELECTING;
    private int edges;
    private int samples;

    private SpiMaster(Socket socket, Setup setup, List<Transfer> transfers) {
        super(socket, transfers, false);
        format = setup.format();
        selectEvery = setup.selectEvery();
        sck = socket.terminal(setup.places().sck());
        mosi = socket.terminal(setup.places().mosi());
        miso = socket.terminal(setup.places().miso());
        cs = socket.terminal(setup.places().cs());
        halfPeriods = new Clock(socket.timeline(), Frequency.hertz(2 * setup.hertz()));
        nextStep = new TickAlarm(socket.timeline(), halfPeriods, this::step);
        sck.drive(format.idlesHigh());
        mosi.drive(true);
        cs.drive(true);
    }

    private static DeviceType.Plan plan(Keys keys) {
        Setup setup = new Setup(
                SpiPlaces.read(keys, SpiPlaces.line(keys, "cs")),
                new SpiFormat(keys.integer("mode", 0, 3, 0), Byte.SIZE, keys.get("lsbFirst", Values::flag, false)),
                BusKeys.frequency(keys, 100_000, 36_000_000),
                keys.integer("selectEvery", 1, 4, Integer.MAX_VALUE));
        List<Transfer> transfers = Transfer.readAll(keys, false);
        return DeviceType.Plan.holding(MEMORY_BYTES, socket -> new SpiMaster(socket, setup, transfers));
    }

    @Override
    void begin() {
        stage = Stage.SELECTING;
        edges = 0;
        waitHalfAPeriod();
    }

    private void waitHalfAPeriod() {
        nextStep.setAt(halfPeriods.ticks() + 1);
    }

    private boolean isDone() {
        return edges / EDGES_PER_BYTE == present().write.length + present().read;
    }

    private void step() {
        switch (stage) {
            case SELECTING -> {
                stage = isDone() ? Stage.DESELECTING : Stage.SHIFTING;
                cs.drive(false);
                presentBit();
            }
            case SHIFTING -> shift();
            case DESELECTING -> {
                stage = Stage.SELECTING;
                cs.drive(true);
                if (isDone()) {
                    finish("ok");
                    return;
                }
            }
        }
        waitHalfAPeriod();
    }

    private void shift() {
        boolean leading = edges % 2 == 0;
        boolean sampling = leading != format.samplesOnSecondEdge();
        if (sampling) {
            samples |= (miso.isHigh() ? 1 : 0) << (edges / 2 % Byte.SIZE);
        }
        sck.drive(leading != format.idlesHigh());
        edges++;
        if (!sampling) {
            presentBit();
        }
        if (edges % EDGES_PER_BYTE == 0) {
            keep(format.reorder(samples));
            samples = 0;
            stage = isDone() || edges / EDGES_PER_BYTE % selectEvery == 0 ? Stage.DESELECTING : stage;
        }
    }

    private void presentBit() {
        byte[] bytes = present().write;
        int index = edges / EDGES_PER_BYTE;
        int levels = index < bytes.length ? format.reorder(bytes[index]) : -1;
        mosi.drive(((levels >> (edges / 2 % Byte.SIZE)) & 1) != 0);
    }

    @Override
    public void exchange(StateExchange state) {
        super.exchange(state);
        state.part("nextStep", nextStep);
        stage = state.value("stage", stage);
        edges = state.value("edges", edges);
        samples = state.value("samples", samples);
    }
}
