package com.sh32sim.engine.internal.peripheral.rcc;

import static com.sh32sim.engine.internal.peripheral.rcc.RccLayout.AHBENR;
import static com.sh32sim.engine.internal.peripheral.rcc.RccLayout.AHBRSTR;
import static com.sh32sim.engine.internal.peripheral.rcc.RccLayout.APB0ENR;
import static com.sh32sim.engine.internal.peripheral.rcc.RccLayout.APB0RSTR;
import static com.sh32sim.engine.internal.peripheral.rcc.RccLayout.APB1ENR;
import static com.sh32sim.engine.internal.peripheral.rcc.RccLayout.APB1RSTR;
import static com.sh32sim.engine.internal.peripheral.rcc.RccLayout.CFGR;
import static com.sh32sim.engine.internal.peripheral.rcc.RccLayout.CICLR;
import static com.sh32sim.engine.internal.peripheral.rcc.RccLayout.CIENR;
import static com.sh32sim.engine.internal.peripheral.rcc.RccLayout.CISTR;
import static com.sh32sim.engine.internal.peripheral.rcc.RccLayout.CR;
import static com.sh32sim.engine.internal.peripheral.rcc.RccLayout.HPRE;
import static com.sh32sim.engine.internal.peripheral.rcc.RccLayout.PLLF;
import static com.sh32sim.engine.internal.peripheral.rcc.RccLayout.PLLK;
import static com.sh32sim.engine.internal.peripheral.rcc.RccLayout.PLLSRC;
import static com.sh32sim.engine.internal.peripheral.rcc.RccLayout.PLLXTPRE;
import static com.sh32sim.engine.internal.peripheral.rcc.RccLayout.PPRE0;
import static com.sh32sim.engine.internal.peripheral.rcc.RccLayout.PPRE1;
import static com.sh32sim.engine.internal.peripheral.rcc.RccLayout.RCCLOCK;
import static com.sh32sim.engine.internal.peripheral.rcc.RccLayout.RSTCLR;
import static com.sh32sim.engine.internal.peripheral.rcc.RccLayout.RSTSTR;
import static com.sh32sim.engine.internal.peripheral.rcc.RccLayout.SW;
import static com.sh32sim.engine.internal.peripheral.rcc.RccLayout.SWS;

import com.sh32sim.engine.Board;
import com.sh32sim.engine.ResetCause;
import com.sh32sim.engine.internal.bus.IrqLine;
import com.sh32sim.engine.internal.bus.register.Field;
import com.sh32sim.engine.internal.bus.register.Register;
import com.sh32sim.engine.internal.diagnostic.Problem;
import com.sh32sim.engine.internal.peripheral.RegisterPeripheral;
import com.sh32sim.engine.internal.peripheral.Site;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.time.Alarm;
import com.sh32sim.engine.internal.time.Frequency;
import com.sh32sim.engine.internal.time.Time;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/** Reset and clock control: starts the oscillators and the PLL, sets the {@link ClockTree}, and keeps the reset flags. */
public final class Rcc extends RegisterPeripheral {
    private static final Problem TOO_FAST = new Problem(
            "clock-too-fast",
            "Keep the system clock at 72 MHz or less. The PLL gives input / (PLLXTPRE + 1) x (PLLF + 15) / (PLLK + 1) / 2.");
    private static final Problem NOT_READY =
            new Problem("clock-not-ready", "Turn the source on and wait for its ready bit before writing SW.");
    private static final Problem IN_USE =
            new Problem("clock-in-use", "Switch to another source, and wait for SWS, before turning this one off.");
    private static final Problem CANNOT_START = new Problem(
            "clock-cannot-start", "Give the board its crystal, or start the PLL's input first, or use the HSI.");

    private static final Source[] SOURCES = Source.values();
    private static final int UNLOCKED = 0x33CC;
    private static final long MAX_SYSTEM_HERTZ = 72_000_000;
    private static final long PATIENCE = 100 * Time.MILLISECOND;
    private static final int TRIM_HSE_CYCLES = 1024;
    private static final int TRIM_STEPS_PER_WHOLE = 400;
    private static final long TRIM_TIME = 128 * Time.MICROSECOND;

    private final ClockTree clocks;
    private final IrqLine irq;
    private final IrqLine failureNmi;
    private final Map<Source, Alarm> startUps = new EnumMap<>(Source.class);
    // Firmware that gives up on a source and moves on is right, so only firmware that seems to be waiting is told.
    private final Alarm stillWaiting;
    private final Alarm trimmed;
    private long hseHertz;
    private long lseHertz;
    private boolean stopMode;

    public Rcc(Site site, ClockTree clocks, Board board, IrqLine irq, IrqLine failureNmi) {
        super(RccLayout.LAYOUT, site);
        this.clocks = clocks;
        this.irq = irq;
        this.failureNmi = failureNmi;
        hseHertz = board.hseHertz();
        lseHertz = board.lseHertz();
        for (Source source : SOURCES) {
            startUps.put(source, site.timeline().newAlarm(() -> becomeReady(source)));
        }
        stillWaiting = site.timeline().newAlarm(this::reportStuckSources);
        trimmed = site.timeline().newAlarm(this::finishTrimming);
    }

