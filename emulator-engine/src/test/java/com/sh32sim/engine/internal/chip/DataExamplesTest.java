package com.sh32sim.engine.internal.chip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sh32sim.engine.Board;
import com.sh32sim.engine.Machine;
import com.sh32sim.engine.Pin;
import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.testing.Console;
import com.sh32sim.engine.testing.Example;
import com.sh32sim.engine.testing.TestEngine;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The examples of the CRC unit, the RAM test, the DMA and the analog blocks. */
@ParameterizedClass
@EnumSource(TestEngine.class)
class DataExamplesTest {
    private final TestEngine engine;
    private Example example;

    DataExamplesTest(TestEngine engine) {
        this.engine = engine;
    }

    private Machine boot(String name) {
        example = Example.boot(name, engine);
        return example.machine();
    }

    @AfterEach
    void noneRaisesADiagnostic() {
        assertThat(example.machine().diagnostics()).isEmpty();
    }

    @Test
    void aCrcInPiecesEqualsTheWhole() {
        CRC32 peer = new CRC32();
        peer.update("The quick brown fox jumps over the lazy dog".getBytes(StandardCharsets.US_ASCII));
        boot("crc");

        assertThat(example.runMillis(10)).isEqualTo("whole  %1$08X\npieces %1$08X\n".formatted(peer.getValue()));
    }

    @Test
    void bothRamsPassTheirTest() {
        boot("ram-test");

        assertThat(example.runMillis(20)).isEqualTo("SRAM: 256 of 256 blocks pass\nCRAM: 256 of 256 blocks pass\n");
    }

    @Test
    void theDmaSends256BytesAt9600Baud() {
        Machine machine = boot("dma-uart-send");
        StringBuilder expected = new StringBuilder();
        IntStream.range(0, 256).forEach(index -> expected.append(index % 32 == 31 ? '\n' : (char) ('A' + index % 26)));

        // Ten bits a byte take 266.7 ms in all, and the last byte is handed over two bytes before the end.
        example.runMillis(264);
        assertThat(machine.pin(Pin.named("PC0")).level()).isEqualTo(PinLevel.LOW);
        example.runMillis(4);
        assertThat(machine.pin(Pin.named("PC0")).level()).isEqualTo(PinLevel.HIGH);
        assertThat(example.console().text()).isEqualTo(expected.toString());
    }

    @Test
    void theDmaEchoesAcrossReloadsWhileTheCoreSleeps() {
        Machine machine = boot("dma-uart-echo");
        byte[] input = new byte[1_000];
        new Random(10).nextBytes(input);
        machine.sendUart(1, input);

        assertThat(example.runMillis(1_100)).isEqualTo(new String(input, StandardCharsets.ISO_8859_1));
        assertThat(machine.sleepCycles()).isGreaterThan(machine.cycles() * 999 / 1_000);
    }

    @Test
    void aSequenceOfFourChannelsRunsAtAMillionSamplesASecond() {
        Machine machine = boot("adc-sequence");

        assertThat(example.runMillis(10)).isEqualTo("AN8 0\nAN9 1024\nAN10 2703\nAN11 4095\n");
        assertThat(machine.peripheral("ADC").orElseThrow().meaning()).containsEntry("sequencesPerSecond", 250_000L);
    }

    @Test
    void aTimerStartsTheAdcAndTheDmaFetchesTheResults() {
        Machine machine = boot("adc-timer");
        assertThat(example.runMillis(250)).isEqualTo("1024 2048\n".repeat(2));

        machine.control("knob", Map.of("position", "75%"));
        assertThat(example.runMillis(1_000)).isEqualTo("3072 2048\n".repeat(10));
    }

    @Test
    void aScanFindsTheCountThatTheBoardSets() {
        Machine machine = boot("touch");
        assertThat(example.runMillis(100)).isEmpty();

        machine.control("key", Map.of("count", "2500"));
        assertThat(example.runMillis(100)).isEqualTo("touched\n");
        machine.control("key", Map.of("count", "3100"));
        assertThat(example.runMillis(100)).isEqualTo("released\n");
    }

    @ParameterizedTest
    @ValueSource(ints = {-40, 0, 25, 85})
    void theCalibrationWordsGiveTheTemperature(int degrees) {
        Machine machine = engine.boot(Example.image("temperature").firmware(), Board.parse("temperature: " + degrees));
        example = new Example(machine, Console.attachedTo(machine));

        // A count is worth a quarter of a degree.
        assertThat(Double.parseDouble(example.runMillis(500).replace(" C\n", "")))
                .isCloseTo(degrees, within(0.3));
    }
}
