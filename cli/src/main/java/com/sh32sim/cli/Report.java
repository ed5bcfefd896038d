package com.sh32sim.cli;

import com.sh32sim.engine.Diagnostic;
import com.sh32sim.engine.Machine;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.List;

/** Tells a person, on standard error, how a run goes. */
final class Report {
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

    private void say(String sentence) {
        if (output.yieldMidLine()) {
            stderr.println();
        }
        stderr.println("sh32sim: " + sentence);
    }

    private static String place(Diagnostic diagnostic) {
        String address = "0x" + HexFormat.of().withUpperCase().toHexDigits((int) diagnostic.pc());
        return diagnostic.symbol() == null ? address : diagnostic.symbol() + " (" + address + ")";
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
