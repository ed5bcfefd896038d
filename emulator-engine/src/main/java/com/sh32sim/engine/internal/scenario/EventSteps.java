package com.sh32sim.engine.internal.scenario;

import static com.sh32sim.engine.internal.scenario.StepType.TIMEOUT;

import com.sh32sim.engine.CoreState;
import com.sh32sim.engine.Diagnostic;
import com.sh32sim.engine.Machine;
import com.sh32sim.engine.ResetCause;
import com.sh32sim.engine.internal.diagnostic.Codes;
import com.sh32sim.engine.internal.text.Keys;
import com.sh32sim.engine.internal.text.Numbers;
import com.sh32sim.engine.internal.text.Values;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Steps on exits, lockups, resets and diagnostics. What has happened already counts, so none of them can race. */
final class EventSteps {
    static final List<StepType> HALTS = List.of(
            StepType.waiting("wait-exit", EventSteps::exit, "code", TIMEOUT),
            StepType.waiting(
                    "wait-lockup",
                    keys -> halt("a lockup", machine -> machine.state() == CoreState.LOCKED_UP),
                    TIMEOUT));

    static final List<StepType> TYPES = List.of(
            HALTS.get(0),
            HALTS.get(1),
            StepType.waiting("wait-reset", EventSteps::reset, "cause", TIMEOUT),
            StepType.waiting("wait-diagnostic", EventSteps::diagnostic, "code", TIMEOUT),
            StepType.waiting("forbid-diagnostic", EventSteps::forbidDiagnostic, "code", "for"));

    private static final String ANY = "any";

    /** The others only come from a step. */
    private static final List<ResetCause> OWN_RESETS = List.of(
            ResetCause.SOFTWARE, ResetCause.INDEPENDENT_WATCHDOG, ResetCause.WINDOW_WATCHDOG, ResetCause.LOW_VOLTAGE);

    private EventSteps() {}

    private static Plan exit(Keys keys) {
        int code = keys.get("code", text -> (int) Numbers.whole(text, Integer.MIN_VALUE, 0xFFFF_FFFFL), 0);
        return halt("an exit with code " + code, machine -> machine.exitCode().equals(OptionalInt.of(code)));
    }

    private static Plan halt(String expected, Predicate<Machine> wanted) {
        return stage -> new Action() {
            @Override
            public long proceed() {
                if (wanted.test(stage.machine())) {
                    stage.incidents().claimHalt();
                    return DONE;
                }
                return stage.isHalted() ? FAILED : NEVER;
            }

            @Override
            public Mismatch unmet() {
                return new Mismatch(expected, stage.isHalted() ? stage.describeHalt() : "the firmware runs on");
            }
        };
    }

    private static String anyOr(String text, Stream<String> choices, String lack) {
        return Names.find(
                text.replace('_', '-'), Stream.concat(Stream.of(ANY), choices).toList(), lack);
    }

    private static Plan reset(Keys keys) {
        String cause =
                keys.get("cause", text -> anyOr(text, OWN_RESETS.stream().map(Values::word), "There is no cause"), ANY);
        List<ResetCause> causes = OWN_RESETS.stream()
                .filter(own -> cause.equals(ANY) || cause.equals(Values.word(own)))
                .toList();
        return stage -> new Action() {
            @Override
            public void reset(ResetCause heard, long timeNs) {
                if (causes.contains(heard)) {
                    stage.interrupt(timeNs);
                }
            }

            @Override
            public long proceed() {
                return stage.incidents().claimReset(causes) ? DONE : NEVER;
            }

            @Override
            public Mismatch unmet() {
                return new Mismatch(
                        cause.equals(ANY) ? "a reset" : "a reset with the cause " + cause,
                        only(stage.incidents().unclaimedResets().stream().map(Values::word)));
            }
        };
    }

    private static String only(Stream<String> others) {
        String listed = others.distinct().collect(Collectors.joining(", "));
        return listed.isEmpty() ? "none" : "only " + listed;
    }

    private static Plan diagnostic(Keys keys) {
        String code = keys.get("code", text -> Names.find(text, Codes.ALL, "There is no diagnostic"));
        return stage -> {
            stage.incidents().awaitedCodes().add(code);
            return new Action() {
                @Override
                public void diagnostic(Diagnostic diagnostic) {
                    if (diagnostic.code().equals(code)) {
                        stage.interrupt(diagnostic.timeNs());
                    }
                }

                @Override
                public long proceed() {
                    return raised().anyMatch(code::equals) ? DONE : NEVER;
                }

                @Override
                public Mismatch unmet() {
                    return new Mismatch("the diagnostic " + code, only(raised()));
                }

                private Stream<String> raised() {
                    return stage.machine().diagnostics().stream().map(Diagnostic::code);
                }
            };
        };
    }

    private static Plan forbidDiagnostic(Keys keys) {
        String code = keys.get("code", text -> anyOr(text, Codes.ALL.stream(), "There is no diagnostic"), ANY);
        long span = keys.get("for", Amounts::nanos, Action.NEVER);
        String expected = code.equals(ANY) ? "no diagnostic" : "never the diagnostic " + code;
        return stage -> stage.guards().guard(span, 0, alarm -> {
            Consumer<Diagnostic> watcher = raised -> {
                if (code.equals(ANY)
                        ? !stage.incidents().awaitedCodes().contains(raised.code())
                        : code.equals(raised.code())) {
                    alarm.accept(new Mismatch(expected, raised.code() + ": " + raised.message()), raised.timeNs());
                }
            };
            stage.machine().diagnostics().forEach(watcher);
            return stage.incidents().watch(watcher);
        });
    }
}
