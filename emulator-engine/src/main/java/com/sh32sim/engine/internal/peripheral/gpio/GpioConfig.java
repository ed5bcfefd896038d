package com.sh32sim.engine.internal.peripheral.gpio;

import com.sh32sim.engine.Pin;
import com.sh32sim.engine.internal.bus.register.Layout;
import com.sh32sim.engine.internal.bus.register.Register;
import com.sh32sim.engine.internal.diagnostic.Problem;
import com.sh32sim.engine.internal.peripheral.RegisterPeripheral;
import com.sh32sim.engine.internal.peripheral.Site;
import java.util.Map;

/** A port's configuration block: alternate functions, pulls, open drain, and the lock on them. */
public final class GpioConfig extends RegisterPeripheral {
    private static final Problem UNKNOWN_FUNCTION = new Problem(
            "pin-function-unknown",
            "Check the pin and the function number against docs/fidelity.md. If they are right, name the signal under 'pins' in the board file.");

    private static final Layout LAYOUT = new Layout();
    private static final Register LCKR = LAYOUT.register("LCKR", 0x00).keyed().stores(0xFFFF);
    private static final Register OTYPER = LAYOUT.register("OTYPER", 0x08).stores(0xFFFF);
    private static final Register ODRVR = LAYOUT.register("ODRVR", 0x0C).stores(0x5555_5555);
    private static final Register PUPDR = LAYOUT.register("PUPDR", 0x10).stores(ALL_BITS);
    private static final Register TTLEN = LAYOUT.register("TTLEN", 0x14).stores(0xFFFF);
    private static final Register AFRL = LAYOUT.register("AFRL", 0x18).stores(ALL_BITS);
    private static final Register AFRH = LAYOUT.register("AFRH", 0x1C).stores(ALL_BITS);

    static {
        LAYOUT.register("IE", 0x04).stores(0xFFFF);
    }

    private final Pads pads;

    public GpioConfig(Site site, PinMux pins, int port) {
        super(LAYOUT, site);
        pads = pins.port(port);
    }

    @Override
    public void reset() {
        resetRegisters();
        pads.configure(PadSettings.RESET);
    }

    @Override
    protected int lockedBits(Register register) {
        int pins = get(LCKR);
        if (register == AFRL || register == AFRH) {
            return spread(register == AFRL ? pins : pins >> 8, 4);
        }
        if (register == ODRVR || register == PUPDR) {
            return spread(pins, 2);
        }
        return register == LCKR ? 0 : pins;
    }

    @Override
    protected String lockReason() {
        return "LCKR locks the pin (0x5AA50000 unlocks the port)";
    }

    @Override
    protected void written(Register register, int before, int value) {
        if (get(register) == before || register == LCKR) {
            return;
        }
        long functions = ((long) get(AFRH) << 32) | Integer.toUnsignedLong(get(AFRL));
        PadSettings settings =
                new PadSettings(functions, get(OTYPER), evenBits(get(PUPDR)), evenBits(get(PUPDR) >>> 1), get(TTLEN));
        pads.configure(settings);
        if (register == AFRL || register == AFRH) {
            long changed = Integer.toUnsignedLong(before ^ get(register));
            checkFunctions(settings, register == AFRL ? changed : changed << 32);
        }
    }

    private void checkFunctions(PadSettings settings, long changed) {
        for (int number = 0; number < Integer.bitCount(pads.existing()); number++) {
            Pin pin = pads.pin(number);
            int function = settings.function(number);
            boolean peripheral = function > PinFunctions.GPIO && function <= PinFunctions.LAST_DIGITAL;
            if (((changed >>> (4 * number)) & 0xF) != 0 && peripheral && pads.hasUnknown(number, function)) {
                site.diagnostics()
                        .report(
                                UNKNOWN_FUNCTION,
                                pin.toString(),
                                () -> "No signal is known for AF" + function + " on " + pin
                                        + ", so nothing drives it.");
            }
        }
    }

    /** Widens a mask of pins to {@code width} bits a pin. */
    private static int spread(int pins, int width) {
        int bits = 0;
        for (int number = 0; number < Integer.SIZE / width; number++) {
            bits |= (((pins >> number) & 1) * ((1 << width) - 1)) << (number * width);
        }
        return bits;
    }

    private static int evenBits(int word) {
        int pins = 0;
        for (int number = 0; number < Pads.PER_PORT; number++) {
            pins |= ((word >> (2 * number)) & 1) << number;
        }
        return pins;
    }

    @Override
    public void explain(Map<String, Object> meaning) {
        meaning.put("lockedPins", pads.names(get(LCKR)));
    }
}
