package com.sh32sim.engine.internal.chip;

import static com.sh32sim.engine.internal.chip.SteppedModel.bit;

import com.sh32sim.engine.PinLevel;
import java.util.List;
import java.util.Random;

/** PCA2 on the bus clock, in every mode but capture. Its slope changes only while it stands. */
final class SteppedPca implements SteppedModel {
    private static final int BASE = 0x4000_6000;
    // SMn and FSn together.
    private static final int TIMER = 4;
    private static final int SINGLE = 5;
    private static final int FREQUENCY = 8;
    private static final int PWM_8 = 12;
    private static final int PHASE_CORRECT = 14;
    private static final int[] MODES = {TIMER, SINGLE, FREQUENCY, PWM_8, 13, PHASE_CORRECT, 15};

    private final Cell[] cells = {new Cell(), new Cell()};
    private boolean running;
    private boolean dual;
    private boolean falling;
    private int topr = 0xFFFF;
    private int top;
    private int count;
    private int flags;

    private final class Cell {
        int mode;
        boolean mat;
        boolean tcp;
        int cpr;
        int compare;
        int sinceToggle;
        int halfPeriod;
        boolean toggled;
        boolean spent;

        boolean isTimer() {
            return mode == TIMER || mode == SINGLE;
        }

        void reload() {
            compare = mode == PWM_8 ? cpr >> 8 : cpr;
        }

        void restart() {
            reload();
            spent = false;
            sinceToggle = 0;
            halfPeriod = (cpr >> 8) + 1;
            toggled &= isTimer();
        }

        boolean matches() {
            if (mode == FREQUENCY) {
                boolean due = ++sinceToggle == halfPeriod;
                if (due) {
                    boolean next = !toggled;
                    restart();
                    toggled = next;
                }
                return due;
            }
            int seen = mode == PWM_8 ? clocksIntoPeriod() & 0xFF : count;
            boolean atTop = mode == PHASE_CORRECT && dual && top > 0;
            if (isTimer() || (!atTop && seen == 0)) {
                reload();
            }
            boolean met = mode != 0 && seen == compare && !spent;
            if (atTop && count == top) {
                reload();
            }
            spent |= met && mode == SINGLE;
            toggled ^= met && isTimer() && tcp;
            return met;
        }

        boolean isHigh() {
            if (mode < PWM_8) {
                return toggled != isTimer();
            }
            int seen = mode == PWM_8 ? clocksIntoPeriod() & 0xFF : count;
            boolean rising = mode != PWM_8 && dual && count < top && !falling;
            return (running && compare > 0 && (rising ? seen < compare : seen <= compare)) != tcp;
        }
    }

    private int clocksIntoPeriod() {
        return falling ? 2 * top - count : count;
    }

    @Override
    public void writeAtRandom(Random random, Writer chip) {
        int index = random.nextInt(2);
        Cell cell = cells[index];
        int limit = random.nextBoolean() ? 12 : 700;
        switch (running ? random.nextInt(16) : random.nextInt(3)) {
            case 0 -> {
                running = !running;
                restart();
                chip.write(BASE, running ? 1 : 0);
            }
            case 1, 3, 4 -> {
                topr = random.nextInt(limit);
                chip.write(BASE + 0x14, topr);
            }
            case 2 -> {
                dual ^= !running;
                chip.write(BASE + 0x04, dual ? 8 : 0);
            }
            case 5, 6, 7 -> {
                int control = (MODES[random.nextInt(MODES.length)] << 4) | 8 | (random.nextInt() & 6);
                setMode(cell, control);
                chip.write(BASE + 0x08 + 4 * index, control);
            }
            case 8, 9, 10, 11 -> {
                cell.cpr = random.nextInt(4) == 0 ? random.nextInt(0x10000) : random.nextInt(limit);
                cell.spent = false;
                chip.write(BASE + 0x18 + 4 * index, cell.cpr);
            }
            default -> {
                int cleared = random.nextInt(8);
                flags &= ~cleared;
                chip.write(BASE + 0x20, cleared << 3);
            }
        }
    }

    private static void setMode(Cell cell, int control) {
        cell.mat = bit(control, 1);
        cell.tcp = bit(control, 2);
        if (cell.mode != control >> 4) {
            cell.toggled &= cell.isTimer();
            cell.mode = control >> 4;
            cell.restart();
        }
    }

    private void restart() {
        top = topr;
        count = 0;
        falling = false;
        cells[0].restart();
        cells[1].restart();
    }

    @Override
    public void tick() {
        if (!running) {
            return;
        }
        falling |= dual && count == top;
        count += falling ? -1 : 1;
        if (count <= 0 || count > top) {
            count = 0;
            falling = false;
            top = topr;
            flags |= 4;
        }
        for (int index = 0; index < cells.length; index++) {
            flags |= cells[index].matches() && cells[index].mat ? 1 << index : 0;
        }
    }

    @Override
    public int pace() {
        return 300;
    }

    @Override
    public int flagRegister() {
        return BASE + 0x20;
    }

    @Override
    public int flags() {
        return flags;
    }

    @Override
    public List<String> signals() {
        return List.of("P2CEX0", "P2CEX1");
    }

    @Override
    public PinLevel level(int signal) {
        return cells[signal].mode == 0 ? PinLevel.FLOATING : SteppedModel.driven(cells[signal].isHigh());
    }
}
