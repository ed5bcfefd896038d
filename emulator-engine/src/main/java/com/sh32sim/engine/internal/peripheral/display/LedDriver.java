package com.sh32sim.engine.internal.peripheral.display;

import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.internal.bus.IrqLine;
import com.sh32sim.engine.internal.bus.register.Field;
import com.sh32sim.engine.internal.bus.register.Layout;
import com.sh32sim.engine.internal.bus.register.Register;
import com.sh32sim.engine.internal.peripheral.CountingPeripheral;
import com.sh32sim.engine.internal.peripheral.Display;
import com.sh32sim.engine.internal.peripheral.DmaRequest;
import com.sh32sim.engine.internal.peripheral.Signal;
import com.sh32sim.engine.internal.peripheral.Site;
import com.sh32sim.engine.internal.peripheral.Waveform;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.time.Clock;
import com.sh32sim.engine.internal.time.TickAlarm;
import com.sh32sim.engine.internal.time.Time;
import java.util.Map;

/** The LED driver: it gives each COM line a slot in turn, and in that slot lights SEG lines fully or for a duty. */
public final class LedDriver extends CountingPeripheral {
    private static final int COMS = Display.Driver.LED.coms();
    public static final int SEGS = Display.Driver.LED.segs();

    private static final int DUTY_STEPS = 256;
    // A change shows in full by the end of the frame after the one in which it was made.
    private static final int FRAMES_TO_SHOW = 2;

    private static final Layout LAYOUT = new Layout();
    private static final Register CR = LAYOUT.register("CR", 0x00);
    private static final Field EN = CR.bit("EN", 0);
    private static final Field LEDMD = CR.bit("LEDMD", 1);
    private static final Field MODE = CR.bit("MODE", 2);
    private static final Field MODSW = CR.bit("MODSW", 3);
    private static final Field IE = CR.bit("IE", 4);
    private static final Field LEDMODSEL = CR.bit("LEDMODSEL", 5);
    private static final Field LEDFY = CR.bit("LEDFY", 6);
    private static final Field LEDCY = CR.bit("LEDCY", 7);
    private static final Field DISCOM = CR.field("DISCOM", 8, 8);
    private static final Field LEDDZ = CR.field("LEDDZ", 16, 8);
    private static final Field CNTMOD = CR.bit("CNTMOD", 24);
    private static final Field LEDFDMA = CR.bit("LEDFDMA", 25);
    private static final Field LEDCDMA = CR.bit("LEDCDMA", 26);
    private static final Register FR = LAYOUT.register("FR", 0x04);
    private static final Field COMIF = FR.flag("COMIF", 0, 16);
    private static final Field LEDIF = FR.flag("LEDIF", 1, 17);
    private static final Register LEDSHARE = LAYOUT.register("LEDSHARE", 0x0C).stores(0xFFFF_0000);
    private static final Field LEDCOM = LEDSHARE.field("LEDCOM", 0, COMS);
    // A half-word for each COM line, and then a byte for each SEG line.
    private static final int FIRST_DUTIES = COMS / 2;
    private static final Register[] BUFFERS = new Register[FIRST_DUTIES + SEGS / Integer.BYTES];

    static {
        for (int index = 0; index < BUFFERS.length; index++) {
            BUFFERS[index] =
                    LAYOUT.register("LED_BUFS" + index, 0x10 + 4 * index).stores(ALL_BITS);
        }
    }

    private final Panel panel;
    private final IrqLine irq;
    private final DmaRequest dma;
    private final Clock pclk;
    private final TickAlarm nextEvent;
    // These and the flags stand as they were at the tick syncedAt.
    private final int[] slotDuties = new int[SEGS / Integer.BYTES];
    private LedScan scan = new LedScan(0, 0, false);
    private int framesToDraw;
    private long syncedAt;

    public LedDriver(Site site, Panel panel, IrqLine irq, DmaRequest dma) {
        super(LAYOUT, site);
        this.panel = panel;
        this.irq = irq;
        this.dma = dma;
        pclk = gate.clock();
        nextEvent = new TickAlarm(site.timeline(), pclk, this::catchUpAndPlan);
        Runnable redraw = this::redraw;
        pclk.onChange(redraw);
        panel.onRoutingChange(redraw);
        for (int line = 0; line < COMS + SEGS; line++) {
            panel.lines().get(line).drive(new Output(line));
        }
        planForListenersOf(dma);
    }

