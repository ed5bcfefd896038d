package com.sh32sim.engine.internal.peripheral.dma;

import static com.sh32sim.engine.internal.peripheral.dma.DmaLayout.BEIF;
import static com.sh32sim.engine.internal.peripheral.dma.DmaLayout.BURSTIDLE;
import static com.sh32sim.engine.internal.peripheral.dma.DmaLayout.CHANNELS;
import static com.sh32sim.engine.internal.peripheral.dma.DmaLayout.COUNT_MASK;
import static com.sh32sim.engine.internal.peripheral.dma.DmaLayout.CSR;
import static com.sh32sim.engine.internal.peripheral.dma.DmaLayout.DBUSY;
import static com.sh32sim.engine.internal.peripheral.dma.DmaLayout.EN;
import static com.sh32sim.engine.internal.peripheral.dma.DmaLayout.HTIF;
import static com.sh32sim.engine.internal.peripheral.dma.DmaLayout.IFCR;
import static com.sh32sim.engine.internal.peripheral.dma.DmaLayout.IFSR;
import static com.sh32sim.engine.internal.peripheral.dma.DmaLayout.RELOAD;
import static com.sh32sim.engine.internal.peripheral.dma.DmaLayout.SWTRG;
import static com.sh32sim.engine.internal.peripheral.dma.DmaLayout.TCIF;
import static com.sh32sim.engine.internal.peripheral.dma.DmaLayout.TEIF;

import com.sh32sim.engine.internal.bus.Bus;
import com.sh32sim.engine.internal.bus.CorePort;
import com.sh32sim.engine.internal.bus.IrqLine;
import com.sh32sim.engine.internal.bus.register.Register;
import com.sh32sim.engine.internal.diagnostic.Diagnostics;
import com.sh32sim.engine.internal.diagnostic.Problem;
import com.sh32sim.engine.internal.peripheral.DmaRequest;
import com.sh32sim.engine.internal.peripheral.Lines;
import com.sh32sim.engine.internal.peripheral.RegisterPeripheral;
import com.sh32sim.engine.internal.peripheral.Site;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.time.Clock;
import com.sh32sim.engine.internal.time.TickAlarm;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The DMA controller. One channel at a time moves a burst, a unit in each cycle, while the processor stands still. A
 * pause follows, and then the channels compete again.
 */
public final class Dma extends RegisterPeripheral {
    private static final Problem CHANNEL_OFF = new Problem(
            "dma-channel-off", "Set EN in the channel's CCR first. It clears at the end of a transfer without RELOAD.");

