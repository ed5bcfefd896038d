package com.sh32sim.cli;

import com.sh32sim.engine.CpuSnapshot;
import com.sh32sim.engine.Diagnostic;
import com.sh32sim.engine.Machine;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells a person, on standard error, how a run goes. */
final class Report {
    private static final int REGISTERS_PER_LINE = 4;
    private static final List<String> TIME_UNITS = List.of("ns", "us", "ms", "s");

    private final PrintWriter stderr;
    private final FirmwareOutput output;
    private long resets;

    Report(PrintWriter stderr, FirmwareOutput output) {
        this.stderr = stderr;
        this.output = output;
    }

    void diagnostic(Diagnostic diagnostic) {
        say(diagnostic.code() + " at " + time(diagnostic.timeNs()) + " in " + place(diagnostic) + ": "
                + diagnostic.message());
        stderr.println("  Fix: " + diagnostic.fix());
    }

    void countReset() {
        resets++;
    }

    void conclude(Machine machine, Ending ending, boolean strict) {
        List<Diagnostic> diagnostics = machine.diagnostics();
        for (Diagnostic diagnostic : diagnostics) {
            if (diagnostic.count() > 1) {
                say(diagnostic.code() + " in " + place(diagnostic) + " happened " + count(diagnostic.count(), "time")
                        + ".");
            }
        }
        if (ending == Ending.LOCKUP) {
            registers(machine.cpu());
        }
        String what = switch (ending) {
            case TIME -> "Ran for ";
            case EXIT -> "The firmware exited with " + machine.exitCode().orElseThrow() + " after ";
            case LOCKUP -> "The core locked up after ";
            case INTERRUPTED -> "Interrupted after ";
        };
        say(what + time(machine.timeNs()) + ": " + count(machine.cycles(), "cycle") + ", "
                + count(machine.instructions(), "instruction") + ", "
                + (resets == 0 ? "" : count(resets, "reset") + ", ") + count(diagnostics.size(), "diagnostic")
                + (strict && !diagnostics.isEmpty() ? ", which --strict forbids." : "."));
    }

    private void registers(CpuSnapshot cpu) {
        say("Registers at the lockup, in " + place(cpu.symbol(), cpu.registers().getOrDefault("pc", 0L)) + ":");
        int column = 0;
        for (Map.Entry<String, Long> register : cpu.registers().entrySet()) {
            stderr.printf("%11s %s", register.getKey(), hex(register.getValue()));
            if (++column % REGISTERS_PER_LINE == 0 || column == cpu.registers().size()) {
                stderr.println();
            }
        }
    }

    private void say(String sentence) {
        if (output.yieldMidLine()) {
            stderr.println();
        }
        stderr.println("sh32sim: " + sentence);
    }

    private static String place(Diagnostic diagnostic) {
        return place(diagnostic.symbol(), diagnostic.pc());
    }

    private static String place(@Nullable String symbol, long address) {
        return symbol == null ? hex(address) : symbol + " (" + hex(address) + ")";
    }

    private static String hex(long word) {
        return "0x" + HexFormat.of().withUpperCase().toHexDigits((int) word);
    }

    /** Exact, and in a form that {@code --for} takes. */
    private static String time(long nanos) {
        int unit = Math.min((Long.toString(nanos).length() - 1) / 3, TIME_UNITS.size() - 1);
        return BigDecimal.valueOf(nanos, 3 * unit).stripTrailingZeros().toPlainString() + TIME_UNITS.get(unit);
    }

    /** Groups the digits itself: a formatter would load the locale data, which slows every start. */
    private static String count(long number, String noun) {
        StringBuilder text = new StringBuilder(Long.toString(number));
        for (int position = text.length() - 3; position > 0; position -= 3) {
            text.insert(position, ',');
        }
        return text + " " + noun + (number == 1 ? "" : "s");
    }
}
