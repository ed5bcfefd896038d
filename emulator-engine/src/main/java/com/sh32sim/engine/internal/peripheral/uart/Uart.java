package com.sh32sim.engine.internal.peripheral.uart;

import com.sh32sim.engine.MachineListener;
import com.sh32sim.engine.UartFrame;
import com.sh32sim.engine.internal.bus.register.Access;
import com.sh32sim.engine.internal.bus.register.Field;
import com.sh32sim.engine.internal.bus.register.Layout;
import com.sh32sim.engine.internal.bus.register.Register;
import com.sh32sim.engine.internal.diagnostic.Problem;
import com.sh32sim.engine.internal.peripheral.RegisterPeripheral;
import com.sh32sim.engine.internal.peripheral.SerialRequests;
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
    private static final Field LBD = FR.flag("LBD", 7, 23);
    private static final Register TDR = LAYOUT.register("TDR", 0x08).stores(0xFF);
    private static final Register RDR = LAYOUT.register("RDR", 0x0C);
    private static final Register ADDR = LAYOUT.register("ADDR", 0x10);
    private static final Field SADDR = ADDR.field("SADDR", 0, 8);
    private static final Field SMAR = ADDR.field("SMAR", 8, 8);
    private static final Register BRT = LAYOUT.register("BRT", 0x14);
    private static final Field SBRT = BRT.field("SBRT", 0, 15);
    private static final Field BFINE = BRT.field("BFINE", 16, 4);
    private static final Register CR = LAYOUT.register("CR", 0x18);
    private static final Field STOP = CR.bit("STOP", 0);
    private static final Field SBRTEN = CR.bit("SBRTEN", 1);
    private static final Field SMOD = CR.bit("SMOD", 2);
    private static final Field RIE = CR.bit("RIE", 3);
    private static final Field TIE = CR.bit("TIE", 4);
    private static final Field TCIE = CR.bit("TCIE", 5);
    private static final Field LBDIE = CR.bit("LBDIE", 6);
    private static final Field LBDL = CR.bit("LBDL", 7);
    private static final Field RB8 = CR.bit("RB8", 8, Access.READ_ONLY);
    private static final Field TB8 = CR.bit("TB8", 9);
    private static final Field PS = CR.bit("PS", 10);
    private static final Field PCE = CR.bit("PCE", 11);
    private static final Field SM2 = CR.bit("SM2", 12);
    private static final Field SM = CR.field("SM", 13, 2);
    private static final Field SBK = CR.bit("SBK", 15);
    private static final Field LINEN = CR.bit("LINEN", 16);
    private static final Field REN = CR.bit("REN", 17);
    private static final Field TEN = CR.bit("TEN", 18);
    private static final Field DMAR = CR.bit("DMAR", 19);
    private static final Field DMAT = CR.bit("DMAT", 20);
    private static final int RECEIVER_BITS =
            STOP.mask() | SBRTEN.mask() | SMOD.mask() | PS.mask() | PCE.mask() | SM.mask() | REN.mask();

    private final int number;
    private final SerialRequests requests;
    private final MachineListener listener;
    private final Wires wires;
    private final Transmitter transmitter;
    private final Receiver receiver;
    private Framing framing = Framing.NONE;
    private boolean awaitingBreak;

    public Uart(Site site, int number, Signal txd, Signal rxd, SerialRequests requests, MachineListener listener) {
        super(LAYOUT, site);
        this.number = number;
        this.requests = requests;
        this.listener = listener;
        wires = new Wires(gate.clock(), txd, rxd);
        transmitter = new Transmitter(site, wires, this);
        receiver = new Receiver(site, wires, this);
    }

    /** Queues input, or returns false with nothing queued if it does not fit. The queue outlasts resets. */
    public boolean enqueue(byte[] data, UartFrame frame) {
        return receiver.enqueue(data, frame);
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
        awaitingBreak = false;
        applyFraming();
        transmitter.reset();
        receiver.restart();
        wires.releaseRxd();
        wires.rest();
        update();
    }

    @Override
    protected int readClocked(int offset, int lanes) {
        if (offset == RDR.offset() && (lanes & 0xFF) != 0 && isSet(RI)) {
            set(RI, false);
            site.timeline().disturb();
            update();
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
        } else if (register == CR && changed != 0) {
            control(changed);
        }
        update();
    }

    private void control(int changed) {
        if (LINEN.of(changed) != 0) {
            awaitingBreak = isSet(LINEN);
        }
        // Outside mode 0, SM2 is switched between an address and its data, while the next frame comes in.
        reconfigure((changed & RECEIVER_BITS) != 0 || (SM2.of(changed) != 0 && get(SM) == 0));
        if (SBK.of(changed) != 0 && isSet(SBK)) {
            transmitter.sendBreak(isSet(LINEN) ? Framing.LIN_BREAK_BITS : framing.frameBits());
            set(TC, false);
        }
    }

    private void reconfigure(boolean receiverAffected) {
        applyFraming();
        if (receiverAffected) {
            receiver.restart();
        }
        receiver.startQueued();
        transmitter.resume();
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
        int breakBits = isSet(LINEN) && mode != 0 ? 10 + get(LBDL) : 0;
        receiver.setFraming(isSet(REN) || breakBits != 0 ? framing : Framing.NONE, breakBits);
    }

    private void send(int data) {
        if (transmitter.hasRoom()) {
            receiver.yieldWires();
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
    public void frameSent(boolean wasBreak) {
        if (wasBreak) {
            set(SBK, false);
            awaitingBreak = false;
        }
        set(TI, transmitter.hasRoom());
        set(TC, transmitter.isEmpty());
        update();
    }

    @Override
    public void breakDetected() {
        awaitingBreak = false;
        set(LBD, true);
        update();
    }

    @Override
    public void received(int word, boolean stopBit) {
        if (!isSet(REN) || awaitingBreak || !isForUs(word, stopBit)) {
            return;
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
        update();
    }

    /** The 8051's rule: the address itself on the bits that SMAR selects, or the broadcast, SADDR | SMAR. */
    private boolean isForUs(int word, boolean stopBit) {
        if (!isSet(SM2) || framing.synchronous() || framing.hasParity()) {
            return true;
        }
        if (framing.ninthBit() == Framing.NinthBit.NONE) {
            return stopBit;
        }
        int broadcast = get(SADDR) | get(SMAR);
        return word > 0xFF && (((word ^ get(SADDR)) & get(SMAR)) == 0 || (word & broadcast) == broadcast);
    }

    private void update() {
        if (framing.synchronous() && !isSet(RI) && transmitter.isEmpty()) {
            receiver.clockIn();
        }
        requests.interrupt()
                .set((isSet(RI) && isSet(RIE))
                        || (isSet(TI) && isSet(TIE))
                        || (isSet(TC) && isSet(TCIE))
                        || (isSet(LBD) && isSet(LBDIE)));
        requests.transmit().set(isSet(TI) && isSet(DMAT));
        requests.receive().set(isSet(RI) && isSet(DMAR));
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
        meaning.put("awaitingBreak", awaitingBreak);
        meaning.put("txdPins", wires.txd.pins());
        meaning.put("rxdPins", wires.rxd.pins());
        meaning.put("queuedInput", receiver.queued());
    }

    @Override
    public void exchange(StateExchange state) {
        super.exchange(state);
        awaitingBreak = state.value("awaitingBreak", awaitingBreak);
        state.part("wires", wires);
        state.part("transmitter", transmitter);
        state.part("receiver", receiver);
        if (state.restoring()) {
            applyFraming();
        }
    }
}
