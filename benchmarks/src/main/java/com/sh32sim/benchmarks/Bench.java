package com.sh32sim.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Builds a workload and runs every contender on that one image. */
final class Bench {
    private static final String GCC =
            "arm-none-eabi-gcc -mcpu=cortex-m3 -mthumb -O2 -Wall -Wextra -Werror -nostartfiles --specs=nosys.specs";

    private final Path root;
    private final Path errorLog;

    Bench(Path root) {
        this.root = root;
        this.errorLog = root.resolve("benchmarks/target/stderr.log");
    }

    Path build(Workload workload, double scale) throws BenchmarkException, InterruptedException {
        Path runtime = root.resolve("firmware/portable");
        Path sources = root.resolve("benchmarks/workloads");
        Path image = root.resolve("benchmarks/target/" + workload + ".elf");
        List<String> command = new ArrayList<>(List.of(GCC.split(" ")));
        command.addAll(List.of(
                "-DPHASES=" + Workload.PHASES,
                "-DROUNDS_PER_PHASE=" + workload.roundsPerPhase(scale),
                "-I" + runtime,
                "-T" + runtime.resolve("link.ld"),
                runtime.resolve("startup.c").toString(),
                sources.resolve("main.c").toString(),
                sources.resolve(workload + ".c").toString(),
                "-lm",
                "-o",
                image.toString()));
        TimedRun.of(command, errorLog);
        return image;
    }

    /** Runs the smallest job untimed, so that the launcher builds and every program's files are cached. */
    void prepare() throws BenchmarkException, InterruptedException {
        measure(build(Workload.BITS, 0), 1);
    }

    /** The contenders take turns, so that a change in the host's speed falls on all of them. */
    Map<Contender, Times> measure(Path image, int repeats) throws BenchmarkException, InterruptedException {
        Map<Contender, Times> best = new EnumMap<>(Contender.class);
        for (int repeat = 0; repeat < repeats; repeat++) {
            Map<Contender, TimedRun> runs = new EnumMap<>(Contender.class);
            for (Contender contender : Contender.values()) {
                runs.put(contender, TimedRun.of(contender.command(root, image), errorLog));
            }
            requireSameOutput(image, runs);
            runs.forEach((contender, run) -> best.merge(contender, run.times(), Times::best));
        }
        return best;
    }

    static void requireSameOutput(Path image, Map<Contender, TimedRun> runs) throws BenchmarkException {
        List<List<String>> outputs =
                runs.values().stream().map(TimedRun::lines).distinct().toList();
        if (outputs.size() != 1 || outputs.get(0).size() != Workload.PHASES) {
            StringBuilder message = new StringBuilder("The outputs of " + image + " differ or are cut short.");
            runs.forEach((contender, run) -> message.append("\n" + contender + ": " + run.lines()));
            throw new BenchmarkException(message.toString());
        }
    }
}
