package com.sh32sim.engine.internal.report;

import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;

/**
 * Writes a waveform as a value change dump (IEEE 1364, clause 18). Sigrok makes a sample of every tick, so the
 * timescale is no finer than the run's length affords or its pulses need.
 */
final class VcdFile {
    private static final long AFFORDABLE_TICKS = 30_000_000;
    private static final long COARSEST_NS = 1_000_000_000;
    /** A UART decoder samples the middle of a bit, and rounding may move both of its edges. */
    private static final int TICKS_PER_PULSE = 5;
    /** Setting a pin up makes a few short pulses that carry nothing. */
    private static final int GLITCHES = 3;

    private static final int MAX_LATE_TICKS = 8;
    private static final int CODE_DIGITS = 26;

    private final List<PinTrace> traces;
    private final long tickNs;
    private final StringBuilder text = new StringBuilder();

    private VcdFile(List<PinTrace> traces, long tickNs) {
        this.traces = traces;
        this.tickNs = tickNs;
    }

    /** @param tickNs a power of ten, or 0 to have one chosen */
    static byte[] of(Waveform waveform, long tickNs) {
        List<PinTrace> traces = waveform.traces();
        VcdFile file = new VcdFile(traces, tickNs == 0 ? chooseTick(traces, waveform.endNs()) : tickNs);
        file.writeHeader();
        long last = file.writeChanges();
        long end = waveform.endNs() / file.tickNs;
        // Fine ticks are for a burst, and not for the silence after it.
        end = tickNs == 0 && end > last + AFFORDABLE_TICKS ? last + AFFORDABLE_TICKS / 10 : end;
        file.text.append('#').append(Math.max(end, last + 1)).append('\n');
        return file.text.toString().getBytes(StandardCharsets.US_ASCII);
    }

    private static long chooseTick(List<PinTrace> traces, long endNs) {
        long tick = 1;
        while (tick < COARSEST_NS && endNs / tick > AFFORDABLE_TICKS) {
            tick *= 10;
        }
        for (PinTrace trace : traces) {
            while (tick > 1 && pulsesUnder(trace, tick * TICKS_PER_PULSE) > GLITCHES) {
                tick /= 10;
            }
        }
        return tick;
    }

    private static long pulsesUnder(PinTrace trace, long widthNs) {
        return IntStream.range(2, trace.size())
                .filter(index -> trace.timeNs(index) - trace.timeNs(index - 1) < widthNs)
                .count();
    }

    private void writeHeader() {
        String timescale = Figures.time(tickNs).replaceFirst("\\d+", "$0 ");
        text.append("$version sh32sim $end\n$timescale " + timescale + " $end\n$scope module sh32f9001 $end\n");
        for (int index = 0; index < traces.size(); index++) {
            text.append("$var wire 1 " + code(index) + " " + traces.get(index).pin() + " $end\n");
        }
        text.append("$upscope $end\n$enddefinitions $end\n");
    }

    /** A change moves to a later tick rather than share one: a decoder needs order more than exact times. */
    private long writeChanges() {
        int[] next = new int[traces.size()];
        Queue<Integer> due = new PriorityQueue<>(
                Comparator.<Integer>comparingLong(index -> traces.get(index).timeNs(next[index]))
                        .thenComparingInt(index -> index));
        IntStream.range(0, traces.size()).forEach(due::add);
        long timeNs = -1;
        long tick = -1;
        while (!due.isEmpty()) {
            int index = due.remove();
            PinTrace trace = traces.get(index);
            if (trace.timeNs(next[index]) != timeNs) {
                timeNs = trace.timeNs(next[index]);
                long nearest = (timeNs + tickNs / 2) / tickNs;
                if (tick < nearest + MAX_LATE_TICKS) {
                    tick = Math.max(tick + 1, nearest);
                    text.append('#').append(tick).append('\n');
                }
            }
            text.append(trace.value(next[index]++)).append(code(index)).append('\n');
            if (next[index] < trace.size()) {
                due.add(index);
            }
        }
        return tick;
    }

    /** Letters alone, since some readers trip over {@code #} and {@code $}. */
    private static String code(int index) {
        String last = String.valueOf((char) ('A' + index % CODE_DIGITS));
        return index < CODE_DIGITS ? last : code(index / CODE_DIGITS) + last;
    }
}
