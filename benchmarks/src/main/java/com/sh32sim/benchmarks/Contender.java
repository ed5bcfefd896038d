package com.sh32sim.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A simulator, and how it is started. */
enum Contender {
    SH32SIM,
    QEMU_ICOUNT,
    QEMU_FREE;

    private static final String QEMU = "qemu-system-arm -M mps2-an385 -nodefaults -display none"
            + " -chardev stdio,id=console -semihosting-config enable=on,target=native,chardev=console";

    List<String> command(Path root, Path image) {
        return switch (this) {
            case SH32SIM ->
                List.of(
                        root.resolve("sh32sim").toString(),
                        "run",
                        image.toString(),
                        "--for",
                        "10000000s",
                        "--board",
                        root.resolve("benchmarks/board.json").toString());
            case QEMU_ICOUNT -> qemu(QEMU + " -icount shift=0,sleep=off", image);
            case QEMU_FREE -> qemu(QEMU, image);
        };
    }

    private static List<String> qemu(String options, Path image) {
        List<String> command = new ArrayList<>(List.of(options.split(" ")));
        command.addAll(List.of("-kernel", image.toString()));
        return command;
    }
}
