package com.sh32sim.engine.internal.peripheral.twi;

import com.sh32sim.engine.internal.bus.IrqLine;
import com.sh32sim.engine.internal.bus.register.Field;
import com.sh32sim.engine.internal.bus.register.Layout;
import com.sh32sim.engine.internal.bus.register.Register;
import com.sh32sim.engine.internal.diagnostic.Problem;
import com.sh32sim.engine.internal.peripheral.RegisterPeripheral;
import com.sh32sim.engine.internal.peripheral.Signal;
import com.sh32sim.engine.internal.peripheral.Site;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.time.TickAlarm;
import java.util.Locale;
import java.util.Map;

/** TWI0 or TWI1: an I2C master and slave that stops after each step, with a {@link Status}, until TWINT is cleared. */
public final class Twi extends RegisterPeripheral implements I2cShifter.Owner, I2cClock.Owner {
    private static final Problem COLLISION = new Problem("twi-write-collision", "Wait for FR.TWINT before writing DR.");
    private static final Problem DISABLED = new Problem("twi-disabled", "Set TWIEN in the TWI's CR.");
    private static final Problem STUCK = new Problem(
            "twi-bus-stuck",
            "Find what holds the line. A slave keeps SDA if the last byte read from it was acknowledged: clear AA for it.");
    private static final int PATIENCE_TICKS = 100_000;
    private static final int SHORTEST_LOW_TIMEOUT = 25_000;
    private static final int TICKS_PER_HOC = 256;

    private static final Layout LAYOUT = new Layout();
    private static final Register FR = LAYOUT.register("FR", 0x00);
    private static final Field TWINT = FR.flag("TWINT", 0, 16);
    private static final Field TFREE = FR.flag("TFREE", 2, 18);
    private static final Field TOUT = FR.flag("TOUT", 3, 19);
    private static final int TWINTC = 1 << 16;
    private static final Register STAT = LAYOUT.register("STAT", 0x04).resetsTo(Status.IDLE.code);
    private static final Register HOC = LAYOUT.register("HOC", 0x08).stores(0xFF);
    private static final Register BRT = LAYOUT.register("BRT", 0x0C).stores(0xFF);
    private static final Register DR = LAYOUT.register("DR", 0x10).stores(0xFF);
    private static final Register ADDR = LAYOUT.register("ADDR", 0x14);
    private static final Field GC = ADDR.bit("GC", 0);
    private static final Field OWN_ADDRESS = ADDR.field("ADDR", 1, 7);
    private static final Field TWIAMR = ADDR.field("TWIAMR", 17, 7);
    private static final Register CR = LAYOUT.register("CR", 0x18);
    private static final Field AA = CR.bit("AA", 0);
    private static final Field STO = CR.bit("STO", 1);
    private static final Field STA = CR.bit("STA", 2);
    private static final Field PRESCALER = CR.field("CR", 4, 2);
    private static final Field CNT = CR.field("CNT", 6, 2);
    private static final Field EFREE = CR.bit("EFREE", 8);
    private static final Field ETOT = CR.bit("ETOT", 9);
    private static final Field TWINTE = CR.bit("TWINTE", 10);
    private static final Field TWIEN = CR.bit("TWIEN", 15);

    private final IrqLine irq;
    private final TwiWires wires;
    private final I2cShifter shifter;
    private final I2cClock clock;
    private final TickAlarm timeout;
    private Status status = Status.IDLE;
    private Role role = Role.NONE;
    private boolean lostArbitration;
    // AA as it was for the present byte: the answer of a receiver, or a slave's promise of more to send.
    private boolean willing;
    private boolean stopsAfterByte;
    private boolean detaching;

    public Twi(Site site, Signal scl, Signal sda, IrqLine irq) {
        super(LAYOUT, site);
        this.irq = irq;
        wires = new TwiWires(site, scl, sda, this::followLines);
        shifter = new I2cShifter(wires, this);
        clock = new I2cClock(site.timeline(), gate.clock(), wires, shifter, this);
        timeout = new TickAlarm(site.timeline(), gate.clock(), this::timeOut);
    }

    @Override
    public void reset() {
        resetRegisters();
        releaseBus();
        timeout.cancel();
        update();
    }

    @Override
    protected void written(Register register, int before, int value) {
        if (register == FR && (value & TWINTC) != 0) {
            if (TWINT.of(before) != 0) {
                proceed();
            } else if (isSet(STO) && role.isMaster()) {
                // The guide's page write asks for the stop without waiting for its last byte.
                stopsAfterByte = true;
            }
        } else if (register == DR && clock.isSendingBits()) {
            site.report(COLLISION, () -> site.name() + " lost a byte: DR was written while another was on the bus.");
        } else if (register == CR) {
            control(before ^ get(CR));
        }
        update();
    }

