package com.sh32sim.engine.testing;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Sources to be built into an image with the runtime in {@code firmware/portable}. That runtime calls {@code main} and
 * exits with its result. Handlers are {@code NMI_Handler}, {@code Fault_Handler} (all four faults), {@code
 * SVC_Handler}, {@code PendSV_Handler}, {@code SysTick_Handler} and {@code Irq_Handler} (every IRQ).
 */
public final class Program {
    private static final Path FIRMWARE =
            Path.of(System.getProperty("project.root", ".."), "firmware").toAbsolutePath();
    private static final Path RUNTIME = FIRMWARE.resolve("portable");
    private static final String GCC = "arm-none-eabi-gcc";
    private static final List<String> COMMON_FLAGS =
            List.of("-mcpu=cortex-m3", "-mthumb", "-O2", "-Wall", "-Werror", "-I" + RUNTIME);

    /** {@code function name} makes a global label that {@link Image#address} finds and a vector can point at. */
    private static final String ASSEMBLY_PRELUDE = """
            .syntax unified
            .thumb
            .macro function name
            .global \\name
            .thumb_func
            \\name:
            .endm
            .text
            """;

    private final Map<String, String> files = new LinkedHashMap<>();
    private final List<String> flags = new ArrayList<>();

    /** A C program, with {@code core.h} and {@code semihosting.h} already included. */
    public static Program c(String source) {
        return new Program().file("main.c", "#include \"core.h\"\n#include \"semihosting.h\"\n" + source);
    }

    /** A program whose {@code main} starts with these lines of assembly. */
    public static Program assembly(String body) {
        return new Program().file("main.s", "function main\n" + body);
    }

    /** A program made of files on the test class path. */
    public static Program resources(String... paths) {
        Program program = new Program();
        for (String path : paths) {
            program.file(path.substring(path.lastIndexOf('/') + 1), resourceText(path));
        }
        return program;
    }

    public static String resourceText(String path) {
        try (InputStream stream = Program.class.getResourceAsStream("/" + path)) {
            if (stream == null) {
                throw new AssertionError("There is no test resource " + path);
            }
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Adds a {@code .c}, {@code .h} or {@code .s} file. */
    public Program file(String name, String text) {
        files.put(name, (name.endsWith(".s") ? ASSEMBLY_PRELUDE : "") + text + "\n");
        return this;
    }

    /** Adds compiler options. They come last, so {@code -O0} overrides the default {@code -O2}. */
    public Program flags(String... more) {
        flags.addAll(List.of(more));
        return this;
    }

    /** Includes the SDK's {@code board.h} everywhere, and links what it declares. Such a program does not run on QEMU. */
    public Program withSdk() {
        Path sdk = FIRMWARE.resolve("sdk");
        for (String source : List.of("clock.c", "console.c", "pins.c")) {
            flags(sdk.resolve(source).toString());
        }
        // It has to come before core.h, whose macros have the names of its structures' members.
        return flags("-include", sdk.resolve("board.h").toString());
    }

    /** Builds with GCC. */
    public Image build() {
        try (Workspace workspace = populatedWorkspace()) {
            return link(workspace, sources());
        }
    }

    /** Compiles with Clang, and links with GCC's newlib. */
    public Image buildWithClang() {
        try (Workspace workspace = populatedWorkspace()) {
            Path libc = Path.of(
                    workspace.require(List.of(GCC, "-print-file-name=libc.a")).strip());
            Path headers = libc.resolve("../../include").normalize();
            List<String> command = new ArrayList<>(
                    List.of("clang", "--target=thumbv7m-none-eabi", "-fshort-enums", "-isystem" + headers, "-c"));
            command.addAll(COMMON_FLAGS);
            command.addAll(flags);
            command.addAll(sources());
            workspace.require(command);
            return link(
                    workspace,
                    sources().stream().map(name -> name.replaceFirst(".$", "o")).toList());
        }
    }

    private Workspace populatedWorkspace() {
        Workspace workspace = new Workspace();
        files.forEach((name, text) -> workspace.write(name, text.getBytes(StandardCharsets.UTF_8)));
        return workspace;
    }

    private List<String> sources() {
        return files.keySet().stream().filter(name -> !name.endsWith(".h")).toList();
    }

    private Image link(Workspace workspace, List<String> inputs) {
        List<String> command = new ArrayList<>(List.of(GCC, "-nostartfiles", "-T" + RUNTIME.resolve("link.ld")));
        command.addAll(COMMON_FLAGS);
        command.addAll(flags);
        command.addAll(inputs);
        command.addAll(List.of(RUNTIME.resolve("startup.c").toString(), "-lm", "-o", "image.elf"));
        if (flags.stream().noneMatch(flag -> flag.startsWith("--specs"))) {
            command.add("--specs=nosys.specs");
        }
        workspace.require(command);
        return new Image(workspace.read("image.elf"));
    }
}
