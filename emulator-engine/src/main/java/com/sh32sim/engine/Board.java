package com.sh32sim.engine;

import com.sh32sim.engine.internal.board.BoardDocument;
import com.sh32sim.engine.internal.board.BoardParts;
import com.sh32sim.engine.internal.board.Temperatures;
import com.sh32sim.engine.internal.text.Quantity;
import com.sh32sim.engine.internal.text.TextFile;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What surrounds the chip. Immutable.
 *
 * <p>A value out of range, or a faulty document, throws {@link IllegalArgumentException} with a message for the user.
 */
public final class Board {
    /** An 8 MHz and a 32,768 Hz crystal, 5.0 V, 25 °C, no devices, and the independent watchdog running as it does on the chip. */
    public static final Board DEFAULT = new Board(8_000_000, 32_768, 5_000, 25_000, true, BoardParts.NONE);

    /** The largest board file accepted. */
    public static final int MAX_FILE_BYTES = 1 << 20;

    private final long hseHertz;
    private final long lseHertz;
    private final int supplyMillivolts;
    private final int temperatureMillidegrees;
    private final boolean watchdog;
    private final BoardParts parts;

    private Board(
            long hseHertz,
            long lseHertz,
            int supplyMillivolts,
            int temperatureMillidegrees,
            boolean watchdog,
            BoardParts parts) {
        this.hseHertz = hseHertz;
        this.lseHertz = lseHertz;
        this.supplyMillivolts = supplyMillivolts;
        this.temperatureMillidegrees = temperatureMillidegrees;
        this.watchdog = watchdog;
        this.parts = parts;
    }

    /** Reads a YAML or JSON document. What it leaves out is as on the {@link #DEFAULT} board. */
    public static Board parse(String document) {
        BoardDocument read = BoardDocument.read(document);
        Board basics = read.basics();
        return new Board(
                basics.hseHertz,
                basics.lseHertz,
                basics.supplyMillivolts,
                basics.temperatureMillidegrees,
                basics.watchdog,
                read.parts());
    }

    /** Reads a YAML or JSON file in UTF-8, UTF-16 or UTF-32. */
    public static Board parse(byte[] file) {
        if (file.length > MAX_FILE_BYTES) {
            throw new IllegalArgumentException("A board file is at most " + (MAX_FILE_BYTES >> 20) + " MiB.");
        }
        return parse(TextFile.decode(file));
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

    /** In thousandths of a degree Celsius. */
    public int temperatureMillidegrees() {
        return temperatureMillidegrees;
    }

    /** Whether the independent watchdog may reset the chip. */
    public boolean watchdog() {
        return watchdog;
    }

    public Board withHseHertz(long hertz) {
        if (hertz != 0) {
            Quantity.FREQUENCY.requireWithin("The fast crystal", hertz, 100_000, 72_000_000);
        }
        return new Board(hertz, lseHertz, supplyMillivolts, temperatureMillidegrees, watchdog, parts);
    }

    public Board withLseHertz(long hertz) {
        if (hertz != 0) {
            Quantity.FREQUENCY.requireWithin("The slow crystal", hertz, 1_000, 1_000_000);
        }
        return new Board(hseHertz, hertz, supplyMillivolts, temperatureMillidegrees, watchdog, parts);
    }

    public Board withSupplyMillivolts(int millivolts) {
        Quantity.VOLTAGE.requireWithin("The supply", millivolts, 2_000, 5_500);
        return new Board(hseHertz, lseHertz, millivolts, temperatureMillidegrees, watchdog, parts);
    }

    public Board withTemperatureMillidegrees(int millidegrees) {
        return new Board(hseHertz, lseHertz, supplyMillivolts, Temperatures.check(millidegrees), watchdog, parts);
    }

    public Board withWatchdog(boolean enabled) {
        return new Board(hseHertz, lseHertz, supplyMillivolts, temperatureMillidegrees, enabled, parts);
    }

    BoardParts parts() {
        return parts;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Board board
                && hseHertz == board.hseHertz
                && lseHertz == board.lseHertz
                && supplyMillivolts == board.supplyMillivolts
                && temperatureMillidegrees == board.temperatureMillidegrees
                && watchdog == board.watchdog
                && parts.json().equals(board.parts.json());
    }

    @Override
    public int hashCode() {
        return Objects.hash(hseHertz, lseHertz, supplyMillivolts, temperatureMillidegrees, watchdog, parts.json());
    }

    /** The board as a JSON document that {@link #parse(String)} reads back. */
    @Override
    public String toString() {
        return "{\"hse\": \"" + crystal(hseHertz) + "\", \"lse\": \"" + crystal(lseHertz) + "\", \"supply\": \""
                + Quantity.VOLTAGE.format(supplyMillivolts) + "\", \"temperature\": "
                + Temperatures.degrees(temperatureMillidegrees) + ", \"watchdog\": " + watchdog + parts.json() + "}";
    }

    private static String crystal(long hertz) {
        return hertz == 0 ? "none" : Quantity.FREQUENCY.format(hertz);
    }
}
