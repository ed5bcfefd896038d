package com.sh32sim.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.engine.testing.Program;
import com.sh32sim.engine.testing.TestEngine;
import com.sh32sim.engine.testing.Tool;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Preloading and exporting, and the conditions that a machine runs under. */
class PreloadTest {
    private static final long EEPROM = 0x0FFF_0000;
    private static final Firmware ADDS_TWO_BYTES = Program.c("""
            int main(void) {
                return *(volatile unsigned char *) 0x0FFF0401 + *(volatile unsigned char *) 0x3FFFF;
            }""").build().firmware();
    private static final Board PRELOADED = Board.parse("""
            memory:
              - {area: eeprom, offset: 0x400, bytes: 01 02 03}
              - {area: eeprom, offset: 0x401, bytes: 32}
              - hex: |
                  :020000040003F7
                  :01FFFF0005FC
                  :00000001FF
            """);

    private static byte[] bytesOf(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @EnumSource
    void firmwareReadsWhatTheBoardPreloadsAndOtherMachinesDoNot(TestEngine engine) {
        Machine machine = engine.boot(ADDS_TWO_BYTES, PRELOADED);

        assertThat(machine.readMemory(EEPROM + 0x400, 4)).containsExactly(0x01, 0x20, 0x03, 0x00);
        assertThat(TestEngine.finish(machine).exitCode()).isEqualTo(0x25);
        assertThat(TestEngine.finish(engine.boot(ADDS_TWO_BYTES, Board.DEFAULT)).exitCode())
                .isZero();
    }

    @Test
    void objcopyReadsAnExport() {
        Machine machine = Machine.boot(ADDS_TWO_BYTES, PRELOADED, Engine.INTERPRETER);
        byte[] binary = new Tool()
                .given("flash.hex", machine.export(NonVolatile.FLASH))
                .make("arm-none-eabi-objcopy -I ihex -O binary flash.hex out");

        assertThat(binary).isEqualTo(machine.readMemory(0, 256 << 10));
    }

    @Test
    void theChangesAloneBringANewMachineToTheSameContents() {
        Machine first = Machine.boot(ADDS_TWO_BYTES, PRELOADED, Engine.INTERPRETER);
        String changes = first.export(NonVolatile.CHANGES);
        Machine second =
                Machine.boot(ADDS_TWO_BYTES, Board.DEFAULT.withPreloaded(bytesOf(changes)), Engine.INTERPRETER);

        assertThat(changes.lines().filter(line -> line.startsWith(":20"))).hasSize(2 * 1024 / 32);
        assertThat(second.export(NonVolatile.ALL)).isEqualTo(first.export(NonVolatile.ALL));
    }

    @Test
    void aWholeExportIsAnImageThatRuns() throws FirmwareException {
        String all = Machine.boot(ADDS_TWO_BYTES, PRELOADED, Engine.INTERPRETER).export(NonVolatile.ALL);

        assertThat(TestEngine.finish(Machine.boot(Firmware.load(bytesOf(all)))).exitCode())
                .isEqualTo(0x25);
    }

    @Test
    void contentsAndConditionsOutlastTheLossOfPower() {
        Machine machine = Machine.boot(ADDS_TWO_BYTES, PRELOADED, Engine.INTERPRETER);
        machine.setConditions(machine.conditions()
                .with("supply", "0")
                .with("temperature", "85")
                .with("hse", "none"));
        machine.runFor(Duration.ofMillis(100));
        assertThat(machine.state()).isEqualTo(CoreState.IN_RESET);

        machine.setConditions(machine.conditions().with("supply", "4.9V"));
        machine.powerCycle();
        assertThat(TestEngine.finish(machine).exitCode()).isEqualTo(0x25);
        assertThat(machine.conditions()).isEqualTo(new Conditions(4_900, 85_000, 0, 32_768));
    }
}
