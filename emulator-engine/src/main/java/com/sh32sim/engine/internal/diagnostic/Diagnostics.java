package com.sh32sim.engine.internal.diagnostic;

import com.sh32sim.engine.Diagnostic;
import com.sh32sim.engine.SourceLine;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;
import com.sh32sim.engine.internal.time.Time;
import com.sh32sim.engine.internal.time.Timeline;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.function.Supplier;

/** The bounded list of what the firmware did wrong. Repeats are counted, not listed. */
public final class Diagnostics implements Stateful {
    private static final int MAX_PER_CODE = 32;

    private final Timeline timeline;
    private final IntFunction<String> symbolizer;
    private final Consumer<Diagnostic> listener;
    private final List<Entry> entries = new ArrayList<>();
    private IntSupplier programCounter = () -> 0;
    private IntFunction<Optional<SourceLine>> lines = address -> Optional.empty();

    private static final class Entry implements Stateful {
        String code = "";
        String subject = "";
        String message = "";
        String fix = "";
        long timeNs;
        int pc;
        long count;

        @Override
        public void exchange(StateExchange state) {
            code = state.value("code", code);
            subject = state.value("subject", subject);
            message = state.value("message", message);
            fix = state.value("fix", fix);
            timeNs = state.value("timeNs", timeNs);
            pc = state.value("pc", pc);
            count = state.value("count", count);
        }
    }

    /**
     * @param symbolizer describes an address as {@code main+0x1c}, or as the empty string
     * @param listener hears the first occurrence of each diagnostic
     */
    public Diagnostics(Timeline timeline, IntFunction<String> symbolizer, Consumer<Diagnostic> listener) {
        this.timeline = timeline;
        this.symbolizer = symbolizer;
        this.listener = listener;
    }

    public void setSourceLines(IntFunction<Optional<SourceLine>> source) {
        lines = source;
    }

    public void setProgramCounter(IntSupplier source) {
        programCounter = source;
    }

    /**
     * Records a problem at the present time and instruction.
     *
     * @param subject what it concerns, such as {@code UART0}: the same problem with the same subject is a repeat
     * @param message what happened, as a sentence; asked for only the first time
     */
    public void report(Problem problem, String subject, Supplier<String> message) {
        timeline.disturb();
        int ofThisCode = 0;
        for (Entry entry : entries) {
            // Past the bound, further subjects are counted with the last one listed.
            if (entry.code.equals(problem.code()) && (++ofThisCode == MAX_PER_CODE || entry.subject.equals(subject))) {
                entry.count++;
                return;
            }
        }
        Entry entry = new Entry();
        entry.code = problem.code();
        entry.subject = subject;
        entry.message = message.get();
        entry.fix = problem.fix();
        entry.timeNs = Time.toNanos(timeline.now());
        entry.pc = programCounter.getAsInt();
        entry.count = 1;
        entries.add(entry);
        listener.accept(publish(entry));
    }

    /** An address for a message: {@code 0x00000120 (main+0x1c at main.c:12)}. */
    public String describe(int address) {
        String symbol = symbolizer.apply(address);
        String line = lines.apply(address).map(source -> " at " + source).orElse("");
        return symbol.isEmpty() ? hex(address) + line : hex(address) + " (" + symbol + line + ")";
    }

    public static String hex(int value) {
        return "0x" + HexFormat.of().withUpperCase().toHexDigits(value);
    }

    public List<Diagnostic> list() {
        return entries.stream().map(this::publish).toList();
    }

    private Diagnostic publish(Entry entry) {
        String symbol = symbolizer.apply(entry.pc);
        return new Diagnostic(
                entry.code,
                entry.message,
                entry.fix,
                entry.timeNs,
                Integer.toUnsignedLong(entry.pc),
                symbol.isEmpty() ? null : symbol,
                lines.apply(entry.pc).orElse(null),
                entry.count);
    }

    @Override
    public void exchange(StateExchange state) {
        int size = state.count("size", entries.size());
        if (state.restoring()) {
            entries.clear();
            while (entries.size() < size) {
                entries.add(new Entry());
            }
        }
        for (int i = 0; i < size; i++) {
            state.part(Integer.toString(i), entries.get(i));
        }
    }
}
