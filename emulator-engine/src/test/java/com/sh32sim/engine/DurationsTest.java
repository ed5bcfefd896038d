package com.sh32sim.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DurationsTest {
    @ParameterizedTest
    @CsvSource({
        "0s, PT0S",
        "7ns, PT0.000000007S",
        "250us, PT0.00025S",
        "250\u00b5s, PT0.00025S",
        "' 10 MS ', PT0.01S",
        "1.5s, PT1.5S",
        ".1s, PT0.1S",
        "1.000000001s, PT1.000000001S",
        "2min, PT2M",
        "0.5h, PT30M",
        "1000d, P1000D"
    })
    void isReadExactly(String text, Duration expected) {
        assertThat(Durations.parse(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "10, needs a unit",
        "5m, unit is unknown",
        "1e3s, unit is unknown",
        "'', a number and a unit",
        "fast, a number and a unit",
        "-1s, negative",
        "'1,5s', comma",
        "0.5ns, finest step is 1ns",
        "1001d, ends after 1000d",
        "99999999999999999999s, too large"
    })
    void isRefusedWithTheCause(String text, String cause) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Durations.parse(text))
                .withMessageContainingAll(text, cause);
    }
}
