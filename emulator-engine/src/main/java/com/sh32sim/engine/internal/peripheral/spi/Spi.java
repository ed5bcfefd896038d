package com.sh32sim.engine.internal.peripheral.spi;

import com.sh32sim.engine.internal.bus.register.Access;
import com.sh32sim.engine.internal.bus.register.Field;
import com.sh32sim.engine.internal.bus.register.Layout;
import com.sh32sim.engine.internal.bus.register.Register;
import com.sh32sim.engine.internal.diagnostic.Problem;
import com.sh32sim.engine.internal.peripheral.RegisterPeripheral;
import com.sh32sim.engine.internal.peripheral.SerialRequests;
import com.sh32sim.engine.internal.peripheral.Site;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.time.TickAlarm;
import java.util.Map;

/** SPI0 or SPI1: the registers and flags around a {@link MasterShifter} and a {@link SlaveShifter}. */
public final class Spi extends RegisterPeripheral implements Buffers {
    private static final Problem COLLISION = new Problem("spi-write-collision", "Wait for FR.SPTI before writing TDR.");
    private static final Problem OVERRUN =
            new Problem("spi-overrun", "Read RDR sooner, by interrupt or DMA if need be, or slow the master down.");
    private static final Problem MODE_FAULT =
            new Problem("spi-mode-fault", "Set CR.SSDIS unless another master shares the bus, or keep SS high.");
    private static final Problem DISABLED = new Problem("spi-cannot-send", "Set SPIEN in the SPI's CR.");
    // Firmware may fill TDR before it sets SPIEN, so that is reported only once it lasts.
    private static final int PATIENCE_TICKS = 100_000;
    // Firmware may clear SPTI and then poll for it, so with nothing to send it comes back, unless it would interrupt.
    private static final int SPTI_RETURN_TICKS = 256;
    private static final int SLOWEST_RATE = 9;

    private static final Layout LAYOUT = new Layout();
    private static final Register FR = LAYOUT.register("FR", 0x00).resetsTo(0x2);
    private static final Field SPRI = FR.flag("SPRI", 0, 16);
    private static final Field SPTI = FR.flag("SPTI", 1, 17);
    private static final Field BUSY = FR.bit("BUSY", 2, Access.READ_ONLY);
    private static final Field MODF = FR.flag("MODF", 3, 19);
    private static final Field RXOV = FR.flag("RXOV", 4, 20);
    private static final Field WCOL = FR.flag("WCOL", 5, 21);
    private static final Register TDR = LAYOUT.register("TDR", 0x04).stores(ALL_BITS);
    private static final Register RDR = LAYOUT.register("RDR", 0x08);
    private static final Register CR = LAYOUT.register("CR", 0x0C);
    private static final Field SPR = CR.field("SPR", 0, 4);
    private static final Field SSDIS = CR.bit("SSDIS", 4);
    private static final Field CPOL = CR.bit("CPOL", 5);
    private static final Field CPHA = CR.bit("CPHA", 6);
    private static final Field MSTR = CR.bit("MSTR", 7);
    private static final Field DIR = CR.bit("DIR", 8);
    private static final Field SPDATL = CR.bit("SPDATL", 9);
    private static final Field SPRIE = CR.bit("SPRIE", 10);
    private static final Field SPTIE = CR.bit("SPTIE", 11);
    private static final Field SPDMAR = CR.bit("SPDMAR", 12);
    private static final Field SPDMAT = CR.bit("SPDMAT", 13);
    private static final Field SPIEN = CR.bit("SPIEN", 14);
    private static final Field SPSFF = CR.bit("SPSFF", 15);
    private static final Field SPDATW = CR.bit("SPDATW", 16);

    private final SpiSignals signals;
    private final SerialRequests requests;
    private final WordQueue outgoing = new WordQueue();
    private final WordQueue incoming = new WordQueue();
    private final MasterShifter master;
    private final SlaveShifter slave;
    private final TickAlarm patience;
    private final TickAlarm sptiReturn;
    private boolean slaveLostAWord;

    public Spi(Site site, SpiSignals signals, SerialRequests requests) {
        super(LAYOUT, site);
        this.signals = signals;
        this.requests = requests;
        master = new MasterShifter(site, signals, this);
        slave = new SlaveShifter(site, signals, this);
        patience = new TickAlarm(site.timeline(), gate.clock(), this::reportDisabled);
        sptiReturn = new TickAlarm(site.timeline(), gate.clock(), () -> set(SPTI, true));
        signals.sck().listen(this::clockChanged);
        signals.ss().listen(this::update);
    }

    @Override
    public void reset() {
        resetRegisters();
        slave.reset();
        outgoing.clear();
        incoming.clear();
        slaveLostAWord = false;
        configureSlave();
        update();
    }

    @Override
    protected int readClocked(int offset, int lanes) {
        int value = peek(offset);
        if (offset == RDR.offset() && isSet(SPRI)) {
            // A slave that only sends may overrun all it likes.
            if (slaveLostAWord) {
                site.report(OVERRUN, () -> site.name() + " lost a word: it arrived while three were waiting.");
            }
            takeReceived();
            site.timeline().disturb();
            update();
        }
        return value;
    }

    @Override
    protected void written(Register register, int before, int value) {
        if (register == TDR) {
            send(get(TDR));
        } else if (register == CR) {
            control(before);
        } else if (register == FR && SPRI.of(before) > get(SPRI)) {
            takeReceived();
        }
        update();
    }

