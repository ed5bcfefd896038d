package com.sh32sim.engine.internal.peripheral.touch;

import com.sh32sim.engine.internal.bus.IrqLine;
import com.sh32sim.engine.internal.bus.register.Field;
import com.sh32sim.engine.internal.bus.register.Layout;
import com.sh32sim.engine.internal.bus.register.Register;
import com.sh32sim.engine.internal.peripheral.RegisterPeripheral;
import com.sh32sim.engine.internal.peripheral.Site;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.time.Clock;
import com.sh32sim.engine.internal.time.TickAlarm;
import java.util.Arrays;
import java.util.Map;

/** The touch block, which is undocumented. A scan ends with the counts that the board has set for all the channels. */
public final class TouchKeys extends RegisterPeripheral {
    public static final int CHANNELS = 24;
    public static final int RESTING_COUNT = 4096;
    public static final int MAX_COUNT = 0xFFFF;

    private static final Layout LAYOUT = new Layout();
    private static final Register CR =
            LAYOUT.register("CR", 0x00).stores(0x07FF_FFFF).unmodelled(1 << 25);
    private static final Field TKCON = CR.bit("TKCON", 0);
    private static final Field TKGO_DONE = CR.bit("TKGO_DONE", 1);
    private static final Field FSW = CR.field("FSW", 4, 2);
    private static final Field IE = CR.bit("IE", 6);

    private static final Register FR = LAYOUT.register("FR", 0x04);
    private static final Field IFAVE = FR.flag("IFAVE", 1, 17);
    private static final Field IFGO = FR.flag("IFGO", 2, 18);

    private static final Register TKU = LAYOUT.register("TKU", 0x0C).stores(0xFF_FFFF);
    private static final Register TKCHANEL = LAYOUT.register("TKCHANEL", 0x14).stores(0xFF_FFFF);
    private static final Register[] RESULTS = new Register[CHANNELS / 2];
    private static final Register TK_BUFCREF = LAYOUT.register("TK_BUFCREF", 0x4C);

    static {
        FR.flag("IFCOUNT", 0, 16);
        FR.flag("IFERR", 3, 19);
        LAYOUT.register("CR1", 0x08).stores(0x03FF_FFFF);
        LAYOUT.register("TKDIV", 0x10).stores(0x0FFF_FFFF);
        LAYOUT.register("TKW", 0x18);
        for (int pair = 0; pair < RESULTS.length; pair++) {
            RESULTS[pair] = LAYOUT.register("TK_BUFS" + pair, 0x1C + 4 * pair);
        }
    }

    private static final int[] SAMPLES = {1, 3, 6, 10};
    private static final int CLOCKS_PER_SAMPLE = 1024;

    private final IrqLine irq;
    private final Clock clock;
    private final TickAlarm scanEnd;
    private final int[] counts = new int[CHANNELS];

    public TouchKeys(Site site, IrqLine irq) {
        super(LAYOUT, site);
        this.irq = irq;
        this.clock = gate.clock();
        this.scanEnd = new TickAlarm(site.timeline(), clock, this::endScan);
        Arrays.fill(counts, RESTING_COUNT);
    }

    public int count(int channel) {
        return counts[channel];
    }

    /** Sets what scans find from now on, across resets. */
    public void setCount(int channel, int count) {
        if (channel < 0 || channel >= CHANNELS) {
            throw new IllegalArgumentException(
                    "The touch channels are 0 to " + (CHANNELS - 1) + ", not " + channel + ".");
        }
        if (count < 0 || count > MAX_COUNT) {
            throw new IllegalArgumentException(
                    "A touch count lies between 0 and " + MAX_COUNT + ", unlike " + count + ".");
        }
        counts[channel] = count;
    }

    @Override
    public void reset() {
        resetRegisters();
        scanEnd.cancel();
        updateIrq();
    }

    @Override
    protected void written(Register register, int before, int value) {
        boolean starts = isSet(TKGO_DONE) && !scanEnd.isSet();
        if (!isSet(TKCON)) {
            set(IFGO, isSet(IFGO) || starts);
            scanEnd.cancel();
        } else if (starts) {
            scanEnd.setAt(clock.ticks() + scanClocks());
        }
        set(TKGO_DONE, scanEnd.isSet());
        updateIrq();
    }

    private int scanClocks() {
        int channels = Math.max(1, Integer.bitCount(get(TKU) | get(TKCHANEL)));
        return channels * SAMPLES[get(FSW)] * CLOCKS_PER_SAMPLE;
    }

    private void endScan() {
        for (int pair = 0; pair < RESULTS.length; pair++) {
            set(RESULTS[pair], (counts[2 * pair] << Short.SIZE) | counts[2 * pair + 1]);
        }
        set(TK_BUFCREF, RESTING_COUNT);
        set(TKGO_DONE, false);
        set(IFAVE, true);
        updateIrq();
    }

    private void updateIrq() {
        irq.set(isSet(IE) && get(FR) != 0);
    }

    @Override
    public void explain(Map<String, Object> meaning) {
        meaning.put("scanning", scanEnd.isSet());
    }

    @Override
    public void exchange(StateExchange state) {
        super.exchange(state);
        state.part("scanEnd", scanEnd);
        state.words("counts", counts);
    }
}
