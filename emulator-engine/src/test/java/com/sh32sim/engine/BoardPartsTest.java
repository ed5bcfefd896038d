package com.sh32sim.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.sh32sim.engine.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The keys of a board file that hold lists and mappings. */
class BoardPartsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            devices: [{type: lde, pin: PA0}]                      | Did you mean 'led'?
            devices: [{type: led, pim: PA0}]                      | Did you mean 'pin'?
            devices: [{type: led}]                                | 'pin' is missing
            devices: [{pin: PA0}]                                 | needs the key 'type'
            devices: [led]                                        | 'key: value' pairs
            devices: [{type: led, pin: PWM1C}]                    | nearest signal is PWM1A
            devices: [{type: led, pin: PA0, name: a/b}]           | not a name
            devices: [{type: led, pin: PA0, name: null}]          | not a name
            devices: [{type: led, pin: PA0, name: lcd-driver}]    | already
            devices: [{type: button, pin: PA0, to: gruond}]       | Did you mean 'ground'?
            devices: [{type: button, pin: PA0, to: pa0}]          | Both sides
            devices: [{type: voltage, pin: PA0, volts: 12}]       | between 0mV and 5.5V
            devices: [{type: wire, pins: PA0}]                    | 2 to 16 entries, not 1
            devices: [{type: wire, pins: [PA0, PA0]}]             | named twice
            devices: [{type: seven-segment, digits: 4}]           | only with 'driver'
            devices: [{type: lcd-glass, symbols: {a: COM9/SEG1}}] | COM8/SEG40
            devices: [&a {type: spi-flash, bus: SPI0, cs: PA10, size: 16MB}, *a, *a] | 40 MiB together
            devices: &loop [*loop]                                | too deeply nested
            pins: {PB10: PWM1A}                                   | a signal and then its pin
            pins: {PWM1A: PB10, PWM1B: PB10}                      | AF7 on PB10 is PWM1A already
            pins: {PWM1A:PB10}                                    | 'PWM1A:PB10' has no value
            pins: {PWM1A: PB10, PD3}                              | 'PD3' has no value
            devices: [{type: lcd-glass, symbols: {a: none, b}}]   | 'b' has no value
            devices: [{type: at24c02, bus: TWI0, contents: {8: 01, 02}}] | '02' has no value
            memory: [{area: sram, bytes: 00}]                     | The choices are eeprom
            memory: [{area: otp, offset: 1023, bytes: 00 00}]     | room for 1
            memory: [{area: otp, bytes: 0 1}]                     | two hexadecimal digits
            memory: [{file: state.hex}]                           | no key 'file'
            memory: [{hex: state.hex}]                            | not Intel HEX
            memory: [{hex: ':020000042000DA :0100000001FE :00000001FF'}] | in SRAM
            temperature: 77F                                      | degrees Celsius
            temperature: 1e30                                     | between -55 and 150
            vref: 0                                               | between 1mV and 5.5V
            """)
    void aMistakeIsRefusedWithItsLine(String secondLine, String cause) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Board.parse("lse: none\n" + secondLine))
                .withMessageStartingWith("Line 2: ")
                .withMessageContaining(cause);
    }

    @Test
    void aMistakeInADeviceHasItsOwnLine() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Board.parse("devices:\n  - type: led\n    pin: PA0\n    active: hihg\n"))
                .withMessageStartingWith("Line 4: active: ");
    }

    @Test
    void aSectionMayBeCommentedOut() {
        assertThat(Board.parse("pins:\n  # PWM1A: PB10\ndevices:\nmemory:\n").memoryBytes())
                .isZero();
        assertThat(Scenario.parse("board:\n  # supply: 3V\nsteps: [reset]").board())
                .isEmpty();
    }

    @Test
    void aFullBoardReadsBackWhatItPrints() {
        Board board = Board.parse("""
                temperature: -10.5 \u00b0C
                vref: 2.5V
                pins: {PWM1A: [PB10, PD3]}
                memory:
                  - {area: eeprom, offset: 16.0, bytes: 01 02}
                devices:
                  - {type: led, pin: PWM1A}
                """);

        assertThat(board.temperatureMillidegrees()).isEqualTo(-10_500);
        assertThat(board.toString()).contains("PD3", "led", "2.5V", ":020010000102EB");
        assertThat(Board.parse(board.toString())).isEqualTo(board);
    }
}
