package com.sh32sim.engine.testing;

import java.util.List;

/** The oracle: QEMU's {@code mps2-an385}, a Cortex-M3 with memory at the chip's addresses. */
public final class Qemu {
    // Counting instructions makes timers repeatable.
    private static final String COMMAND = "qemu-system-arm -M mps2-an385 -nodefaults -display none"
            + " -icount shift=4,sleep=off -chardev stdio,id=console"
            + " -semihosting-config enable=on,target=native,userspace=on,chardev=console -kernel image.elf";

    private Qemu() {}

    /** Runs an image until it exits through semihosting. If QEMU gives up, its complaint ends the output. */
    public static Outcome run(Image image) {
        try (Workspace workspace = new Workspace()) {
            workspace.write("image.elf", image.elf());
            Workspace.Result result = workspace.run(List.of(COMMAND.split(" ")));
            int fatal = result.errors().indexOf("qemu: fatal");
            return new Outcome(
                    result.status(),
                    result.output() + (fatal < 0 ? "" : result.errors().substring(fatal)));
        }
    }
}