    @Override
    public void reset() {
        resetRegisters();
        panel.blank();
        panel.lend(0);
        plan();
    }

    @Override
    protected void written(Register register, int before, int value) {
        boolean starts = register == CR && EN.of(before) == 0 && isSet(EN);
        if (starts) {
            beginSlot(LedScan.start(settings()));
        }
        if (register != FR && get(register) != before) {
            framesToDraw = FRAMES_TO_SHOW;
        }
        if (register == CR || register == LEDSHARE) {
            panel.lend(isSet(MODSW) ? sharedLines() : 0);
        }
        // The first slot has taken its duties, so the firmware is asked at once for those of the second.
        if (starts && isSet(MODE)) {
            raise(COMIF.mask());
            requestDma(COMIF.mask());
        }
        plan();
    }

    private void redraw() {
        if (isSet(EN)) {
            catchUp();
            framesToDraw = FRAMES_TO_SHOW;
            plan();
        }
    }

    @Override
    protected void catchUp() {
        long cycles = pclk.ticks() - syncedAt;
        syncedAt += cycles;
        LedScan.Settings settings = settings();
        int events = 0;
        for (int slots = 1; isScanning() && cycles >= scan.cyclesToSlotEnd(settings); slots++) {
            cycles -= scan.cyclesToSlotEnd(settings);
            events |= endSlot(settings);
            // By now each further frame is like the last.
            if (slots == COMS * FRAMES_TO_SHOW) {
                cycles %= settings.frameCycles();
            }
        }
        if (isScanning()) {
            scan = scan.after(cycles, settings);
        }
        requestDma(events);
    }

    private int endSlot(LedScan.Settings settings) {
        boolean endsFrame = scan.isLastSlot(settings);
        if (framesToDraw > 0 && !isSet(MODSW)) {
            if (isSet(MODE)) {
                drawRow(scan.com());
            }
            if (endsFrame) {
                drawFrame();
            }
        }
        beginSlot(scan.nextSlot(settings));
        int events = COMIF.mask() | (endsFrame ? LEDIF.mask() : 0);
        raise(events);
        return events;
    }

    private void beginSlot(LedScan next) {
        scan = new LedScan(next.com(), 0, false);
        for (int word = 0; word < slotDuties.length; word++) {
            slotDuties[word] = get(BUFFERS[FIRST_DUTIES + word]);
        }
    }

    private void raise(int events) {
        set(FR, get(FR) | events);
    }

    private void requestDma(int events) {
        if ((events & dmaEvents()) != 0) {
            dma.pulse();
        }
    }

    /** Takes all the rows that it can at one time, so that a number written in mid-frame is never shown torn. */
    private void drawFrame() {
        for (int com = 0; com < COMS; com++) {
            if (!isSet(MODE) || !isShared(com)) {
                drawRow(com);
            }
        }
        framesToDraw--;
        panel.publish();
    }

    private void drawRow(int com) {
        for (int seg = 0; seg < SEGS; seg++) {
            panel.draw(com, seg, isShared(com) && isShared(COMS + seg) ? duty(com, seg, false) : 0);
        }
    }

    /** From 0 to {@link Display#FULL}, in the slot that was last begun or in a {@code later} one. */
    private int duty(int com, int seg, boolean later) {
        if (!isSet(MODE)) {
            return ((get(BUFFERS[com / 2]) >> (SEGS * (com % 2) + seg)) & 1) * Display.FULL;
        }
        int word = seg / Integer.BYTES;
        int duties = later ? get(BUFFERS[FIRST_DUTIES + word]) : slotDuties[word];
        return (duties >> (Byte.SIZE * (seg % Integer.BYTES))) & 0xFF;
    }

    @Override
    protected void plan() {
        boolean driven = isDriving() && !pclk.frequency().isStopped();
        if (driven && panel.isDark()) {
            framesToDraw = FRAMES_TO_SHOW;
        }
        panel.setDriven(driven);
        int awaited = ~get(FR) | (dma.isHeard() ? dmaEvents() : 0);
        if (isScanning() && COMIF.of(awaited) != 0) {
            nextEvent.setAt(syncedAt + scan.cyclesToSlotEnd(settings()));
        } else if (isScanning() && (LEDIF.of(awaited) != 0 || (framesToDraw > 0 && !isSet(MODSW)))) {
            nextEvent.setAt(syncedAt + scan.cyclesToFrameEnd(settings()));
        } else {
            nextEvent.cancel();
        }
        irq.set(isInterrupting());
        for (Signal line : panel.lines()) {
            line.waveformChanged();
        }
    }

