package com.sh32sim.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BenchmarksTest {
    @Test
    void steadyTimeLeavesOutTheFirstHalf() {
        List<Long> arrivalsNs = List.of(5_000_000_000L, 7_000_000_000L, 8_000_000_000L, 9_000_000_000L);
        assertThat(new TimedRun(List.of(), arrivalsNs, 9_500_000_000L).times()).isEqualTo(new Times(2, 9.5));
    }

    @Test
    void ratiosAreQemusTimeOverOurs() {
        Table table = new Table();
        String row = table.add(Workload.DSP, times(new Times(1, 2)));
        table.add(Workload.MIX, times(new Times(4, 8)));
        assertThat(row).isEqualToIgnoringWhitespace("| dsp | 8.00x | 4.00x | 5.00x | 3.00x | 2.0, 10.0, 6.0 |");
        assertThat(table.geometricMeans())
                .isEqualToIgnoringWhitespace("| geometric mean | 4.00x | 2.00x | 2.50x | 1.50x | |");
    }

    @Test
    void differentOutputsStopTheBenchmark() {
        Map<Contender, TimedRun> runs = Map.of(Contender.SH32SIM, printing("1"), Contender.QEMU_FREE, printing("2"));
        assertThatThrownBy(() -> Bench.requireSameOutput(Path.of("mix.elf"), runs))
                .hasMessageContaining("mix.elf differ");
    }

    @Test
    void percentilesGoByNearestRank() {
        double[] samples = {40, 15, 50, 20, 35};
        assertThat(Percentiles.of(samples, 30)).isEqualTo(20);
        assertThat(Percentiles.of(samples, 50)).isEqualTo(35);
        assertThat(Percentiles.of(samples, 99)).isEqualTo(50);
    }

    @Test
    void picksWorkloadsAndSize() throws BenchmarkException {
        assertThat(Options.parse(List.of("mix", "--scale", "0.5", "dsp", "chip", "--repeat", "3")))
                .isEqualTo(new Options(List.of(Workload.MIX, Workload.DSP), List.of(Suite.CHIP), 0.5, 3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"coremark", "--scale", "--scale 0", "--scale fast", "--repeat 1.5", "--repeat 9999"})
    void namesABadArgument(String line) {
        List<String> arguments = List.of(line.split(" "));
        assertThatThrownBy(() -> Options.parse(arguments))
                .isInstanceOf(BenchmarkException.class)
                .hasMessageContaining(arguments.get(0));
    }

    private static Map<Contender, Times> times(Times ours) {
        return Map.of(
                Contender.SH32SIM, ours, Contender.QEMU_ICOUNT, new Times(8, 10), Contender.QEMU_FREE, new Times(4, 6));
    }

    private static TimedRun printing(String line) {
        return new TimedRun(Collections.nCopies(Workload.PHASES, line), List.of(), 0);
    }
}
