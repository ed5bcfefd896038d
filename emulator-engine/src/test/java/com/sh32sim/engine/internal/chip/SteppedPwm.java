package com.sh32sim.engine.internal.chip;

import static com.sh32sim.engine.internal.chip.SteppedModel.bit;

import com.sh32sim.engine.PinLevel;
import java.util.List;
import java.util.Random;

/** PWM1 on the undivided bus clock. */
final class SteppedPwm implements SteppedModel {
    private static final int BASE = 0x4000_4000;
    private static final int LONG_AGO = 1_000_000;

    // The period, the duty and the dead time.
    private final int[] written = new int[3];
    private int[] active = new int[3];
    private int control;
    private int flags;
    private int count;
    private boolean inDuty;
    private int lasted = LONG_AGO;

    @Override
    public void writeAtRandom(Random random, Writer chip) {
        chip.write(BASE + 0x04, 0x5AA5);
        int choice = random.nextInt(5);
        int offset = 0x14;
        int value = 0x8;
        if (choice < 3) {
            offset = 0x08 + 4 * choice;
            value = random.nextInt(6) == 0 ? 0 : random.nextInt(choice == 2 && random.nextBoolean() ? 4 : 30);
            written[choice] = value;
        } else if (choice == 3) {
            offset = 0;
            value = (random.nextInt() & 0xC0) | (random.nextInt(8) == 0 ? random.nextInt() & 0xC01 : 0xC01) | (4 << 1);
            control = value;
        } else {
            flags = 0;
        }
        if (!bit(control, 0) || active[0] == 0) {
            active = bit(control, 0) ? written.clone() : new int[3];
            count = 0;
            inDuty = active[0] > 0 && active[1] > 0;
            lasted = inDuty ? 0 : LONG_AGO;
        }
        chip.write(BASE + offset, value);
    }

    @Override
    public void tick() {
        if (active[0] == 0) {
            return;
        }
        if (++count == active[0]) {
            count = 0;
            active = written.clone();
            flags = 2;
        }
        lasted = inDuty == count < active[1] ? lasted + 1 : 0;
        inDuty = count < active[1];
        if (active[0] == 0) {
            inDuty = false;
            lasted = LONG_AGO;
        }
    }

    @Override
    public int pace() {
        return 40;
    }

    @Override
    public int flagRegister() {
        return BASE + 0x14;
    }

    @Override
    public int flags() {
        return flags;
    }

    @Override
    public List<String> signals() {
        return List.of("PWM1A", "PWM1B");
    }

    @Override
    public PinLevel level(int signal) {
        boolean on = inDuty == (signal == 0) && lasted >= active[2];
        return bit(control, 11 - signal) ? SteppedModel.driven(on != bit(control, 7 - signal)) : PinLevel.FLOATING;
    }
}
