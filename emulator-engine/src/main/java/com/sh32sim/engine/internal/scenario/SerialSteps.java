package com.sh32sim.engine.internal.scenario;

import static com.sh32sim.engine.internal.scenario.StepType.TIMEOUT;

import com.sh32sim.engine.UartFrame;
import com.sh32sim.engine.internal.text.Keys;
import com.sh32sim.engine.internal.text.Values;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Steps that read the consoles and write to a UART. */
final class SerialSteps {
    static final List<StepType> TYPES = List.of(
            StepType.waiting("wait-serial", SerialSteps::await, "text", "regex", "hex", "bytes", "uart", TIMEOUT),
            StepType.input("write-serial", SerialSteps::write, "text", "hex", "bytes", "uart", "frame"),
            StepType.check("expect-serial", SerialSteps::expect, "text", "hex", "bytes", "uart"),
            StepType.waiting("forbid-serial", SerialSteps::forbid, "text", "regex", "hex", "bytes", "uart", "for"));

    /** What a UART's queue holds. */
    private static final int MAX_BYTES = 64 << 10;

    private static final long RETRY_NS = 10_000_000;
    private static final int SHOWN_BEFORE = 60;

    private SerialSteps() {}

    private static Plan await(Keys keys) {
        Sought sought = Sought.read(keys);
        return stage -> new Action() {
            private final Lookout lookout = new Lookout(sought, stage, (console, end, timeNs) -> {
                stage.output().unread(console).remove(end);
                if (sought.consoles().size() > 1) {
                    stage.output().setPartner(console);
                }
                stage.interrupt(timeNs);
            });

            @Override
            public void begin() {
                lookout.open();
            }

            @Override
            public long proceed() {
                return lookout.hasFound() ? DONE : NEVER;
            }

            @Override
            public Mismatch unmet() {
                // All consoles, since the text may well have gone to another.
                return new Mismatch(sought.phrase(), stage.output().describeUnread(Console.ALL, sought.notation()));
            }

            @Override
            public void end() {
                lookout.close();
            }
        };
    }

    private static Plan forbid(Keys keys) {
        Sought sought = Sought.read(keys);
        long span = keys.get("for", Amounts::nanos, Action.NEVER);
        return stage -> stage.guards().guard(span, sought.size(), alarm -> {
            Lookout lookout = new Lookout(sought, stage, (console, end, timeNs) -> {
                ByteQueue unread = stage.output().unread(console);
                int from = Math.max(0, end - SHOWN_BEFORE);
                byte[] seen = Arrays.copyOf(unread.last(unread.size() - from), end - from);
                String actual = (from > 0 ? "..." : "") + sought.notation().apply(seen) + " on " + console;
                alarm.accept(new Mismatch("never " + sought.phrase(), actual), timeNs);
            });
            lookout.open();
            return lookout::close;
        });
    }

    private static Plan expect(Keys keys) {
        List<Console> consoles = keys.get("uart", Console::named, Console.ALL);
        Payload wanted = Payload.read(keys, keys.oneOf("text", "hex", "bytes"), MAX_BYTES);
        return Check.plan(keys, stage -> () -> takeExactly(stage.output(), consoles, wanted));
    }

    private static @Nullable Mismatch takeExactly(Output output, List<Console> consoles, Payload wanted) {
        List<Console> heard = consoles.stream()
                .filter(console -> output.unread(console).size() > 0)
                .toList();
        ByteQueue unread = output.unread(heard.isEmpty() ? consoles.get(0) : heard.get(0));
        if (heard.size() <= 1 && Arrays.equals(unread.last(MAX_BYTES + 1), wanted.bytes())) {
            unread.remove(unread.size());
            return null;
        }
        String expected = wanted.bytes().length == 0 ? "no new output" : "exactly " + wanted;
        return new Mismatch(expected, output.describeUnread(consoles, wanted::show));
    }

    private static Plan write(Keys keys) {
        String key = keys.oneOf("text", "hex", "bytes");
        byte[] bytes = Payload.read(keys, key, MAX_BYTES).bytes();
        Integer uart = keys.has("uart") ? keys.get("uart", Console::uartNumber) : null;
        UartFrame frame = keys.get("frame", name -> Values.constant(name, UartFrame.values()), UartFrame.PLAIN);
        return stage -> () ->
                stage.machine().sendUart(uart != null ? uart : stage.output().partner(), bytes, frame)
                        ? Action.DONE
                        : stage.now() + RETRY_NS;
    }
}
