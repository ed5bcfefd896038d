package com.sh32sim.engine.internal.scenario;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.sh32sim.engine.Board;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScriptTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            set-control: {device: kye, control: pressed, value: 1} | Did you mean 'key'?
            set-control: {device: key, control: pressed, value: 2} | neither true nor false
            expect-device: {device: key, state: {on: true}}        | The state of 'key' has no 'on'
            expect-display: 12                                     | no seven-segment
            i2c-nack: key                                          | no control 'nack'
            """)
    void devicesAreCheckedWithoutFirmware(String step, String cause) {
        Script script = Script.read("""
                steps:
                  - run-to: a_symbol_of_the_firmware
                  - set-control: {device: key, control: pressed, value: 1}
                  - %s
                """.formatted(step));
        Board board = Board.parse("devices: [{name: key, type: button, pin: PA0}]");

        assertThatIllegalArgumentException()
                .isThrownBy(() -> script.checkDevices(board))
                .withMessageStartingWith("Line 4: ")
                .withMessageContaining(cause);
    }
}
