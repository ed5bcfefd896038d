package com.sh32sim.engine.internal.chip;

import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.internal.peripheral.Display;
import com.sh32sim.engine.internal.time.Time;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bus clock is 24 MHz. A picture is written as its lit crossings, each as {@code COM/SEG=brightness}. */
class DisplayDriverTest {
    private final Bench bench = Bench.clocked();
    private final List<String> pictures = new ArrayList<>();

    private void record(Display display) {
        display.onChange(() -> {
            StringJoiner lit = new StringJoiner(" ");
            for (int com = 0; com < display.coms(); com++) {
                for (int seg = 0; seg < display.segs(); seg++) {
                    if (display.brightness(com, seg) > 0) {
                        lit.add((com + 1) + "/" + (seg + 1) + "=" + display.brightness(com, seg));
                    }
                }
            }
            pictures.add(lit.toString());
        });
    }

    private void route(int function, String... pins) {
        for (String pin : pins) {
            bench.selectFunction(pin, function);
        }
    }

    @Nested
    class Led {
        private static final int CR = 0x4002_3400;
        private static final int FR = CR + 0x04;
        private static final int LEDSHARE = CR + 0x0C;
        private static final int ROWS = CR + 0x10;
        private static final int DUTIES = CR + 0x28;
        // With DISCOM 1, for slots of 256 cycles.
        private static final int EN = 0x101;
        private static final int LEDMD = 1 << 1;
        private static final int MODE = 1 << 2;
        private static final int MODSW = 1 << 3;
        private static final int IE = 1 << 4;
        private static final int LEDFY = 1 << 6;
        private static final int LEDCY = 1 << 7;
        private static final int CNTMOD = 1 << 24;
        private static final int CLEAR = 3 << 16;

        @BeforeEach
        void shareTwoComsAndTwoSegs() {
            record(bench.chip.pins().led());
            route(8, "PB4", "PB5", "PC0", "PC1");
            bench.write(LEDSHARE, 0x3_0003);
            bench.write(ROWS, 0x0002_0005);
        }

        @Test
        void fiveSlotsOf94StepsMakeAFrameOfFiveMilliseconds() {
            bench.write(LEDSHARE, 0x1F);
            bench.write(CR, (94 << 8) | IE | LEDFY | 1);
            bench.passTicks(256 * 94 - 1);
            assertThat(bench.read(FR)).isZero();
            bench.passTicks(4 * 256 * 94);
            assertThat(bench.read(FR)).isEqualTo(1);
            assertThat(bench.asserted).isEmpty();

            bench.passTicks(1);
            assertThat(bench.read(FR)).isEqualTo(3);
            assertThat(bench.asserted).containsExactly(40);
            assertThat(bench.snapshot("LED").meaning()).containsEntry("frameNs", 5_013_333L);
        }

        @Test
        void aSteadyPictureIsOneEventAndThenCostsNothing() {
            bench.write(CR, EN);
            bench.passMicros(1_000);
            bench.write(ROWS, 0x0002_0001);
            bench.passMicros(1_000);

            assertThat(pictures).containsExactly("1/1=255 2/2=255");
            assertThat(bench.timeline.nextAlarmTime()).isEqualTo(Time.NEVER);
            assertThat(bench.codes()).isEmpty();
        }

        @Test
        void rowsWrittenInMidFrameAppearTogether() {
            bench.write(CR, EN);
            bench.passTicks(512 + 300);
            bench.write(ROWS, 2, Short.BYTES);
            bench.write(ROWS + 2, 1, Short.BYTES);
            bench.passMicros(1_000);

            assertThat(pictures).containsExactly("1/1=255 2/2=255", "1/2=255 2/1=255");
        }

        @ParameterizedTest
        @CsvSource(
                delimiter = '|',
                value = {"0 | _ | #", "0x20 | # | _"})
        void pinsAreDrivenInTheirSlotsAfterTheDeadTime(int anode, String com, String seg) {
            bench.write(CR, EN | (6 << 16) | anode);

            assertThat(Waves.trace(bench, "PB4", 512)).isEqualTo(".".repeat(6) + com.repeat(250) + ".".repeat(256));
            assertThat(Waves.trace(bench, "PC1", 512)).isEqualTo(".".repeat(262) + seg.repeat(250));
        }

        @Test
        void dimmingTakesTheDutiesAsEachSlotBegins() {
            bench.write(DUTIES, 0x7F);
            bench.write(CR, EN | MODE | IE | LEDCY);
            assertThat(bench.asserted).containsExactly(40);
            bench.write(DUTIES, 0x10FF);

            assertThat(Waves.trace(bench, "PC0", 512)).isEqualTo("#".repeat(128) + ".".repeat(128) + "#".repeat(256));
            assertThat(pictures).containsExactly("1/1=127 2/1=255 2/2=16");
        }

        @Test
        void ledmdHaltsTheScanUntilTheInterruptIsServed() {
            bench.write(CR, EN | LEDMD | IE | LEDCY);
            bench.passTicks(5_000);
            assertThat(bench.read(FR)).isEqualTo(1);
            assertThat(bench.level("PB5")).isEqualTo(PinLevel.FLOATING);

            bench.write(FR, CLEAR);
            assertThat(Waves.trace(bench, "PB5", 257)).isEqualTo("_".repeat(256) + ".");
            assertThat(bench.read(FR)).isEqualTo(3);
        }