    @Override
    public void reset() {
        resetRegisters();
        stillWaiting.cancel();
        trimmed.cancel();
        stopMode = false;
        settle();
        applyGates();
    }

    /** Sets the flag that tells the firmware why it was reset. */
    public void noteReset(ResetCause cause) {
        Field flag = switch (cause) {
            case POWER_ON -> RccLayout.PORSTF;
            case PIN -> RccLayout.PINRSTF;
            case LOW_VOLTAGE -> RccLayout.LVRSTF;
            case SOFTWARE -> RccLayout.SWRSTF;
            case INDEPENDENT_WATCHDOG -> RccLayout.IWDTRSTF;
            case WINDOW_WATCHDOG -> RccLayout.WWDTRSTF;
        };
        set(RSTSTR, (cause == ResetCause.POWER_ON ? 0 : get(RSTSTR)) | flag.mask());
    }

    /** Stop mode leaves only the LSI and the LSE running. Afterwards every clock is as it was. */
    public void setStopMode(boolean stopped) {
        stopMode = stopped;
        settle();
    }

    public long hseHertz() {
        return hseHertz;
    }

    public long lseHertz() {
        return lseHertz;
    }

    /** Changes what the fast crystal gives. At 0 it has failed. */
    public void setHseHertz(long hertz) {
        hseHertz = hertz;
        monitor(Source.HSE, RccLayout.CSMHSEF);
    }

    /** Changes what the slow crystal gives. At 0 it has failed. */
    public void setLseHertz(long hertz) {
        lseHertz = hertz;
        monitor(Source.LSE, RccLayout.CSMLSEF);
    }

    /** The clock monitor turns off a crystal that has failed, and the PLL that it fed. */
    private void monitor(Source crystal, Field flag) {
        if (isSet(crystal.ready) && nominal(crystal).isStopped()) {
            if (isSet(Source.PLL.ready) && pllInput() == crystal) {
                abandon(Source.PLL, RccLayout.CSMPLLF);
            }
            abandon(crystal, flag);
        }
        site.timeline().disturb();
        settle();
    }

    private void abandon(Source source, Field flag) {
        set(flag, true);
        set(source.on, false);
        set(source.ready, false);
        if (SOURCES[get(SWS)] == source) {
            set(Source.HSI.on, true);
            set(Source.HSI.ready, true);
            set(SW, 0);
        }
    }

    /** Trimming measures the HSI against the HSE. */
    private void finishTrimming() {
        long cycles = isSet(Source.HSE.ready) ? trimmedHsi().roundedHertz() * TRIM_HSE_CYCLES / hseHertz : 0;
        set(RccLayout.TRIMREF, (int) Math.min(cycles, RccLayout.TRIMREF.of(ALL_BITS)));
        set(RccLayout.TRIMRUN, false);
    }

    @Override
    protected int lockedBits(Register register) {
        return register == RCCLOCK || get(RCCLOCK) == UNLOCKED ? 0 : ALL_BITS;
    }

    @Override
    protected String lockReason() {
        return "RCCLOCK does not hold 0x33CC";
    }

    @Override
    protected void written(Register register, int before, int value) {
        if (register == CR) {
            checkRequests(before);
            settle();
        } else if (register == CFGR) {
            settle();
        } else if (register == CIENR) {
            updateInterrupt();
        } else if (register == CICLR) {
            int failures = RccLayout.CSMC.of(value) != 0 ? RccLayout.FAILURE_FLAGS : 0;
            set(CISTR, get(CISTR) & ~((value & ~RccLayout.FAILURE_FLAGS) | failures));
            updateInterrupt();
        } else if (register == RccLayout.HSICAL) {
            settle();
            if (isSet(RccLayout.TRIMRUN) && !trimmed.isSet()) {
                trimmed.setAt(site.timeline().now() + TRIM_TIME);
            }
        } else if (register == RSTCLR) {
            set(RSTSTR, get(RSTSTR) & ~value);
        } else if (register == AHBRSTR) {
            clocks.resetModules(Gate.Domain.AHB, value);
        } else if (register == APB0RSTR) {
            clocks.resetModules(Gate.Domain.APB0, value);
        } else if (register == APB1RSTR) {
            clocks.resetModules(Gate.Domain.APB1, value);
        } else if (register == AHBENR || register == APB0ENR || register == APB1ENR) {
            applyGates();
        }
    }

    private void applyGates() {
        clocks.enable(Gate.Domain.AHB, get(AHBENR));
        clocks.enable(Gate.Domain.APB0, get(APB0ENR));
        clocks.enable(Gate.Domain.APB1, get(APB1ENR));
    }

    private void checkRequests(int before) {
        int wanted = get(SW);
        if (wanted != SW.of(before) && wanted != get(SWS) && !isUsable(wanted)) {
            String what = wanted < SOURCES.length ? "the " + SOURCES[wanted] + ", which is not ready" : "no source";
            site.report(NOT_READY, () -> "SW = " + wanted + " selects " + what + ", so the clock has not switched.");
        }
        stillWaiting.cancel();
        for (Source source : SOURCES) {
            if (source.on.of(before) == 0 && isStuck(source)) {
                stillWaiting.setAt(site.timeline().now() + PATIENCE);
            }
        }
    }

