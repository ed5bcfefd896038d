package com.sh32sim.engine.internal.chip;

import static com.sh32sim.engine.PinLevel.FLOATING;
import static com.sh32sim.engine.PinLevel.HIGH;
import static com.sh32sim.engine.PinLevel.LOW;
import static com.sh32sim.engine.internal.chip.Bench.KEY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.sh32sim.engine.Pin;
import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.PinSnapshot;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GpioTest {
    private static final int MODER = Bench.gpio('B');
    private static final int IDR = MODER + 0x04;
    private static final int ODR = MODER + 0x08;
    private static final int BSRR = MODER + 0x0C;
    private static final int LCKR = Bench.gpioConfig('B');
    private static final int OTYPER = LCKR + 0x08;
    private static final int PUPDR = LCKR + 0x10;
    private static final int TTLEN = LCKR + 0x14;
    private static final int AFRL = LCKR + 0x18;
    private static final int AFRH = LCKR + 0x1C;

    private final Bench bench = Bench.clocked();

    private void makeOutput(String pin) {
        bench.setBit(Bench.gpio(pin.charAt(1)), Integer.parseInt(pin.substring(2)));
        bench.selectFunction(pin, 1);
    }

    @Test
    void pinsStartClosedButForTheDebugPort() {
        assertThat(bench.chip.pin(Pin.named("PB0")))
                .isEqualTo(new PinSnapshot(Pin.named("PB0"), FLOATING, "closed", "none", false, null));
        assertThat(Pin.all())
                .filteredOn(pin -> !bench.chip.pin(pin).function().equals("closed"))
                .containsExactly(Pin.named("PA4"), Pin.named("PA5"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"PA0", "PB15", "PC7", "PD8", "PE10"})
    void anOutputFollowsOdrAndReadsBack(String pin) {
        int port = Bench.gpio(pin.charAt(1));
        int bit = 1 << Integer.parseInt(pin.substring(2));
        bench.watch(pin);
        makeOutput(pin);
        bench.passNanos(500);
        bench.write(port + 0x08, bit);
        bench.write(port + 0x08, bit);

        assertThat(bench.edges).containsExactly(new Bench.Edge(pin, LOW, 0), new Bench.Edge(pin, HIGH, 500));
        assertThat(bench.read(port + 0x04)).isEqualTo(bit);
        assertThat(bench.codes()).isEmpty();
    }

    @Test
    void bsrrSetsAndClearsAndSettingWins() {
        bench.write(ODR, 0x00F0);
        bench.write(BSRR, 0x0031_0011);
        assertThat(bench.read(ODR)).isEqualTo(0x00D1);

        bench.write(BSRR + 2, 0x0080, 2);
        bench.write(BSRR + 1, 0x80, 1);
        assertThat(bench.read(ODR)).isEqualTo(0x8051);
        assertThat(bench.read(BSRR)).isZero();
    }

    @ParameterizedTest
    @CsvSource({"0, FLOATING, none", "1, HIGH, up", "2, LOW, down", "3, FLOATING, both"})
    void pullsActEvenOnAClosedPin(int bits, PinLevel level, String pull) {
        bench.write(PUPDR, bits << 18);

        assertThat(bench.level("PB9")).isEqualTo(level);
        assertThat(bench.chip.pin(Pin.named("PB9")).pull()).isEqualTo(pull);
    }

    @Test
    void theOutsideOverridesAPullUntilItLetsGo() {
        bench.write(PUPDR, 1);
        bench.selectFunction("PB0", 1);
        assertThat(bench.read(IDR)).isEqualTo(1);
        bench.drive("PB0", LOW);
        assertThat(bench.read(IDR)).isZero();
        bench.drive("PB0", FLOATING);
        assertThat(bench.read(IDR)).isEqualTo(1);
        assertThat(bench.codes()).isEmpty();
    }

    @Test
    void anOpenDrainOutputOnlySinks() {
        bench.write(OTYPER, 1);
        makeOutput("PB0");
        bench.write(ODR, 1);
        assertThat(bench.level("PB0")).isEqualTo(FLOATING);

        bench.drive("PB0", HIGH);
        assertThat(bench.read(IDR)).isEqualTo(1);
        bench.write(ODR, 0);
        assertThat(bench.read(IDR)).isZero();
        assertThat(bench.codes()).isEmpty();
    }

    @Test
    void aPushPullOutputAgainstTheOutsideIsAConflict() {
        makeOutput("PB3");
        bench.drive("PB3", LOW);
        assertThat(bench.codes()).isEmpty();

        bench.write(BSRR, 1 << 3);
        assertThat(bench.onlyMessage("pin-conflict")).contains("PB3 high");
    }

    @ParameterizedTest
    @CsvSource({"2000, 0, 0", "3000, 0, 1", "2000, 1, 1", "800, 1, 0"})
    void aVoltageIsJudgedByThePinsThreshold(int millivolts, int ttl, int level) {
        bench.selectFunction("PB0", 1);
        bench.chip.drivePinMillivolts(Pin.named("PB0"), millivolts);
        bench.write(TTLEN, ttl);

        assertThat(bench.read(IDR)).isEqualTo(level);
        assertThat(bench.chip.pin(Pin.named("PB0")).drivenMillivolts()).isEqualTo(millivolts);
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 5_001})
    void aVoltageOutsideTheSupplyIsRefused(int millivolts) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> bench.chip.drivePinMillivolts(Pin.named("PB0"), millivolts))
                .withMessageContainingAll("PB0", "5.0 V");
        assertThat(bench.level("PB0")).isEqualTo(FLOATING);
    }

    @Test
    void anAnalogPinReadsZeroWithoutComplaint() {
        bench.selectFunction("PB0", 8);
        bench.drive("PB0", HIGH);

        assertThat(bench.read(IDR)).isZero();
        assertThat(bench.codes()).isEmpty();
    }

    @Test
    void theLockFreezesTheConfigurationOfItsPinsButNotTheirData() {
        bench.write(LCKR, KEY | 0x0202);
        bench.write(AFRL, 0x111);
        bench.write(AFRH, 0x111);
        bench.write(PUPDR, 0b01_01_01);
        bench.write(OTYPER, 0b111);
        bench.write(MODER, 0b111);

        assertThat(Stream.of(AFRL, AFRH, PUPDR, OTYPER, MODER).map(bench::read))
                .containsExactly(0x101, 0x101, 0b01_00_01, 0b101, 0b111);
        assertThat(bench.onlyMessage("register-locked")).contains("GPIOB_CFG.AFRL (AFR1)");

        bench.write(LCKR, KEY);
        bench.write(AFRL, 0x111);
        assertThat(bench.read(AFRL)).isEqualTo(0x111);
    }

    @Test
    void togglingAClosedPinIsReportedAtOnce() {
        bench.write(MODER, 4);
        bench.write(ODR, 4);
        bench.write(ODR, 0);

        assertThat(bench.level("PB2")).isEqualTo(FLOATING);
        assertThat(bench.onlyMessage("pin-closed")).contains("PB2");
    }

    @Test
    void aLevelSetOnAClosedPinIsReportedUnlessThePinOpensSoon() {
        bench.write(MODER, 0b11);
        bench.write(ODR, 0b11);
        bench.passMicros(100);
        bench.selectFunction("PB0", 1);
        bench.passMicros(2_000);

        assertThat(bench.onlyMessage("pin-closed")).contains("PB1");
    }

    @Test
    void aClosedPinReadsZeroWhateverDrivesIt() {
        makeOutput("PB0");
        bench.drive("PB1", HIGH);

        assertThat(bench.read(IDR)).isZero();
        assertThat(bench.onlyMessage("pin-closed")).contains("PB1");
    }

    @Test
    void pollingAFloatingInputIsReportedOnceAndStaysIdle() {
        bench.selectFunction("PB7", 1);
        bench.peek(IDR);
        assertThat(bench.codes()).isEmpty();

        bench.read(IDR);
        int disturbances = bench.timeline.disturbances();
        bench.read(IDR);
        assertThat(bench.timeline.disturbances()).isEqualTo(disturbances);
        assertThat(bench.onlyMessage("pin-floating")).contains("PB7");
    }

    @Test
    void theDebugPinsWorkOnlyOnceReleased() {
        makeOutput("PA5");
        bench.write(Bench.gpio('A') + 0x08, 1 << 5);
        bench.passMicros(2_000);
        assertThat(bench.level("PA5")).isEqualTo(FLOATING);
        assertThat(bench.onlyMessage("pin-held-by-debug")).contains("PA5");

        bench.write(Bench.SAFR, KEY | 0x20);
        assertThat(bench.level("PA5")).isEqualTo(HIGH);
    }

    @Test
    void aFunctionThatThePinIsNotKnownToHaveIsReported() {
        bench.selectFunction("PB12", 2);

        assertThat(bench.chip.pin(Pin.named("PB12")).function()).isEqualTo("AF2");
        assertThat(bench.onlyMessage("pin-function-unknown")).contains("PB12");
    }

    @Test
    void aResetClosesThePinsButLeavesTheOutsideAlone() {
        bench.write(PUPDR, 1);
        makeOutput("PB0");
        bench.drive("PB1", HIGH);
        bench.watch("PB0");
        bench.chip.pinReset();

        assertThat(bench.edges).containsExactly(new Bench.Edge("PB0", FLOATING, 0));
        assertThat(bench.level("PB1")).isEqualTo(HIGH);
    }
}
