package com.sh32sim.engine;

/** What surrounds the chip. Immutable. */
public final class Board {
    /** An 8 MHz and a 32,768 Hz crystal, 5.0 V, and the independent watchdog running as it does on the chip. */
    public static final Board DEFAULT = new Board(8_000_000, 32_768, 5_000, true);

    private final long hseHertz;
    private final long lseHertz;
    private final int supplyMillivolts;
    private final boolean watchdog;

    private Board(long hseHertz, long lseHertz, int supplyMillivolts, boolean watchdog) {
        this.hseHertz = hseHertz;
        this.lseHertz = lseHertz;
        this.supplyMillivolts = supplyMillivolts;
        this.watchdog = watchdog;
    }

    /** The fast crystal's frequency, or 0 if none is fitted. */
    public long hseHertz() {
        return hseHertz;
    }

    /** The slow crystal's frequency, or 0 if none is fitted. */
    public long lseHertz() {
        return lseHertz;
    }

    public int supplyMillivolts() {
        return supplyMillivolts;
    }

    /** Whether the independent watchdog may reset the chip. */
    public boolean watchdog() {
        return watchdog;
    }

    public Board withHseHertz(long hertz) {
        return new Board(hertz, lseHertz, supplyMillivolts, watchdog);
    }

    public Board withLseHertz(long hertz) {
        return new Board(hseHertz, hertz, supplyMillivolts, watchdog);
    }

    public Board withSupplyMillivolts(int millivolts) {
        return new Board(hseHertz, lseHertz, millivolts, watchdog);
    }

    public Board withWatchdog(boolean enabled) {
        return new Board(hseHertz, lseHertz, supplyMillivolts, enabled);
    }
}
