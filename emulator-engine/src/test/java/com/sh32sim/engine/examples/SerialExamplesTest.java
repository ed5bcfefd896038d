package com.sh32sim.engine.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import com.sh32sim.engine.testing.Example;
import com.sh32sim.engine.testing.TestEngine;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SerialExamplesTest {
    private static Object stateOf(Example example, String device, String key) {
        return example.machine().device(device).orElseThrow().state().get(key);
    }

    private static Map<String, Object> meaningOf(Example example, String peripheral) {
        return example.machine().peripheral(peripheral).orElseThrow().meaning();
    }

    @ParameterizedTest
    @EnumSource
    void uartReplyAdds0x55At9600Baud(TestEngine engine) {
        Example example = Example.boot("uart-reply", engine);
        example.machine().sendUart(0, new byte[] {0x00, 0x0C, (byte) 0xAB});
        assertThat(example.runMillis(10).chars()).containsExactly(0x55, 0x61, 0x00);
        assertThat(meaningOf(example, "UART0"))
                .contains(entry("baudRate", 9_600L), entry("txdPins", "PA3"), entry("rxdPins", "PA4"));
        assertThat(example.diagnosticCodes()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void spiLoopbackGetsItsEightBytesBackAt1125Kilohertz(TestEngine engine) {
        Example example = Example.boot("spi-loopback", engine);
        assertThat(example.runMillis(10)).isEqualTo("C5 01 80 3C 00 FF 12 7E\n");
        assertThat(meaningOf(example, "SPI1"))
                .contains(entry("bitRate", 1_125_000L), entry("mode", 3), entry("lsbFirst", true));
        assertThat(example.diagnosticCodes()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void spiFlashCountsStartsAndErasesAfterEight(TestEngine engine) {
        Example example = Example.boot("spi-flash", engine);
        for (int start = 0; start < 9; start++) {
            assertThat(example.runMillis(70)).isEqualTo("flash EF4016, start " + (start % 8 + 1) + " of 8\n");
            example.machine().powerCycle();
        }
        assertThat(example.diagnosticCodes()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void twiEepromPasses256BytesThroughTheAt24c02At400Kilohertz(TestEngine engine) {
        Example example = Example.boot("twi-eeprom", engine);
        assertThat(example.runMillis(150)).isEqualTo("256 of 256 bytes match\n");
        assertThat(stateOf(example, "eeprom", "contents"))
                .isEqualTo(IntStream.range(0, 256).mapToObj("%02X"::formatted).collect(Collectors.joining(" ")));
        assertThat(stateOf(example, "eeprom", "writeCycles")).isEqualTo(32L);
        assertThat(meaningOf(example, "TWI1")).containsEntry("bitRate", 400_000L);
        assertThat(example.diagnosticCodes()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void twiSlaveAnswersAnOutsideMaster(TestEngine engine) {
        Example example = Example.boot("twi-slave", engine);
        example.machine().control("host", Map.of("transfer", "0x3B write 01 02 03 04 05"));
        example.machine().control("host", Map.of("transfer", "0x3B read 5"));
        example.runMillis(30);
        assertThat(stateOf(example, "host", "received")).isEqualTo(List.of("", "58 85", "", "04 03 02 01 FF"));
        assertThat(stateOf(example, "host", "outcomes")).isEqualTo(List.of("ok", "ok", "data-nack", "ok"));
        assertThat(example.diagnosticCodes()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void i2cBitBangFollowsTheSensor(TestEngine engine) {
        Example example = Example.boot("i2c-bit-bang", engine);
        assertThat(example.runMillis(50)).isEqualTo("23 C\n");
        example.machine().control("thermometer", Map.of("registers", "5: 1F", "stretch", "200us"));
        assertThat(example.runMillis(100)).isEqualTo("31 C\n");
        example.machine().control("thermometer", Map.of("nack", "true"));
        assertThat(example.runMillis(100)).isEqualTo("no answer\n");
        assertThat(example.diagnosticCodes()).isEmpty();
    }
}
