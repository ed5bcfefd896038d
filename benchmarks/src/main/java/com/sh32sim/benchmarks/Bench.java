package com.sh32sim.benchmarks;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Runs the contenders on an image. */
final class Bench {
    private final Path root;

    Bench(Path root) {
        this.root = root;
    }

    static Path errorLog(Path root) {
        return root.resolve("benchmarks/target/stderr.log");
    }

    TimedRun run(Contender contender, Path image) throws BenchmarkException, InterruptedException {
        return TimedRun.of(contender.command(root, image), errorLog(root));
    }

    /** The contenders take turns, so that a change in the host's speed falls on all of them. */
    Map<Contender, Times> measure(Path image, int repeats) throws BenchmarkException, InterruptedException {
        Map<Contender, Times> best = new EnumMap<>(Contender.class);
        for (int repeat = 0; repeat < repeats; repeat++) {
            Map<Contender, TimedRun> runs = new EnumMap<>(Contender.class);
            for (Contender contender : Contender.values()) {
                runs.put(contender, run(contender, image));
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
