package com.sh32sim.engine.internal.chip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class TouchTest {
    private static final int CR = 0x4002_3C00;
    private static final int FR = CR + 4;
    private static final int RESULTS = CR + 0x1C;
    private static final int ON = 1;
    private static final int GO = 2;
    private static final int IE = 1 << 6;

    private final Bench bench = Bench.clocked();

    @Test
    void aScanEndsWithTheBoardsCountsAndInterrupts() {
        bench.chip.analog().setTouchCount(0, 0x1111);
        bench.chip.analog().setTouchCount(23, 0xFFFF);
        bench.write(CR + 0x0C, 0b101, 1);
        bench.write(CR, ON | GO | IE | 1 << 4);

        bench.passTicks(2 * 3 * 1_024 - 1);
        assertThat(bench.read(CR) & GO).isEqualTo(GO);
        assertThat(bench.read(RESULTS)).isZero();
        bench.passTicks(1);
        assertThat(bench.read(CR) & GO).isZero();
        assertThat(bench.read(FR)).isEqualTo(0b10);
        assertThat(bench.read(RESULTS)).isEqualTo(0x1111_1000);
        assertThat(bench.read(RESULTS + 44)).isEqualTo(0x1000_FFFF);
        assertThat(bench.asserted).containsExactly(41);

        bench.setBit(FR, 17);
        assertThat(bench.asserted).isEmpty();
        assertThat(bench.codes()).isEmpty();
    }

    @Test
    void aStartWhileOffIsAnErrorButTurningOffIsNot() {
        bench.write(CR, ON | GO);
        bench.modify(CR, 0, 1, 0);
        bench.passTicks(10_000);
        assertThat(bench.read(FR)).isZero();

        bench.write(CR, GO);
        assertThat(bench.read(FR)).isEqualTo(0b100);
        assertThat(bench.read(CR)).isZero();
    }

    @Test
    void countsOutliveAResetAndMustFit() {
        AnalogBlocks analog = bench.chip.analog();
        analog.setTouchCount(5, 7);
        bench.chip.pinReset();

        assertThatIllegalArgumentException().isThrownBy(() -> analog.setTouchCount(24, 0));
        assertThatIllegalArgumentException().isThrownBy(() -> analog.setTouchCount(5, 65_536));
        assertThat(analog.touchCount(5)).isEqualTo(7);
    }
}