    private int dmaEvents() {
        return (isSet(LEDCDMA) ? COMIF.mask() : 0) | (isSet(LEDFDMA) ? LEDIF.mask() : 0);
    }

    private boolean isInterrupting() {
        return isSet(IE) && ((isSet(COMIF) && isSet(LEDCY)) || (isSet(LEDIF) && isSet(LEDFY)));
    }

    private boolean isScanning() {
        return isSet(EN) && !(isSet(LEDMD) && isInterrupting()) && (!isSet(MODSW) || isSet(CNTMOD));
    }

    private boolean isDriving() {
        return isScanning() && !isSet(MODSW);
    }

    /** A bit for each COM line and then for each SEG line. */
    private int sharedLines() {
        return get(LEDCOM) | (get(LEDSHARE) >>> 16 << COMS);
    }

    private boolean isShared(int line) {
        return ((sharedLines() >> line) & 1) != 0;
    }

    // With no line shared there is still one slot, so the flags come. DISCOM counts down, and wraps from 0.
    private LedScan.Settings settings() {
        return new LedScan.Settings(Math.max(get(LEDCOM), 1), DUTY_STEPS * (get(DISCOM) == 0 ? 256 : get(DISCOM)));
    }

    /** A COM or SEG line. It floats except while it lights something, and each slot starts with the dead time. */
    private final class Output implements Waveform {
        private final int line;

        Output(int line) {
            this.line = line;
        }

        @Override
        public PinLevel level() {
            if (!isDriving() || !isShared(line) || !isActive(present())) {
                return PinLevel.FLOATING;
            }
            return (line < COMS) == isSet(LEDMODSEL) ? PinLevel.HIGH : PinLevel.LOW;
        }

        @Override
        public long nextEdge() {
            if (!isDriving() || !isShared(line)) {
                return Time.NEVER;
            }
            LedScan ahead = present();
            boolean active = isActive(ahead);
            long tick = pclk.ticks();
            // A slot has three turns, and a frame after the present slot shows all that there is to come.
            for (int turn = 0; turn < 3 * (COMS + 1); turn++) {
                int end = ahead.elapsed() < get(LEDDZ) ? get(LEDDZ) : activeUntil(ahead);
                int step = end > ahead.elapsed() ? end - ahead.elapsed() : ahead.cyclesToSlotEnd(settings());
                tick += step;
                ahead = ahead.after(step, settings());
                if (isActive(ahead) != active) {
                    return pclk.timeOfTick(tick);
                }
            }
            return Time.NEVER;
        }

        private LedScan present() {
            return scan.after(pclk.ticks() - syncedAt, settings());
        }

        private boolean isActive(LedScan at) {
            return at.elapsed() >= get(LEDDZ) && at.elapsed() < activeUntil(at);
        }

        private int activeUntil(LedScan at) {
            int slotCycles = settings().slotCycles();
            if (line < COMS) {
                return line == at.com() ? slotCycles : 0;
            }
            int duty = duty(at.com(), line - COMS, at.moved());
            return duty == 0 ? 0 : (duty + 1) * (slotCycles / DUTY_STEPS);
        }
    }

    @Override
    public void explain(Map<String, Object> meaning) {
        meaning.put("running", isScanning());
        meaning.put("mode", isSet(MODE) ? "dimming" : "on/off");
        meaning.put("common", isSet(LEDMODSEL) ? "anode" : "cathode");
        meaning.put("coms", Integer.bitCount(get(LEDCOM)));
        if (!pclk.frequency().isStopped()) {
            meaning.put("slotNs", nanosOf(settings().slotCycles(), pclk.frequency()));
            meaning.put("frameNs", nanosOf(settings().frameCycles(), pclk.frequency()));
            meaning.put("deadTimeNs", nanosOf(get(LEDDZ), pclk.frequency()));
        }
    }

    @Override
    public void exchange(StateExchange state) {
        super.exchange(state);
        state.part("panel", panel);
        state.part("nextEvent", nextEvent);
        state.words("slotDuties", slotDuties);
        scan = new LedScan(state.value("com", scan.com()), state.value("elapsed", scan.elapsed()), false);
        framesToDraw = state.value("framesToDraw", framesToDraw);
        syncedAt = state.value("syncedAt", syncedAt);
    }
}
