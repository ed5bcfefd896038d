package com.sh32sim.engine.internal.peripheral.display;

/**
 * Where the LED driver's scan stands. It is worked out from the bus cycles that have passed.
 *
 * @param com the line whose slot it is, from 0
 * @param elapsed cycles since the slot began
 * @param moved whether a slot began on the way here
 */
record LedScan(int com, int elapsed, boolean moved) {
    /**
     * What the scan runs by.
     *
     * @param coms a bit for each line that has a slot, at least one
     */
    record Settings(int coms, int slotCycles) {
        int frameCycles() {
            return Integer.bitCount(coms) * slotCycles;
        }
    }

    static LedScan start(Settings settings) {
        return new LedScan(Integer.numberOfTrailingZeros(settings.coms()), 0, true);
    }

    LedScan after(long cycles, Settings settings) {
        long past = cycles - cyclesToSlotEnd(settings);
        if (past < 0) {
            return new LedScan(com, elapsed + (int) cycles, moved);
        }
        LedScan scan = this;
        for (long slots = past % settings.frameCycles() / settings.slotCycles(); slots >= 0; slots--) {
            scan = scan.nextSlot(settings);
        }
        return new LedScan(scan.com, (int) (past % settings.slotCycles()), true);
    }

    LedScan nextSlot(Settings settings) {
        return isLastSlot(settings)
                ? start(settings)
                : new LedScan(com + 1 + Integer.numberOfTrailingZeros(laterComs(settings)), 0, true);
    }

    boolean isLastSlot(Settings settings) {
        return laterComs(settings) == 0;
    }

    /** A slot that has been shortened to less than it has lasted ends with the next cycle. */
    int cyclesToSlotEnd(Settings settings) {
        return Math.max(1, settings.slotCycles() - elapsed);
    }

    int cyclesToFrameEnd(Settings settings) {
        return cyclesToSlotEnd(settings) + Integer.bitCount(laterComs(settings)) * settings.slotCycles();
    }

    private int laterComs(Settings settings) {
        return settings.coms() >> (com + 1);
    }
}
