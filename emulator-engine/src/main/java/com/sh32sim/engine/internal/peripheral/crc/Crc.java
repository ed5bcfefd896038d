package com.sh32sim.engine.internal.peripheral.crc;

import com.sh32sim.engine.internal.bus.register.Access;
import com.sh32sim.engine.internal.bus.register.Field;
import com.sh32sim.engine.internal.bus.register.Layout;
import com.sh32sim.engine.internal.bus.register.Register;
import com.sh32sim.engine.internal.diagnostic.Diagnostics;
import com.sh32sim.engine.internal.diagnostic.Problem;
import com.sh32sim.engine.internal.peripheral.RegisterPeripheral;
import com.sh32sim.engine.internal.peripheral.Site;
import com.sh32sim.engine.internal.state.StateExchange;
import java.util.Map;

/** The CRC unit. It takes data low byte first and each byte from its top bit, and answers at once. */
public final class Crc extends RegisterPeripheral {
    private static final Problem NOT_LOADED =
            new Problem("crc-not-loaded", "Write INIT, and then set RELOAD in CRC.CR, before the first data.");
    private static final Problem UNALIGNED =
            new Problem("crc-unaligned", "Write bytes and half-words to the first address of DR.");

    private static final Layout LAYOUT = new Layout();
    private static final Register DR = LAYOUT.register("DR", 0x00).stores(ALL_BITS);

    private static final Register CR = LAYOUT.register("CR", 0x04);
    private static final Field RELOAD = CR.bit("RELOAD", 0, Access.WRITE_ONLY);
    private static final Field MODE = CR.field("MODE", 8, 2);
    private static final Field COMPLW = CR.bit("COMPLW", 10);
    private static final Field RBITW = CR.bit("RBITW", 11);
    private static final Field RBYTEW = CR.bit("RBYTEW", 12);
    private static final Field COMPLR = CR.bit("COMPLR", 13);
    private static final Field RBITR = CR.bit("RBITR", 14);
    private static final Field RBYTER = CR.bit("RBYTER", 15);

    private static final Register INIT = LAYOUT.register("INIT", 0x08).stores(ALL_BITS);

    // By MODE.
    private static final int[] POLYNOMIALS = {0x04C1_1DB7, 0x8005, 0x1021, 0x07};
    private static final int[] WIDTHS = {32, 16, 16, 8};

    private int remainder;
    private boolean loaded;

    public Crc(Site site) {
        super(LAYOUT, site);
    }

    @Override
    public void reset() {
        resetRegisters();
        remainder = 0;
        loaded = false;
    }

    @Override
    public void write(int offset, int value, int lanes) {
        if (offset == DR.offset() && gate.isOpen()) {
            take(value, lanes);
            publish();
        } else {
            super.write(offset, value, lanes);
        }
    }

    @Override
    protected void written(Register register, int before, int value) {
        if (register == CR && RELOAD.of(value) != 0) {
            remainder = get(INIT);
            loaded = true;
        }
        publish();
    }

    private void take(int value, int lanes) {
        if (!loaded) {
            site.report(NOT_LOADED, () -> "CRC.DR got data before any RELOAD, so the chip's result is unpredictable.");
        }
        int lsb = Integer.numberOfTrailingZeros(lanes);
        if (lsb != 0) {
            site.report(
                    UNALIGNED,
                    () -> "Byte " + lsb / Byte.SIZE + " of CRC.DR was written, so the chip's result is unpredictable.");
        }
        int bits = Math.min(Integer.bitCount(lanes), width());
        int data = convert(value >>> lsb, bits, COMPLW, RBITW, RBYTEW);

        int spare = Integer.SIZE - width();
        int polynomial = POLYNOMIALS[get(MODE)] << spare;
        int register = (remainder << spare) ^ Integer.reverseBytes(data);
        for (int bit = 0; bit < bits; bit++) {
            register = (register << 1) ^ (register < 0 ? polynomial : 0);
        }
        remainder = register >>> spare;
    }

    private void publish() {
        set(DR, convert(remainder, width(), COMPLR, RBITR, RBYTER));
    }

    /** Converts the low {@code bits} of a value, and drops the others. */
    private int convert(int value, int bits, Field complement, Field reverseBits, Field reverseBytes) {
        int spare = Integer.SIZE - bits;
        int result = (isSet(complement) ? ~value : value) << spare >>> spare;
        result = isSet(reverseBits) ? Integer.reverse(result) >>> spare : result;
        return isSet(reverseBytes) ? Integer.reverseBytes(result) >>> spare : result;
    }

    private int width() {
        return WIDTHS[get(MODE)];
    }

    @Override
    public void explain(Map<String, Object> meaning) {
        meaning.put("bits", width());
        meaning.put("polynomial", Diagnostics.hex(POLYNOMIALS[get(MODE)]));
    }

    @Override
    public void exchange(StateExchange state) {
        super.exchange(state);
        remainder = state.value("remainder", remainder);
        loaded = state.value("loaded", loaded);
    }
}
