package com.sh32sim.engine.report;

import static com.sh32sim.engine.report.Report.VCD;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.engine.Pin;
import com.sh32sim.engine.testing.Example;
import com.sh32sim.engine.testing.Program;
import com.sh32sim.engine.testing.TestEngine;
import com.sh32sim.engine.testing.Tool;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Sigrok's decoders find in the waveform what the firmware's source says that it sends. */
class VcdTest {
    @Test
    void theUartsOfTwoScenariosFollowEachOther() {
        ScenarioFile scenario =
                ScenarioFile.of("echo.yaml", "steps: [wait-serial: ready, write-serial: U~, delay: 1ms]");
        Finished run = new Finished(JobSpec.of(Example.image("echo").firmware())
                .scenario(scenario)
                .scenario(scenario)
                .report(VCD));

        assertThat(decode(run, "uart:rx=UART0_TXD:baudrate=115200", "uart=rx-data"))
                .isEqualTo(hex("ready\nU~ready\nU~"));
        assertThat(decode(run, "uart:rx=PB7:baudrate=115200", "uart=rx-data")).endsWith(hex("U~"));
    }

    @Test
    void aLongRunHasTicksThatJustSuitItsUart() {
        Finished run = new Finished(onItsBoard("timer", 4_100));

        assertThat(run.text(VCD)).contains("$timescale 1 us $end").endsWith("#4100000\n");
        assertThat(decode(run, "uart:rx=PB6:baudrate=115200", "uart=rx-data:rx-warnings"))
                .isEqualTo(hex("1 s\n2 s\n3 s\n4 s\n"));
    }

    @Test
    void aBurstOfSpiInALongRunGetsFineTicks() {
        Finished run = new Finished(onItsBoard("spi-loopback", 30_000));
        String decoder = "spi:clk=PA3:mosi=PA2:miso=PA1:cs=PA10:cpol=1:cpha=1:bitorder=lsb-first";

        assertThat(decode(run, decoder, "spi=mosi-data")).isEqualTo("C5 01 80 3C 00 FF 12 7E");
        assertThat(decode(run, decoder, "spi=miso-data")).isEqualTo("C5 01 80 3C 00 FF 12 7E");
    }

    @Test
    void anEepromAnswersOnI2c() {
        Finished run = new Finished(onItsBoard("twi-eeprom", 400));
        String everyByte = IntStream.range(0, 256).mapToObj(Character::toString).collect(Collectors.joining());

        assertThat(decode(run, "i2c:scl=PC0:sda=PC1", "i2c=data-read")).isEqualTo(hex(everyByte));
    }

    @Test
    void edgesWithinOneTickKeepTheirOrder() {
        String source = """
                int main(void) {
                    clock_init();
                    pin_output(GPIOA, 0, 0);
                    pin_output(GPIOA, 1, 0);
                    for (int bit = 7; bit >= 0; bit--) {
                        pin_write(GPIOA, 1, 0xA6 >> bit & 1);
                        pin_write(GPIOA, 0, 1);
                        pin_write(GPIOA, 1, ~0xA6 >> bit & 1);
                        pin_write(GPIOA, 0, 0);
                        for (volatile int wait = 0; wait < 2000; wait++) {}
                    }
                    return 0;
                }""";
        JobSpec spec =
                JobSpec.of(Program.c(source).withSdk().build().firmware()).report(VCD);
        Finished run = new Finished(spec.vcdTimescale(Duration.ofNanos(10_000)));

        assertThat(decode(run, "spi:clk=PA0:mosi=PA1", "spi=mosi-data")).isEqualTo("A6");
    }

    @Test
    void aBusyPinIsCutShortAndTheOthersGoOn() {
        Finished run =
                new Finished(onItsBoard("pca-square", 1_500).vcdPins(List.of(Pin.named("PC7"), Pin.named("PE0"))));
        String vcd = run.text(VCD);

        assertThat(run.messages())
                .containsPattern("no room for PC7 after 1\\.0")
                .doesNotContain("PE0");
        assertThat(vcd.lines().filter(line -> line.startsWith("$var")))
                .containsExactly("$var wire 1 A PC7 $end", "$var wire 1 B PE0 $end");
        assertThat(vcd.substring(vcd.length() - 40)).contains("\nxA\n");
    }

    private static JobSpec onItsBoard(String example, long millis) {
        return JobSpec.resuming(
                        Example.boot(example, TestEngine.EAGER_TRANSLATOR).machine())
                .duration(Duration.ofMillis(millis))
                .report(VCD);
    }

    private static String decode(Finished run, String decoder, String annotations) {
        return new Tool()
                .given("trace.vcd", run.text(VCD))
                .ask("sigrok-cli -I vcd -i trace.vcd -P " + decoder + " -A " + annotations)
                .lines()
                .map(line -> line.substring(line.lastIndexOf(' ') + 1))
                .collect(Collectors.joining(" "));
    }

    private static String hex(String text) {
        return HexFormat.ofDelimiter(" ").withUpperCase().formatHex(text.getBytes(ISO_8859_1));
    }
}