    private void control(int changed) {
        if (TWIEN.of(changed) != 0) {
            releaseBus();
        }
        if ((changed & (TWIEN.mask() | EFREE.mask() | ETOT.mask() | STA.mask())) != 0) {
            restartTimeout();
        }
    }

    /** Takes the step that the firmware has prepared. */
    private void proceed() {
        boolean afterStart = status == Status.START_SENT || status == Status.REPEATED_START_SENT;
        show(Status.IDLE);
        stopsAfterByte = false;
        if (role.isMaster()) {
            proceedAsMaster(afterStart);
        } else if (role == Role.SLAVE_SENDING && !isSet(STO)) {
            willing = isSet(AA);
            shifter.send(get(DR));
        }
        wires.endStretchSoon();
        restartTimeout();
    }

    private void proceedAsMaster(boolean afterStart) {
        if (isSet(STO)) {
            role = Role.NONE;
            clock.stop();
        } else if (isSet(STA) && !afterStart) {
            clock.repeatStart();
        } else {
            if (role == Role.MASTER_SENDING) {
                shifter.send(get(DR));
            }
            clock.run();
        }
    }

    private void update() {
        if (isSet(TWIEN) && !isSet(TWINT) && !role.isMaster()) {
            // Outside a transfer of its own, STO sends nothing and only makes the TWI forget its part.
            if (isSet(STO) && !clock.isLeaving()) {
                set(STO, false);
                role = Role.NONE;
            }
            if (isSet(STA)) {
                clock.start();
            }
        }
        irq.set(isSet(TWINTE) && get(FR) != 0);
    }

    private void show(Status next) {
        status = next;
        set(STAT, next.code);
        set(TWINT, next != Status.IDLE);
    }

    private void report(Status next) {
        show(next);
        clock.cancelStart();
        if (stopsAfterByte && role.isMaster()) {
            proceed();
        }
        update();
    }

    private void releaseBus() {
        role = Role.NONE;
        lostArbitration = false;
        stopsAfterByte = false;
        show(Status.IDLE);
        detaching = true;
        wires.setListening(isSet(TWIEN));
        // SCL goes first, so that a TWI which is turned off just after STO still makes its stop.
        clock.reset();
        wires.stretch(false);
        shifter.reset();
        detaching = false;
    }

    private void followLines() {
        if (isSet(TWIEN) && !detaching && !gate.clock().frequency().isStopped()) {
            shifter.follow();
        }
    }

    @Override
    public int halfPeriodTicks() {
        return 8 + (64 >> (2 * get(PRESCALER))) * get(BRT);
    }

    @Override
    public void startSent(boolean repeated) {
        wires.scl.checkRouting();
        wires.sda.checkRouting();
        role = Role.MASTER_SENDING;
        report(repeated ? Status.REPEATED_START_SENT : Status.START_SENT);
    }

    @Override
    public void busLeft() {
        // After a lost arbitration, STO belongs to the orders that the firmware is still preparing.
        set(STO, isSet(STO) && isSet(TWINT));
        update();
    }

    @Override
    public void condition(boolean start, boolean midByte) {
        boolean addressed = role != Role.NONE && !role.isMaster();
        if (clock.isSendingBits() || (addressed && midByte)) {
            releaseBus();
            report(Status.BUS_ERROR);
        } else if (addressed) {
            role = Role.NONE;
            report(Status.STOP_OR_REPEATED_START);
        }
    }

    @Override
    public boolean acknowledges(int value, boolean isAddress) {
        if (role.isMaster() && shifter.wasOutvoted()) {
            role = Role.NONE;
            lostArbitration = true;
        }
        if (isAddress && role == Role.NONE) {
            role = roleAt(value);
            return role != Role.NONE;
        }
        if (role.receives()) {
            willing = isSet(AA);
            return willing;
        }
        return false;
    }

    private Role roleAt(int addressByte) {
        if (!isSet(AA) || isSet(TWINT)) {
            return Role.NONE;
        }
        if (addressByte >> 1 == 0) {
            return addressByte == 0 && isSet(GC) ? Role.GENERAL_CALL_RECEIVING : Role.NONE;
        }
        if ((((addressByte >> 1) ^ get(OWN_ADDRESS)) & ~get(TWIAMR)) != 0) {
            return Role.NONE;
        }
        return (addressByte & 1) != 0 ? Role.SLAVE_SENDING : Role.SLAVE_RECEIVING;
    }

