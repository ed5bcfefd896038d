package com.sh32sim.engine.internal.peripheral.uart;

import com.sh32sim.engine.MachineListener;
import com.sh32sim.engine.internal.bus.IrqLine;
import com.sh32sim.engine.internal.bus.register.Access;
import com.sh32sim.engine.internal.bus.register.Field;
import com.sh32sim.engine.internal.bus.register.Layout;
import com.sh32sim.engine.internal.bus.register.Register;
import com.sh32sim.engine.internal.diagnostic.Problem;
import com.sh32sim.engine.internal.peripheral.RegisterPeripheral;
import com.sh32sim.engine.internal.peripheral.Signal;
import com.sh32sim.engine.internal.peripheral.Site;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.time.Frequency;
import com.sh32sim.engine.internal.time.Time;
import java.util.Map;

/** One of UART0 to UART5: the registers and flags around a {@link Transmitter} and a {@link Receiver}. */
public final class Uart extends RegisterPeripheral implements Transmitter.Owner, Receiver.Owner {
    private static final Problem OVERRUN = new Problem(
            "uart-overrun",
            "Read RDR within one frame of RI, from the interrupt if need be, or send the input more slowly.");
    private static final Problem COLLISION = new Problem("uart-write-collision", "Wait for FR.TI before writing TDR.");

    private static final Layout LAYOUT = new Layout();
    private static final Register FR = LAYOUT.register("FR", 0x00).resetsTo(0x6);
    private static final Field RI = FR.flag("RI", 0, 16);
    private static final Field TI = FR.bit("TI", 1, Access.READ_ONLY);
    private static final Field TC = FR.flag("TC", 2, 18);
    private static final Field TXCOL = FR.flag("TXCOL", 3, 19);
    private static final Field RXOV = FR.flag("RXOV", 4, 20);
    private static final Field FE = FR.flag("FE", 5, 21);
    private static final Field PE = FR.flag("PE", 6, 22);
    private static final Register TDR = LAYOUT.register("TDR", 0x08).stores(0xFF);
    private static final Register RDR = LAYOUT.register("RDR", 0x0C);
    private static final Register BRT = LAYOUT.register("BRT", 0x14);
    private static final Field SBRT = BRT.field("SBRT", 0, 15);
    private static final Field BFINE = BRT.field("BFINE", 16, 4);
    // LIN and DMA are not modelled: LBDIE and LBDL merely store, and SBK, LINEN, DMAR and DMAT are reported.
    private static final Register CR =
            LAYOUT.register("CR", 0x18).stores(0x19_80C0).unmodelled(0x19_8000);
    private static final Field STOP = CR.bit("STOP", 0);
    private static final Field SBRTEN = CR.bit("SBRTEN", 1);
    private static final Field SMOD = CR.bit("SMOD", 2);
    private static final Field RIE = CR.bit("RIE", 3);
    private static final Field TIE = CR.bit("TIE", 4);
    private static final Field TCIE = CR.bit("TCIE", 5);
    private static final Field RB8 = CR.bit("RB8", 8, Access.READ_ONLY);
    private static final Field TB8 = CR.bit("TB8", 9);
    private static final Field PS = CR.bit("PS", 10);
    private static final Field PCE = CR.bit("PCE", 11);
    private static final Field SM2 = CR.bit("SM2", 12);
    private static final Field SM = CR.field("SM", 13, 2);
    private static final Field REN = CR.bit("REN", 17);
    private static final Field TEN = CR.bit("TEN", 18);
    private static final int FRAMING_BITS =
            STOP.mask() | SBRTEN.mask() | SMOD.mask() | PS.mask() | PCE.mask() | SM2.mask() | SM.mask();

    static {
        FR.flag("LBD", 7, 23);
        LAYOUT.register("ADDR", 0x10).stores(0xFFFF);
    }

    private final int number;
    private final Signal txd;
    private final Signal rxd;
    private final IrqLine irq;
    private final MachineListener listener;
    private final Transmitter transmitter;
    private final Receiver receiver;
    private Framing framing = Framing.NONE;

    public Uart(Site site, int number, Signal txd, Signal rxd, IrqLine irq, MachineListener listener) {
        super(LAYOUT, site);
        this.number = number;
        this.txd = txd;
        this.rxd = rxd;
        this.irq = irq;
        this.listener = listener;
        transmitter = new Transmitter(site, txd, this);
        receiver = new Receiver(site, rxd, this);
    }

    /** Queues input, or returns false with nothing queued if it does not fit. The queue outlasts resets. */
    public boolean enqueue(byte[] data) {
        return receiver.enqueue(data);
    }