    private void send(int word) {
        if (outgoing.isFull()) {
            set(WCOL, true);
            site.report(COLLISION, () -> site.name() + " lost a word: TDR was written while it was still full.");
            return;
        }
        outgoing.add(word);
        set(SPTI, !outgoing.isFull());
        if (isSet(SSDIS)) {
            slave.loadIfIdle();
        }
    }

    private void control(int before) {
        configureSlave();
        if (SPIEN.of(before) > get(SPIEN)) {
            slave.select(false);
            outgoing.clear();
        }
        if (SPIEN.of(before) != get(SPIEN)) {
            set(SPTI, !outgoing.isFull());
        }
    }

    private void configureSlave() {
        slave.configure(format(), isSet(SPSFF) || isSet(SSDIS));
    }

    private void takeReceived() {
        slaveLostAWord = false;
        incoming.removeFirst();
        showReceived();
    }

    private void showReceived() {
        set(SPRI, !incoming.isEmpty());
        if (isSet(SPRI)) {
            set(RDR, incoming.first());
        }
    }

    private SpiFormat format() {
        int bits = isSet(SPDATW) ? Integer.SIZE : Byte.SIZE << get(SPDATL);
        return new SpiFormat(2 * get(CPOL) + get(CPHA), bits, isSet(DIR));
    }

    private int halfTicks() {
        return 1 << Math.min(get(SPR), SLOWEST_RATE);
    }

    @Override
    public WordQueue outgoing() {
        return outgoing;
    }

    // The third word waits in the shifter, where the next one overwrites it.
    @Override
    public void receptionBegins() {
        if (incoming.isFull()) {
            incoming.removeLast();
            set(RXOV, true);
            slaveLostAWord = !isSet(MSTR);
        }
    }

    @Override
    public void frameEnded(int received) {
        incoming.add(received);
        showReceived();
        set(SPTI, !outgoing.isFull());
        update();
    }

    private void clockChanged() {
        if (slave.isSelected() && !gate.clock().frequency().isStopped()) {
            slave.clockChanged();
            set(BUSY, slave.isBusy());
        }
    }

    private void update() {
        signals.ss().setListening(isSet(SPIEN));
        signals.sck().setListening(isSet(SPIEN) && !isSet(MSTR));
        signals.miso().setListening(isSet(SPIEN) && isSet(MSTR));
        boolean ssLow = isSet(SPIEN) && !isSet(SSDIS) && !signals.ss().isHigh();
        if (ssLow && isSet(MSTR) && !isSet(MODF)) {
            set(MODF, true);
            site.report(MODE_FAULT, () -> site.name() + " stopped: it is a master, and its SS input is low.");
        }
        boolean wasFull = outgoing.isFull();
        boolean isMaster = isSet(SPIEN) && isSet(MSTR) && !isSet(MODF);
        if (!isMaster) {
            master.release();
        }
        slave.select(isSet(SPIEN) && !isSet(MSTR) && (ssLow || isSet(SSDIS)));
        if (isMaster) {
            master.proceed(format(), halfTicks());
        }
        set(SPTI, !outgoing.isFull() && (wasFull || isSet(SPTI)));
        set(BUSY, master.isBusy() || slave.isBusy());
        keepSet(patience, !isSet(SPIEN) && !outgoing.isEmpty(), PATIENCE_TICKS);
        keepSet(sptiReturn, !isSet(SPTI) && !isSet(SPTIE) && outgoing.isEmpty(), SPTI_RETURN_TICKS);
        requests.interrupt()
                .set((isSet(SPRI) && isSet(SPRIE)) || (isSet(SPTI) && isSet(SPTIE)) || (isSet(MODF) && !isSet(SSDIS)));
        requests.transmit().set(isSet(SPDMAT) && isSet(SPIEN) && !outgoing.isFull());
        requests.receive().set(isSet(SPDMAR) && isSet(SPRI));
    }

    private void keepSet(TickAlarm alarm, boolean wanted, int ticks) {
        if (!wanted) {
            alarm.cancel();
        } else if (!alarm.isSet()) {
            alarm.setAt(gate.clock().ticks() + ticks);
        }
    }

    private void reportDisabled() {
        site.report(DISABLED, () -> "A word waits in " + site.name() + ", which is not enabled.");
    }

    @Override
    public void explain(Map<String, Object> meaning) {
        SpiFormat format = format();
        meaning.put("enabled", isSet(SPIEN));
        meaning.put("role", isSet(MSTR) ? "master" : "slave");
        meaning.put(
                "bitRate", gate.clock().frequency().dividedBy(2L * halfTicks()).roundedHertz());
        meaning.put("mode", format.mode());
        meaning.put("frameBits", format.bits());
        meaning.put("lsbFirst", format.lsbFirst());
        meaning.put("wordsToSend", outgoing.size());
        meaning.put("wordsReceived", incoming.size());
        meaning.put("sckPins", signals.sck().pins());
        meaning.put("mosiPins", signals.mosi().pins());
        meaning.put("misoPins", signals.miso().pins());
        meaning.put("ssPins", signals.ss().pins());
    }

    @Override
    public void exchange(StateExchange state) {
        super.exchange(state);
        state.part("outgoing", outgoing);
        state.part("incoming", incoming);
        state.part("master", master);
        state.part("slave", slave);
        state.part("patience", patience);
        state.part("sptiReturn", sptiReturn);
        slaveLostAWord = state.value("slaveLostAWord", slaveLostAWord);
        if (state.restoring()) {
            configureSlave();
        }
    }
}
