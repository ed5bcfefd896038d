package com.sh32sim.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A process that ran to its end.
 *
 * @param arrivalsNs when each line of output arrived, counted from just before the process started
 */
record TimedRun(List<String> lines, List<Long> arrivalsNs, long totalNs) {
    static TimedRun of(List<String> command, Path errorLog) throws BenchmarkException, InterruptedException {
        List<String> lines = new ArrayList<>();
        List<Long> arrivalsNs = new ArrayList<>();
        try {
            long start = System.nanoTime();
            Process process =
                    new ProcessBuilder(command).redirectError(errorLog.toFile()).start();
            process.getOutputStream().close();
            try (BufferedReader output = process.inputReader(StandardCharsets.UTF_8)) {
                for (String line = output.readLine(); line != null; line = output.readLine()) {
                    arrivalsNs.add(System.nanoTime() - start);
                    lines.add(line);
                }
            }
            int status = process.waitFor();
            if (status != 0) {
                throw new BenchmarkException("%s exited with status %d:%n%s%n%s"
                        .formatted(command.get(0), status, String.join("\n", lines), Files.readString(errorLog)));
            }
            return new TimedRun(lines, arrivalsNs, System.nanoTime() - start);
        } catch (IOException e) {
            throw new BenchmarkException("The benchmarks need " + command.get(0) + ": " + e.getMessage());
        }
    }

    /** The second half of the phases is taken as steady: start-up and warm-up lie before it. */
    Times times() {
        int phases = arrivalsNs.size();
        return new Times((arrivalsNs.get(phases - 1) - arrivalsNs.get(phases / 2 - 1)) / 1e9, totalNs / 1e9);
    }
}
