package com.sh32sim.engine.internal.chip;

import static com.sh32sim.engine.internal.chip.SteppedModel.bit;

import com.sh32sim.engine.PinLevel;
import java.util.List;
import java.util.Random;

/** The LED driver with up to four COM lines and two SEG lines. */
final class SteppedLed implements SteppedModel {
    private static final int BASE = 0x4002_3400;
    private static final int COMS = 4;
    private static final List<String> SIGNALS =
            List.of("LED_COM1", "LED_COM2", "LED_COM3", "LED_COM4", "LED_SEG1", "LED_SEG2");

    private final int[] rows = new int[2];
    private int control;
    private int share;
    private int duties;
    private int slotDuties;
    private int flags;
    private int com;
    private int elapsed;

    @Override
    public void writeAtRandom(Random random, Writer chip) {
        int value = random.nextInt();
        switch (random.nextInt(6)) {
            case 0 -> {
                boolean wasOn = bit(control, 0);
                // EN and MODSW, then MODE, LEDMODSEL, CNTMOD and the dead time, then DISCOM.
                control = (random.nextInt(6) == 0 ? value & 9 : 1) | (value & 0x1FF_0024) | (random.nextInt(1, 3) << 8);
                if (!wasOn && bit(control, 0)) {
                    com = -1;
                    beginNextSlot();
                    flags |= bit(control, 2) ? 1 : 0;
                }
                chip.write(BASE, control);
            }
            case 1 -> {
                share = (value | random.nextInt()) & 0x3_000F;
                chip.write(BASE + 0x0C, share);
            }
            case 2 -> {
                int word = random.nextInt(rows.length);
                rows[word] = value;
                chip.write(BASE + 0x10 + 4 * word, value);
            }
            case 3 -> {
                duties = random.nextInt(4) == 0 ? 0xFF00 : value;
                chip.write(BASE + 0x28, duties);
            }
            default -> {
                flags &= ~value;
                chip.write(BASE + 0x04, value << 16);
            }
        }
    }

    private int step() {
        return (control >> 8) & 0xFF;
    }

    @Override
    public void tick() {
        if (bit(control, 0) && (!bit(control, 3) || bit(control, 24)) && ++elapsed >= 256 * step()) {
            flags |= 1;
            beginNextSlot();
        }
    }

    private void beginNextSlot() {
        do {
            if (++com == COMS) {
                com = 0;
                flags |= 2;
            }
        } while (!bit(Math.max(share & 0xF, 1), com));
        elapsed = 0;
        slotDuties = duties;
    }

    @Override
    public int pace() {
        return 700;
    }

    @Override
    public int flagRegister() {
        return BASE + 0x04;
    }

    @Override
    public int flags() {
        return flags;
    }

    @Override
    public List<String> signals() {
        return SIGNALS;
    }

    @Override
    public PinLevel level(int signal) {
        boolean common = signal < COMS;
        boolean live = bit(control, 0) && !bit(control, 3) && elapsed >= ((control >> 16) & 0xFF);
        boolean on = common ? bit(share, signal) && signal == com : isLit(signal - COMS);
        return live && on && elapsed < 256 * step()
                ? SteppedModel.driven(common == bit(control, 5))
                : PinLevel.FLOATING;
    }

    private boolean isLit(int seg) {
        int duty = (slotDuties >> (8 * seg)) & 0xFF;
        boolean lit = bit(control, 2) ? duty > 0 && elapsed / step() <= duty : bit(rows[com / 2], 16 * (com % 2) + seg);
        return lit && bit(share, 16 + seg);
    }
}