    public int inputRoom() {
        return InputQueue.CAPACITY - receiver.queued();
    }

    /** Hands the listener at once the bytes that are still on their way out. */
    public void flush() {
        transmitter.flush();
    }

    @Override
    public void reset() {
        resetRegisters();
        applyFraming();
        transmitter.reset();
        receiver.restart();
        updateInterrupt();
    }

    @Override
    protected int readClocked(int offset, int lanes) {
        if (offset == RDR.offset() && (lanes & 0xFF) != 0 && isSet(RI)) {
            set(RI, false);
            site.timeline().disturb();
            updateInterrupt();
        }
        return peek(offset);
    }

    @Override
    protected void written(Register register, int before, int value) {
        int changed = before ^ get(register);
        if (register == TDR) {
            send(get(TDR));
        } else if (register == BRT && changed != 0) {
            reconfigure(true);
        } else if (register == CR && (changed & (FRAMING_BITS | REN.mask() | TEN.mask())) != 0) {
            reconfigure((changed & (FRAMING_BITS | REN.mask())) != 0);
        }
        updateInterrupt();
    }

    private void reconfigure(boolean receiverAffected) {
        applyFraming();
        transmitter.resume();
        if (receiverAffected) {
            receiver.restart();
        }
    }

    private void applyFraming() {
        int mode = get(SM);
        int bitTicks = switch (mode) {
            case 0 -> isSet(SM2) ? 12 : 48;
            case 2 -> isSet(SMOD) ? 128 : 256;
            default -> isSet(SBRTEN) ? 16 * (get(SBRT) + 1) + get(BFINE) : 0;
        };
        Framing.NinthBit parity = isSet(PS) ? Framing.NinthBit.EVEN : Framing.NinthBit.ODD;
        Framing.NinthBit ninthBit = isSet(PCE) ? parity : Framing.NinthBit.DATA;
        framing = new Framing(bitTicks, mode == 0, mode < 2 ? Framing.NinthBit.NONE : ninthBit, 1 + get(STOP));
        transmitter.setFraming(isSet(TEN) ? framing : Framing.NONE);
        receiver.setFraming(isSet(REN) ? framing : Framing.NONE);
    }

    private void send(int data) {
        if (transmitter.hasRoom()) {
            transmitter.send(framing.word(data, get(TB8)));
            set(TI, transmitter.hasRoom());
            set(TC, false);
        } else {
            set(TXCOL, true);
            site.report(COLLISION, () -> site.name() + " lost a byte: TDR was written while it was still full.");
        }
    }

    @Override
    public void emit(byte value) {
        listener.uartByte(number, value, Time.toNanos(site.timeline().now()));
    }

    @Override
    public void frameSent() {
        set(TI, true);
        set(TC, transmitter.isEmpty());
        updateInterrupt();
    }

    @Override
    public void received(int word, boolean stopBit) {
        if (isSet(SM2) && framing.ninthBit() == Framing.NinthBit.DATA) {
            site.report(
                    NOT_MODELLED, () -> site.name() + " takes every frame: address matching (SM2) is not simulated.");
        }
        if (isSet(RI)) {
            set(RXOV, true);
            site.report(OVERRUN, () -> site.name() + " lost a byte: it arrived before the one in RDR was read.");
            return;
        }
        set(RDR, word & 0xFF);
        set(RB8, word >> 8);
        set(RI, true);
        set(FE, isSet(FE) || !stopBit);
        set(PE, isSet(PE) || word != framing.word(word & 0xFF, word >> 8));
        updateInterrupt();
    }

    private void updateInterrupt() {
        irq.set((isSet(RI) && isSet(RIE)) || (isSet(TI) && isSet(TIE)) || (isSet(TC) && isSet(TCIE)));
    }

    @Override
    public void explain(Map<String, Object> meaning) {
        Frequency pclk = gate.clock().frequency();
        meaning.put(
                "baudRate",
                framing.bitTicks() == 0 ? 0 : pclk.dividedBy(framing.bitTicks()).roundedHertz());
        meaning.put("frame", framing.describe());
        meaning.put("transmitterOn", isSet(TEN));
        meaning.put("receiverOn", isSet(REN));
        meaning.put("txdPins", txd.pins());
        meaning.put("rxdPins", rxd.pins());
        meaning.put("queuedInput", receiver.queued());
    }

    @Override
    public void exchange(StateExchange state) {
        super.exchange(state);
        state.part("transmitter", transmitter);
        state.part("receiver", receiver);
        if (state.restoring()) {
            applyFraming();
        }
    }
}