    /** Makes the sources, the switch and the dividers follow the registers. */
    private void settle() {
        if (isUsable(get(SW))) {
            set(SWS, get(SW));
        }
        for (Source source : SOURCES) {
            if (source != Source.PLL) {
                startOrStop(source);
            }
        }
        startOrStop(Source.PLL);
        clocks.hse().setFrequency(stopMode ? Frequency.STOPPED : output(Source.HSE));
        clocks.lse().setFrequency(output(Source.LSE));
        clocks.distribute(systemFrequency(), stopMode, get(HPRE), get(PPRE0), get(PPRE1));
        updateInterrupt();
    }

    private void startOrStop(Source source) {
        Alarm startUp = startUp(source);
        if (feedsSystemClock(source)) {
            if (!isSet(source.on)) {
                set(source.on, true);
                site.report(IN_USE, () -> "The " + source + " stays on because the system clock depends on it.");
            }
            startUp.cancel();
        } else if (!isSet(source.on) || isStuck(source)) {
            set(source.ready, false);
            startUp.cancel();
        } else if (!isSet(source.ready) && !startUp.isSet()) {
            startUp.setAt(site.timeline().now() + source.startUp);
        }
    }

    private void becomeReady(Source source) {
        set(source.ready, true);
        if (source.readyFlag != null) {
            set(source.readyFlag, true);
        }
        settle();
    }

    private Frequency systemFrequency() {
        Frequency next = output(SOURCES[get(SWS)]);
        if (next.isStopped()) {
            // The running PLL was moved to an input that is not ready. It coasts.
            return clocks.system();
        }
        long hertz = next.roundedHertz();
        if (next.exceeds(MAX_SYSTEM_HERTZ) && hertz != clocks.system().roundedHertz()) {
            site.report(TOO_FAST, () -> "The system clock is " + hertz + " Hz, above the chip's limit of 72 MHz.");
        }
        return next;
    }

    private Frequency output(Source source) {
        return isSet(source.ready) ? nominal(source) : Frequency.STOPPED;
    }

    private Frequency nominal(Source source) {
        return switch (source) {
            case HSI -> trimmedHsi();
            case LSI -> ClockTree.LSI;
            case HSE -> Frequency.hertz(hseHertz);
            case LSE -> Frequency.hertz(lseHertz);
            case PLL -> output(pllInput()).times(get(PLLF) + 15).dividedBy(2L * (get(PLLXTPRE) + 1) * (get(PLLK) + 1));
        };
    }

    private Frequency trimmedHsi() {
        int steps = get(RccLayout.HSITRIM) << 29 >> 29;
        return ClockTree.HSI.times(TRIM_STEPS_PER_WHOLE + steps).dividedBy(TRIM_STEPS_PER_WHOLE);
    }

    private Source pllInput() {
        return isSet(PLLSRC) ? Source.HSE : Source.HSI;
    }

    private boolean isUsable(int code) {
        return code < SOURCES.length && isSet(SOURCES[code].on) && isSet(SOURCES[code].ready);
    }

    private boolean isStuck(Source source) {
        return isSet(source.on) && nominal(source).isStopped();
    }

    private boolean feedsSystemClock(Source source) {
        Source system = SOURCES[get(SWS)];
        return source == system || (system == Source.PLL && source == pllInput() && isSet(source.ready));
    }

    private Alarm startUp(Source source) {
        return Objects.requireNonNull(startUps.get(source));
    }

    private void updateInterrupt() {
        irq.set((get(CISTR) & get(CIENR)) != 0);
        failureNmi.set((get(CISTR) & RccLayout.FAILURE_FLAGS) != 0);
    }

    private void reportStuckSources() {
        for (Source source : SOURCES) {
            if (isStuck(source)) {
                String reason = source == Source.PLL
                        ? "its input, the " + pllInput() + ", is not running"
                        : "the board has no such crystal, or it has stopped";
                site.diagnostics()
                        .report(
                                CANNOT_START,
                                source.name(),
                                () -> "The " + source + " is on but cannot start: " + reason + ".");
            }
        }
    }

    @Override
    public void explain(Map<String, Object> meaning) {
        meaning.put("source", SOURCES[get(SWS)].name());
        clocks.frequencies().forEach((name, hertz) -> meaning.put(name + "Hz", hertz));
        meaning.put("pllHz", output(Source.PLL).roundedHertz());
        meaning.put("stopMode", stopMode);
        meaning.put("locked", get(RCCLOCK) != UNLOCKED);
    }

    @Override
    public void exchange(StateExchange state) {
        super.exchange(state);
        state.part("clocks", clocks);
        for (Source source : SOURCES) {
            state.part(source.name(), startUp(source));
        }
        state.part("stillWaiting", stillWaiting);
        state.part("trimmed", trimmed);
        hseHertz = state.value("hseHertz", hseHertz);
        lseHertz = state.value("lseHertz", lseHertz);
        stopMode = state.value("stopMode", stopMode);
    }
}
