package com.sh32sim.engine.internal.peripheral.gpio;

import com.sh32sim.engine.PinSnapshot;
import com.sh32sim.engine.internal.bus.register.Layout;
import com.sh32sim.engine.internal.bus.register.Register;
import com.sh32sim.engine.internal.peripheral.RegisterPeripheral;
import com.sh32sim.engine.internal.peripheral.Site;
import com.sh32sim.engine.internal.state.StateExchange;
import java.util.Locale;
import java.util.Map;

/** A port's data block: direction, input and output. */
public final class GpioPort extends RegisterPeripheral {
    private static final int ODR_OFFSET = 0x08;
    private static final int BSRR_OFFSET = 0x0C;

    private static final Layout LAYOUT = new Layout();
    private static final Register MODER = LAYOUT.register("MODER", 0x00).stores(0xFFFF);
    private static final Register IDR = LAYOUT.register("IDR", 0x04);

    static {
        LAYOUT.register("ODR", ODR_OFFSET).stores(0xFFFF);
        LAYOUT.register("BSRR", BSRR_OFFSET).strobes(ALL_BITS);
    }

    private final Pads pads;
    private final PortAudit audit;

    public GpioPort(Site site, PinMux pins, int port) {
        super(LAYOUT, site);
        pads = pins.port(port);
        audit = new PortAudit(site, pads);
    }

    @Override
    public void reset() {
        resetRegisters();
        pads.setOutputs(0);
        pads.setData(0);
        audit.reset();
    }

    /** Without a clock IDR keeps its last sample. */
    @Override
    public int peek(int offset) {
        if (offset == ODR_OFFSET) {
            return pads.data();
        }
        return offset == IDR.offset() && gate.isOpen()
                ? pads.levels(pads.digital()) & pads.digital()
                : super.peek(offset);
    }

    @Override
    protected int readClocked(int offset, int lanes) {
        if (offset != IDR.offset()) {
            return peek(offset);
        }
        int levels = pads.levels(pads.digital());
        set(IDR, levels & pads.digital());
        audit.inputsRead(lanes & pads.existing(), levels >>> Pads.FLOATING_SHIFT);
        return get(IDR);
    }

    // Bit-banging firmware lives on ODR and BSRR, so they take the short way.
    @Override
    public int read(int offset, int lanes) {
        return offset == ODR_OFFSET && gate.isOpen() ? pads.data() : super.read(offset, lanes);
    }

    @Override
    public void write(int offset, int value, int lanes) {
        int ones = value & lanes;
        if (offset == BSRR_OFFSET && gate.isOpen()) {
            output((pads.data() & ~(ones >>> 16)) | ones);
        } else if (offset == ODR_OFFSET && gate.isOpen()) {
            output((pads.data() & ~lanes) | ones);
        } else {
            super.write(offset, value, lanes);
        }
    }

    private void output(int data) {
        int inVain = pads.setData(data & 0xFFFF);
        if (inVain != 0) {
            audit.closedOutputsChanged(inVain);
        }
    }

    @Override
    protected void written(Register register, int before, int value) {
        pads.setOutputs(get(MODER));
        audit.suspect(pads.closedOutputs() & ~before & pads.data());
    }

    @Override
    public void explain(Map<String, Object> meaning) {
        for (int number = 0; number < Integer.bitCount(pads.existing()); number++) {
            PinSnapshot pin = pads.snapshot(number);
            meaning.put(
                    pin.pin().toString(),
                    pin.function() + " " + pin.level().name().toLowerCase(Locale.ROOT));
        }
    }

    @Override
    public void exchange(StateExchange state) {
        super.exchange(state);
        state.part("audit", audit);
    }
}
