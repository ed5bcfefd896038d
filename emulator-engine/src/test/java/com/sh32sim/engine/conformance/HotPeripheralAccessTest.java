package com.sh32sim.engine.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.engine.Machine;
import com.sh32sim.engine.testing.Image;
import com.sh32sim.engine.testing.Program;
import com.sh32sim.engine.testing.TestEngine;
import org.junit.jupiter.api.Test;

/** Translated code calls a peripheral directly once it knows the address. That must be what the bus would have done. */
class HotPeripheralAccessTest {
    @Test
    void everySizeLaneAndAliasReachesTheRegister() {
        Image image = Program.c("""
                #define ALIAS(address, bit) (0x42000000 + ((address) & 0xFFFFF) * 32 + (bit) * 4)
                volatile uint32_t times;
                int main(void) {
                    CLOCK_ENABLE(APB0ENR, TIM5EN);
                    CLOCK_ENABLE(APB0ENR, TIM6EN);
                    TIM6->TPR = 0xFFFF;
                    TIM6->CR.BIT.STR = 1;
                    const uint32_t period = (uint32_t)&TIM5->TPR;
                    for (uint32_t value = 0; value < 0x10000; value += 0x101 + 6) {
                        WORD(period) = value;
                        if (BYTE(period + 1) != value >> 8 || *(volatile int8_t *)period != (int8_t)value) return 1;
                        BYTE(period + 1) = 0xA5;
                        if (HALF(period) != (0xA500 | (value & 0xFF))) return 2;
                        HALF(period) = ~value;
                        WORD(ALIAS(period, 9)) = value;
                        BYTE(ALIAS(period, 14)) = value >> 1;
                        if (WORD(period) != ((~value & 0xBDFF) | (value & 1) << 9 | (value & 2) << 13)) return 3;
                        if (HALF(ALIAS(period, 12)) != (~value >> 12 & 1)) return 4;
                        times = times * 31 + (value & 1 ? TIM5 : TIM6)->TCNT;
                    }
                    return 0;
                }
                """).withSdk().build();
        Machine interpreted = TestEngine.INTERPRETER.boot(image);
        Machine translated = TestEngine.EAGER_TRANSLATOR.boot(image);

        assertThat(TestEngine.finish(interpreted).exitCode()).isZero();
        assertThat(TestEngine.finish(translated).exitCode()).isZero();
        Differential.assertSameEnd(interpreted, translated);
    }
}
