package com.sh32sim.service.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Every odd value in every place of every input. */
class QuickInputFuzzTest {
    private static final Pattern VALUE = Pattern.compile("(?<=: )(\"[^\"]*\"|[\\w.]+)");
    private static final List<String> ODD_VALUES = List.of(
            "null",
            "[]",
            "{}",
            "false",
            "0",
            "-1",
            "1e-999",
            "1e999",
            "4294967296",
            "9".repeat(30),
            "\"\"",
            "\"NaN\"",
            "\"0x\"",
            "\"1e9999999999\"",
            "\"\\u0000\\ud800\"");

    @Test
    void anOddValueIsRefusedOrWorks() {
        for (String seed : InputFuzzer.SEEDS) {
            assertThat(InputFuzzer.accepts(seed.getBytes(UTF_8))).as(seed).isTrue();
        }
        for (String seed : InputFuzzer.SEEDS) {
            for (MatchResult place : VALUE.matcher(seed).results().toList()) {
                for (String odd : ODD_VALUES) {
                    String input = seed.substring(0, place.start()) + odd + seed.substring(place.end());
                    assertThatCode(() -> InputFuzzer.accepts(input.getBytes(UTF_8)))
                            .as(input)
                            .doesNotThrowAnyException();
                }
            }
        }
    }
}