    @Override
    public void byteEnded(int value, boolean isAddress, boolean acknowledged) {
        if (role == Role.MASTER_RECEIVING && acknowledged && !willing) {
            role = Role.NONE;
            lostArbitration = true;
        } else if (role == Role.MASTER_SENDING && isAddress && (value & 1) != 0) {
            role = Role.MASTER_RECEIVING;
        }
        Status next = isAddress ? role.afterAddress(acknowledged, lostArbitration) : endData(acknowledged);
        if (lostArbitration) {
            lostArbitration = false;
            stopsAfterByte = false;
            clock.withdraw();
        } else if (role.isMaster()) {
            clock.hold();
        }
        if (next != Status.IDLE) {
            set(DR, value);
            report(next);
        }
    }

    private Status endData(boolean acknowledged) {
        Status next = role.afterData(role.receives() ? willing : acknowledged, lostArbitration);
        if (!role.isMaster() && !(willing && acknowledged)) {
            role = Role.NONE;
        }
        return next == Status.SLAVE_SENT_ACK && !willing ? Status.SLAVE_SENT_LAST_ACK : next;
    }

    @Override
    public void linesChanged(boolean clockMoved) {
        if (clockMoved && !shifter.isSclHigh() && status.holdsTheBus() && !role.isMaster()) {
            wires.stretch(true);
        }
        clock.follow();
        if (clockMoved || shifter.isSclHigh()) {
            restartTimeout();
        }
    }

    private void restartTimeout() {
        if (isSet(TWIEN) || isSet(STA)) {
            timeout.setAt(gate.clock().ticks() + timeoutTicks());
        } else {
            timeout.cancel();
        }
    }

    private int timeoutTicks() {
        if (!isSet(TWIEN)) {
            return PATIENCE_TICKS;
        }
        if (shifter.isSclHigh()) {
            return TICKS_PER_HOC * (get(HOC) == 0 ? 256 : get(HOC));
        }
        return SHORTEST_LOW_TIMEOUT << get(CNT);
    }

    private void timeOut() {
        if (!isSet(TWIEN)) {
            site.report(DISABLED, () -> site.name() + " is asked for a start, but is not enabled.");
        } else if (shifter.isSclHigh()) {
            timeOutHigh();
        } else if (isSet(ETOT) || !status.holdsTheBus()) {
            // The unit of the time-out is a guess, so slow firmware is cut off only if it has asked for that.
            if (!status.holdsTheBus() && (role != Role.NONE || clock.isWaitingToStart() || clock.isOnTheBus())) {
                reportStuck("SCL");
            }
            set(TOUT, isSet(TOUT) || isSet(ETOT));
            abandonTransfer();
        }
        update();
    }

    private void timeOutHigh() {
        if (clock.isOnTheBus()) {
            return;
        }
        set(TFREE, isSet(TFREE) || isSet(EFREE));
        if (shifter.isBusy()) {
            abandonTransfer();
        }
        if (clock.isWaitingToStart() && !shifter.isSdaHigh()) {
            reportStuck("SDA");
        }
    }

    /** Frees the bus. A start that was waiting for it goes on waiting, and a status that holds nothing stays. */
    private void abandonTransfer() {
        boolean wantsStart = clock.isWaitingToStart();
        Status unread = status.holdsTheBus() && !shifter.isSclHigh() ? Status.IDLE : status;
        releaseBus();
        show(unread);
        if (wantsStart) {
            clock.start();
        }
    }

    private void reportStuck(String line) {
        site.report(STUCK, () -> site.name() + " cannot go on: something else holds " + line + " low.");
    }

    @Override
    public void explain(Map<String, Object> meaning) {
        meaning.put("enabled", isSet(TWIEN));
        meaning.put(
                "bitRate",
                gate.clock().frequency().dividedBy(2L * halfPeriodTicks()).roundedHertz());
        meaning.put("status", inWords(status));
        meaning.put("role", inWords(role));
        meaning.put("busBusy", shifter.isBusy());
        meaning.put("sclPins", wires.scl.pins());
        meaning.put("sdaPins", wires.sda.pins());
    }

    private static String inWords(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    @Override
    public void exchange(StateExchange state) {
        super.exchange(state);
        state.part("wires", wires);
        state.part("shifter", shifter);
        state.part("clock", clock);
        state.part("timeout", timeout);
        status = state.value("status", status);
        role = state.value("role", role);
        lostArbitration = state.value("lostArbitration", lostArbitration);
        willing = state.value("willing", willing);
        stopsAfterByte = state.value("stopsAfterByte", stopsAfterByte);
    }
}
