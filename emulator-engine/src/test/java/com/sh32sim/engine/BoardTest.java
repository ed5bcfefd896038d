package com.sh32sim.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BoardTest {
    private static final String YAML =
            "hse: 11.0592MHz\nlse: none\nsupply: 3.3V\ntemperature: -10.5\nwatchdog: false\n";
    private static final Board EXPECTED = Board.DEFAULT
            .withHseHertz(11_059_200)
            .withLseHertz(0)
            .withSupplyMillivolts(3_300)
            .withTemperatureMillidegrees(-10_500)
            .withWatchdog(false);

    @ParameterizedTest
    @ValueSource(
            strings = {
                YAML,
                "{hse: 11.0592MHz, lse: none, supply: 3.3V, temperature: -10.5\u2103, watchdog: no}",
                "---\r\nhse: 11059.2 kHz # a baud crystal\r\nlse: None\r\nSupply: 3300mV\r\ntemperature: -10.5C\r\nwatchdog: off\r\n---\r\n",
                "{\"hse\":1.10592E+7,\"lse\":0,\"supply\":3.3,\"temperature\":-10.5,\"watchdog\":false}",
                "{\n\t\"$schema\": \"x\",\n\t\"hse\": \"11.0592MHz\", \"lse\": \"none\",\n\t\"supply\": \"3.3V\", \"temperature\": -10.5, \"watchdog\": false\n}"
            })
    void isReadFromYamlOrJson(String document) {
        assertThat(Board.parse(document)).isEqualTo(EXPECTED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void isReadInAnyEncoding(String encoding) {
        assertThat(Board.parse(("\ufeff" + YAML).getBytes(Charset.forName(encoding))))
                .isEqualTo(EXPECTED);
    }

    @Test
    void aCommentMayBeInALegacyCodePage() {
        assertThat(Board.parse(("# 25 \u00b0C\n" + YAML).getBytes(Charset.forName("windows-1252"))))
                .isEqualTo(EXPECTED);
    }

    @Test
    void whatIsLeftOutKeepsItsDefault() throws IOException {
        Path example = Path.of(System.getProperty("project.root"), "firmware/examples/board.yaml");

        assertThat(Board.parse("# nothing yet\n")).isEqualTo(Board.DEFAULT);
        assertThat(Board.parse("{}")).isEqualTo(Board.DEFAULT);
        assertThat(Board.parse("supply: 2V"))
                .isEqualTo(Board.DEFAULT.withSupplyMillivolts(2_000))
                .isNotEqualTo(Board.DEFAULT);
        assertThat(Board.parse(Files.readAllBytes(example))).isEqualTo(Board.DEFAULT);
    }

    @Test
    void readsBackWhatItPrints() {
        assertThat(Board.parse(EXPECTED.toString())).isEqualTo(EXPECTED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            wachdog: true   | Did you mean 'watchdog'?
            suply: 5V       | Did you mean 'supply'?
            hseHertz: 8MHz  | Did you mean 'hse'?
            lse: 32768Hz    | given twice
            hse: 8          | between 100kHz and 72MHz, not 8Hz
            hse: 8V         | its unit is unknown
            hse:            | a number and a unit
            hse: [8MHz]     | a single value
            supply: 12V     | between 2V and 5.5V, not 12V
            supply: 3,3V    | comma
            supply: 4294971V| too large
            watchdog: maybe | neither true nor false
            hse: 8MHz: 1    | not valid YAML or JSON
            """)
    void aMistakeIsRefusedWithItsLine(String secondLine, String cause) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Board.parse("lse: none\n" + secondLine))
                .withMessageStartingWith("Line 2: ")
                .withMessageContaining(cause);
    }

    @Test
    void whatIsNoBoardAtAllIsRefused() {
        for (String document :
                new String[] {"", "hse:8MHz", "- hse", "\0\1", "[".repeat(100_000), "hse: 1MHz\n---\nlse: none"}) {
            assertThatIllegalArgumentException().isThrownBy(() -> Board.parse(document));
        }
    }
}