        @ParameterizedTest
        @CsvSource({"0, 0", CNTMOD + ", 3"})
        void modswLendsThePinsToGpioAndCntmodKeepsTheScanGoing(int cntmod, int flags) {
            bench.write(Bench.gpio('B'), 1 << 4);
            bench.write(Bench.gpio('B') + 0x0C, 1 << 4);
            bench.write(CR, EN | MODSW | cntmod);

            assertThat(Waves.trace(bench, "PB4", 512)).isEqualTo("#".repeat(512));
            assertThat(bench.read(FR)).isEqualTo(flags);
            assertThat(pictures).isEmpty();
        }

        @Test
        void thePictureOutlastsShortPausesOnly() {
            for (int pause = 0; pause < 5; pause++) {
                bench.write(CR, EN);
                bench.passMicros(5_000);
                bench.write(CR, EN | MODSW);
                bench.passMicros(5_000);
            }
            assertThat(pictures).hasSize(1);

            bench.passMicros(15_000);
            bench.write(CR, EN);
            bench.passMicros(100);
            bench.chip.pinReset();
            assertThat(pictures).containsExactly("1/1=255 2/2=255", "", "1/1=255 2/2=255", "");
        }

        @Test
        void aLineOffItsPinStaysDarkAndIsReported() {
            route(0, "PC1");
            bench.write(CR, EN);
            bench.passMicros(1_000);
            assertThat(bench.onlyMessage("signal-on-no-pin")).contains("LED_SEG2", "AF8 on PC1");

            route(8, "PC1");
            bench.passMicros(1_000);
            assertThat(pictures).containsExactly("1/1=255", "1/1=255 2/2=255");
        }
    }

    @Nested
    class Lcd {
        private static final int CR = 0x4002_3800;
        private static final int LCDSHARE = CR + 0x04;
        private static final int BUFFERS = CR + 0x10;
        private static final int EN = 1;
        private static final int LCLK = 2;

        @BeforeEach
        void shareEveryComAndSeg5() {
            record(bench.chip.pins().lcd());
            route(9, "PB4", "PB5", "PB6", "PB7", "PC0");
            bench.write(LCDSHARE, 0x10FF);
            bench.write(BUFFERS + 4, 0x0101);
        }

        @ParameterizedTest
        @CsvSource({"0, 16000", "1, 12000", "2, 8000", "3, 4000"})
        void aChangeShowsAfterAFrame(int dck, int frameMicros) {
            bench.write(CR, EN | (dck << 17));
            bench.passMicros(frameMicros - 1);
            assertThat(pictures).isEmpty();
            bench.passMicros(1);

            assertThat(pictures).containsExactly("1/5=255");
            assertThat(bench.timeline.nextAlarmTime()).isEqualTo(Time.NEVER);
        }

        @ParameterizedTest
        @CsvSource({
            "0, 1/3, 1/37=255 1/40=255 4/5=255",
            "3, 1/3, 1/37=255 4/5=255 5/5=255",
            "4, 1/3, 1/37=255 4/5=255 5/5=255 6/5=255",
            "5, 1/4, 1/37=255 4/5=255 5/5=255 6/5=255",
            "1, 1/4, 4/5=255 5/5=255 6/5=255 7/5=255 8/5=255"
        })
        void dutyDividesFourPinsBetweenComsAndSegs(int duty, String bias, String picture) {
            bench.write(BUFFERS + 4, 0xF8, Byte.BYTES);
            bench.write(BUFFERS + 36, 0x0100_0001);
            bench.write(CR, EN | (duty << 2));
            bench.passMicros(16_000);

            assertThat(pictures).containsExactly(picture);
            assertThat(bench.snapshot("LCD").meaning()).containsEntry("bias", bias);
        }

        @ParameterizedTest
        @CsvSource({"0x000, 255", "0x200, 135", "0x3E0, 255"})
        void contrastFollowsTheDrivingVoltage(int contrast, int brightness) {
            bench.write(CR, EN | contrast);
            bench.passMicros(16_000);

            assertThat(pictures).containsExactly("1/5=" + brightness);
        }

        @Test
        void thePictureStaysInStopModeAndGoesWhenSwitchedOff() {
            bench.write(CR, EN);
            bench.enterDeepSleep.run();
            bench.passMicros(100_000);
            bench.leaveDeepSleep.run();
            bench.passMicros(10_000);
            assertThat(pictures).containsExactly("1/5=255");

            bench.write(CR, 0);
            bench.passMicros(20_000);
            assertThat(pictures).containsExactly("1/5=255", "");
        }

        @Test
        void withoutItsCrystalItShowsNothingAndSaysSo() {
            bench.write(CR, EN | LCLK);
            bench.passMicros(100_000);

            assertThat(pictures).isEmpty();
            assertThat(bench.onlyMessage("lcd-clock-stopped")).contains("LSE");
        }
    }
}
