package com.sh32sim.engine.internal.peripheral.display;

import com.sh32sim.engine.internal.bus.register.Field;
import com.sh32sim.engine.internal.bus.register.Layout;
import com.sh32sim.engine.internal.bus.register.Register;
import com.sh32sim.engine.internal.diagnostic.Problem;
import com.sh32sim.engine.internal.peripheral.Display;
import com.sh32sim.engine.internal.peripheral.RegisterPeripheral;
import com.sh32sim.engine.internal.peripheral.Site;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.time.Alarm;
import com.sh32sim.engine.internal.time.Clock;
import com.sh32sim.engine.internal.time.Frequency;
import com.sh32sim.engine.internal.time.Time;
import java.util.Map;

/** The LCD driver. It has no flags, so nothing of its scan shows but the picture, a frame after each change. */
public final class LcdDriver extends RegisterPeripheral {
    private static final int COMS = Display.Driver.LCD.coms();
    /** Four more SEG lines can take the pins of COM8 down to COM5. */
    public static final int SEG_PINS = 36;

    private static final Problem NO_CLOCK =
            new Problem("lcd-clock-stopped", "Set RCC.CR.LSEON and wait for LSERDY, or clear LCLK to use the LSI.");
    private static final int SEGS = Display.Driver.LCD.segs();
    private static final int[] COMS_BY_DUTY = {4, 8, 4, 5, 6, 6, 4, 4};
    private static final int CLOCKS_PER_FRAME = 512;
    // Longer than a crystal takes to start, since firmware need not wait for it.
    private static final long PATIENCE = 100 * Time.MILLISECOND;

    private static final Layout LAYOUT = new Layout();
    private static final Register CR = LAYOUT.register("CR", 0x00).stores(0x1_F800);
    private static final Field EN = CR.bit("EN", 0);
    private static final Field LCLK = CR.bit("LCLK", 1);
    private static final Field DUTY = CR.field("DUTY", 2, 3);
    private static final Field VOL = CR.field("VOL", 5, 4);
    private static final Field ELCC = CR.bit("ELCC", 9);
    private static final Field MODSW = CR.bit("MODSW", 10);
    private static final Field DCK = CR.field("DCK", 17, 2);
    private static final Register LCDSHARE = LAYOUT.register("LCDSHARE", 0x04).stores(ALL_BITS);
    private static final Register LCDSHARE1 = LAYOUT.register("LCDSHARE1", 0x08).stores(0xFFF);
    private static final Register[] BUFFERS = new Register[SEGS / Integer.BYTES];

    static {
        for (int index = 0; index < BUFFERS.length; index++) {
            BUFFERS[index] =
                    LAYOUT.register("LCD_BUFS" + index, 0x10 + 4 * index).stores(ALL_BITS);
        }
    }

    private final Panel panel;
    private final Clock lse;
    private final Clock lsi;
    private final Alarm nextFrame;
    private final Alarm complaint;

    public LcdDriver(Site site, Panel panel, Clock lse, Clock lsi) {
        super(LAYOUT, site);
        this.panel = panel;
        this.lse = lse;
        this.lsi = lsi;
        nextFrame = site.timeline().newAlarm(this::draw);
        complaint = site.timeline().newAlarm(this::reportNoClock);
        Runnable plan = this::plan;
        lse.onChange(plan);
        panel.onRoutingChange(plan);
    }

    @Override
    public void reset() {
        resetRegisters();
        nextFrame.cancel();
        panel.blank();
        panel.lend(0);
        plan();
    }

    @Override
    protected void written(Register register, int before, int value) {
        if (get(register) == before) {
            return;
        }
        if (register == CR || register == LCDSHARE || register == LCDSHARE1) {
            panel.lend(isSet(MODSW) || !isSet(EN) ? sharedLines() : 0);
        }
        plan();
    }

    private void plan() {
        Frequency rate = frameRate();
        boolean driven = isSet(EN) && !rate.isStopped() && !isSet(MODSW);
        panel.setDriven(driven);
        if (driven && !nextFrame.isSet()) {
            nextFrame.setAt(site.timeline().now() + Time.SECOND * rate.denominator() / rate.numerator());
        }
        if (!isSet(EN) || !rate.isStopped()) {
            complaint.cancel();
        } else if (!complaint.isSet()) {
            complaint.setAt(site.timeline().now() + PATIENCE);
        }
    }

    private void reportNoClock() {
        site.report(NO_CLOCK, () -> "The LCD is on but shows nothing: LCLK chooses the LSE, which is not running.");
    }

    private void draw() {
        if (panel.isDark() || !isSet(EN)) {
            return;
        }
        long shared = sharedLines();
        int scanned = (int) shared & ((1 << comCount()) - 1);
        int brightness = Display.FULL * voltageIn32nds() / 32;
        for (int seg = 0; seg < SEGS; seg++) {
            int line = seg < SEG_PINS ? COMS + seg : COMS - 1 - (seg - SEG_PINS);
            boolean driven = line >= comCount() && ((shared >> line) & 1) != 0;
            int lit = driven ? (get(BUFFERS[seg / Integer.BYTES]) >> (Byte.SIZE * (seg % Integer.BYTES))) & scanned : 0;
            for (int com = 0; com < COMS; com++) {
                panel.draw(com, seg, line, ((lit >> com) & 1) * brightness);
            }
        }
        panel.publish();
    }

    /** A bit for each COM line and then for each SEG line. */
    private long sharedLines() {
        return ((long) get(LCDSHARE1) << Integer.SIZE) | Integer.toUnsignedLong(get(LCDSHARE));
    }

    private int comCount() {
        return COMS_BY_DUTY[get(DUTY)];
    }

    private int voltageIn32nds() {
        return isSet(ELCC) ? 17 + get(VOL) : 32;
    }

    private Frequency frameRate() {
        Frequency clock = isSet(LCLK) ? lse.frequency() : lsi.frequency().dividedBy(4 - get(DCK));
        return clock.dividedBy(CLOCKS_PER_FRAME);
    }

    @Override
    public void explain(Map<String, Object> meaning) {
        Frequency rate = frameRate();
        meaning.put("running", isSet(EN) && !rate.isStopped());
        meaning.put("clockSource", isSet(LCLK) ? "LSE" : "LSI");
        meaning.put("frameHz", (double) rate.numerator() / rate.denominator());
        meaning.put("duty", "1/" + comCount());
        meaning.put("bias", get(DUTY) == 1 || get(DUTY) == 5 ? "1/4" : "1/3");
        meaning.put("voltagePercent", voltageIn32nds() * 100.0 / 32);
    }

    @Override
    public void exchange(StateExchange state) {
        super.exchange(state);
        state.part("panel", panel);
        state.part("nextFrame", nextFrame);
        state.part("complaint", complaint);
    }
}
