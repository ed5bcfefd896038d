package com.sh32sim.engine.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.sh32sim.engine.testing.Example;
import com.sh32sim.engine.testing.TestEngine;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RefusalTest {
    private static void prepare(String document) {
        Scenario scenario = Scenario.parse(document);
        Scenarios.start(
                scenario, Scenarios.boot(scenario, Example.image("timer").firmware(), TestEngine.INTERPRETER));
    }

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/scenario/refusals.txt", delimiter = '|', quoteCharacter = '`')
    void aBadStepIsRefusedWithItsLineBeforeTheRunStarts(String step, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> prepare("""
                        board: {devices: [{name: key, type: button, pin: PA0}, {name: knob, type: potentiometer, pin: PA1}]}
                        steps:
                          - delay: 1s
                          - %s
                        """.formatted(step)))
                .withMessageStartingWith("Line 4: ")
                .withMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                  | The scenario is empty
            name: x                             | Line 1: The key 'steps' is missing
            name: x;step: [reset]               | Line 2: There is no key 'step'. Did you mean 'steps'?
            steps: []                           | Line 1: steps: It takes 1 to 100000 entries
            version: 2;steps: [reset]           | Line 1: version: The only version is 1
            steps: [reset];board: board.yaml    | Line 2: board: Write the board's keys here
            steps: [reset];board:;  suply: 3V   | Line 3: There is no key 'suply'. Did you mean 'supply'?
            steps:;\t- reset;  - delay: [       | Line 2: This is not valid YAML or JSON: found character
            // a note;{"steps": ["reset"]}      | A comment starts with #
            steps: [\uff44\uff45\uff4c\uff41\uff59] | Did you mean 'delay'?
            steps: &all [write-serial: *all]    | too deeply nested
            """)
    void aBadDocumentIsRefused(String lines, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Scenario.parse(lines.replace(';', '\n')))
                .withMessageContaining(message);
    }

    @Test
    void neitherAliasesNorBansCanGrowWithoutBound() {
        String aliases =
                "description: &big " + "x".repeat(60_000) + "\nsteps:\n" + "- write-serial: *big\n".repeat(200);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> Scenario.parse(aliases))
                .withMessageContaining("too large");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> prepare("steps:\n" + "- forbid-serial: x\n".repeat(65)))
                .withMessageStartingWith("Line 66: ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "GBK"})
    void aFileIsReadHoweverItWasSaved(String encoding) {
        String file = "# \u6d4b\u8bd5\r\nname: saved\r\nsteps:\r\n\t- delay: 1 MS\r\n";

        assertThat(Scenario.parse(file.getBytes(Charset.forName(encoding))).name())
                .contains("saved");
    }

    @Test
    void aStepMayBeRepeatedByAnAliasAnyNumberOfTimes() {
        assertThat(Scenario.parse("steps:\n- &pause {delay: 1ms}\n" + "- *pause\n".repeat(999))
                        .stepCount())
                .isEqualTo(1_000);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "steps:\n- delay\uff1a1ms",
                "steps:\n- set-pin: {pin: PA0\uff0clevel: 1}",
                "steps:\n- delay: \uff11ms",
                "steps:\n- set-pin: {pin: \uff30A0, level: 1}"
            })
    void fullWidthCharactersArePointedOut(String file) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Scenario.parse(file))
                .withMessageStartingWith("Line 2: ")
                .withMessageContaining("which is not ASCII's");
    }

    @Test
    void textInALegacyEncodingIsNotSilentlyMisread() {
        byte[] file = "steps: [wait-serial: \u6d4b\u8bd5]".getBytes(Charset.forName("GBK"));

        assertThatIllegalArgumentException()
                .isThrownBy(() -> Scenario.parse(file))
                .withMessageContaining("Save the file as UTF-8");
    }
}
