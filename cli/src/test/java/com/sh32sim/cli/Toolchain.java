package com.sh32sim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Builds programs with the Makefile and the SDK in {@code firmware/}. */
final class Toolchain {
    static final Path FIRMWARE = Path.of(System.getProperty("project.root"), "firmware");

    private Toolchain() {}

    static Path prebuilt(String name) {
        return FIRMWARE.resolve("examples").resolve(name).resolve(name + ".elf");
    }

    /** Builds a source as the only example of an empty folder. */
    static Path build(Path folder, String name, String source) throws IOException, InterruptedException {
        Path example = Files.createDirectories(folder.resolve("examples").resolve(name));
        Files.writeString(example.resolve("main.c"), source);
        Path sdk = Files.createDirectory(folder.resolve("sdk"));
        try (Stream<Path> files = Files.list(FIRMWARE.resolve("sdk"))) {
            for (Path file : files.toList()) {
                Files.copy(file, sdk.resolve(file.getFileName()));
            }
        }
        Files.copy(FIRMWARE.resolve("Makefile"), folder.resolve("Makefile"));
        run("make", "-C", folder.toString());
        return example.resolve(name + ".elf");
    }

    /** The name and version that the compiler left in a file. */
    static String compilerOf(Path elf) throws IOException, InterruptedException {
        return run("arm-none-eabi-readelf", "--string-dump=.comment", elf.toString());
    }

    private static String run(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