    private static final int[] PAUSE_CYCLES = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 16, 20, 24, 28, 32};
    private static final int FLAGS_OF_CHANNEL_0 = 0x0101_0101;
    private static final int FLAGS_OF_CHANNEL_1 = 0x0202_0202;
    private static final int NOBODY = -1;
    private static final int PAUSING = -1;

    /** Channels 0 and 1 have an interrupt each, and the others share one. */
    public record Interrupts(IrqLine channel0, IrqLine channel1, IrqLine others) {}

    private final Channel[] channels = new Channel[CHANNELS];
    private final BusMaster master;
    private final CorePort core;
    private final Interrupts interrupts;
    private final Clock clock;
    private final TickAlarm nextStep;

    private int owner = NOBODY;
    private int nextUnit = PAUSING;
    private long turns;

    public Dma(Site site, Bus bus, CorePort core, Lines<DmaRequest> lines, Interrupts interrupts) {
        super(DmaLayout.LAYOUT, site);
        this.master = new BusMaster(site, bus);
        this.core = core;
        this.interrupts = interrupts;
        this.clock = gate.clock();
        this.nextStep = new TickAlarm(site.timeline(), clock, this::step);
        Runnable requested = this::wake;
        for (int number = 0; number < CHANNELS; number++) {
            channels[number] = new Channel(number, lines, requested);
        }
    }

    @Override
    public void reset() {
        resetRegisters();
        for (Channel channel : channels) {
            channel.reset();
        }
        nextStep.cancel();
        owner = NOBODY;
        nextUnit = PAUSING;
        turns = 0;
        updateStatus();
    }

    @Override
    protected void written(Register register, int before, int value) {
        if (register == IFCR) {
            set(IFSR, get(IFSR) & ~value);
        } else if (register == CSR) {
            for (int left = SWTRG.of(value); left != 0; left &= left - 1) {
                trigger(channels[Integer.numberOfTrailingZeros(left)]);
            }
        } else {
            channelWritten(channels[DmaLayout.channelOf(register)], register);
        }
        if (arbitrate() != null) {
            wake();
        }
        updateStatus();
    }

    private void trigger(Channel channel) {
        if (!channel.trigger()) {
            String subject = "DMA channel " + channel.number;
            site.diagnostics()
                    .report(CHANNEL_OFF, subject, () -> "SWTRG was ignored because " + subject + " is not enabled.");
        }
    }

    private void channelWritten(Channel channel, Register register) {
        DmaLayout.ChannelRegisters own = channel.registers;
        boolean starts = register == own.ccr() && !channel.isEnabled() && EN.of(get(register)) != 0;
        if (starts || register == own.sar()) {
            channel.source.moveTo(get(own.sar()));
        }
        if (starts || register == own.dar()) {
            channel.destination.moveTo(get(own.dar()));
        }
        if (starts) {
            set(own.cpkt(), 0);
        }
        if (register == own.ccr()) {
            channel.configure(get(register));
        }
    }

    private void wake() {
        if (owner == NOBODY && !nextStep.isSet()) {
            nextStep.setAt(clock.ticks() + 1);
        }
    }

    private @Nullable Channel arbitrate() {
        Channel winner = null;
        for (Channel channel : channels) {
            if (channel.wantsBus() && (winner == null || channel.outranks(winner))) {
                winner = channel;
            }
        }
        return winner;
    }

    private void step() {
        if (nextUnit == PAUSING || !channels[owner].isEnabled()) {
            grantBus();
        }
        if (owner != NOBODY) {
            moveUnit(channels[owner]);
        }
        updateStatus();
    }

    private void grantBus() {
        Channel winner = arbitrate();
        owner = winner == null ? NOBODY : winner.number;
        nextUnit = winner == null ? PAUSING : 0;
        if (winner != null) {
            winner.beginBurst(++turns);
        }
    }

    private void moveUnit(Channel channel) {
        long now = clock.ticks();
        core.stall(1);
        boolean moved = master.move(channel, nextUnit);
        if (owner == NOBODY) {
            // The unit went to a register that reset this controller.
            return;
        }
        if (!moved) {
            raise(channel, TEIF);
            disable(channel);
            nextUnit = PAUSING;
        } else if (++nextUnit >= channel.burstLength()) {
            channel.endBurst(nextUnit);
            countBurst(channel);
            nextUnit = PAUSING;
        }
        nextStep.setAt(now + 1 + (nextUnit == PAUSING ? PAUSE_CYCLES[get(BURSTIDLE)] : 0));
    }

    private void countBurst(Channel channel) {
        Register cpkt = channel.registers.cpkt();
        int done = get(cpkt) + 1;
        int total = get(channel.registers.npkt()) + 1;
        set(cpkt, done & COUNT_MASK);
        raise(channel, BEIF);
        if (done == (total + 1) / 2) {
            raise(channel, HTIF);
        }
        if (done >= total) {
            raise(channel, TCIF);
            if (((get(RELOAD) >> channel.number) & 1) != 0) {
                set(cpkt, 0);
                channel.endTransfer();
            } else {
                disable(channel);
            }
        }
    }

    private void disable(Channel channel) {
        set(channel.registers.ccr(), channel.ccr() & ~EN.mask());
        channel.configure(get(channel.registers.ccr()));
    }

    private void raise(Channel channel, int flag) {
        set(IFSR, get(IFSR) | (1 << (flag + channel.number)));
    }

    private void updateStatus() {
        int busy = 0;
        int enabled = 0;
        for (Channel channel : channels) {
            busy |= (channel.number == owner || channel.isCommitted()) ? 1 << channel.number : 0;
            enabled |= channel.enabledFlags();
        }
        set(DBUSY, busy);
        int interrupting = get(IFSR) & enabled;
        interrupts.channel0.set((interrupting & FLAGS_OF_CHANNEL_0) != 0);
        interrupts.channel1.set((interrupting & FLAGS_OF_CHANNEL_1) != 0);
        interrupts.others.set((interrupting & ~(FLAGS_OF_CHANNEL_0 | FLAGS_OF_CHANNEL_1)) != 0);
    }

    @Override
    public void explain(Map<String, Object> meaning) {
        for (Channel channel : channels) {
            if (channel.isEnabled()) {
                String prefix = "channel" + channel.number;
                int ccr = channel.ccr();
                meaning.put(prefix + "Request", channel.describeRequest());
                meaning.put(prefix + "Source", Diagnostics.hex(channel.source.address(ccr, 0)));
                meaning.put(prefix + "Destination", Diagnostics.hex(channel.destination.address(ccr, 0)));
                meaning.put(
                        prefix + "BurstsLeft",
                        Math.max(1, get(channel.registers.npkt()) + 1 - get(channel.registers.cpkt())));
            }
        }
    }

    @Override
    public void exchange(StateExchange state) {
        super.exchange(state);
        for (Channel channel : channels) {
            state.part(Integer.toString(channel.number), channel);
        }
        state.part("nextStep", nextStep);
        owner = state.value("owner", owner);
        nextUnit = state.value("nextUnit", nextUnit);
        turns = state.value("turns", turns);
    }
}
