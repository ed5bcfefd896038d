package com.sh32sim.engine.internal.chip;

import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.engine.Board;
import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.internal.bus.Memory;
import com.sh32sim.engine.internal.state.Stateful;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded random use of power, clocks, flash, EXTI and the WWDT, which neither looking nor restoring may change. */
class SystemDeterminismTest {
    private static final int FLASH = Bench.FLASH_ACR;
    private static final int EXTI = 0x4000_7800;
    private static final int WWDT = 0x4000_8000;
    private static final int PWRCR = 0x4004_3800;
    private static final int[] READ = {
        FLASH + 0x0C,
        FLASH + 0x10,
        FLASH + 0x20,
        EXTI + 0x18,
        WWDT + 4,
        PWRCR + 4,
        Bench.RCC_CR,
        Bench.RCC + 0x0C,
        Bench.RSTSTR
    };

    private static Memory eeprom(Bench bench) {
        return bench.bus.memory(MemoryMap.EEPROM.ordinal());
    }

    private static Stateful withEeprom(Bench bench) {
        return state -> {
            state.part("bench", bench);
            state.part("eeprom", eeprom(bench));
        };
    }

    private static void act(Bench bench, Random random) {
        int bits = random.nextInt();
        switch (random.nextInt(20)) {
            case 0 -> bench.chip.setSupplyMillivolts(random.nextBoolean() ? 5_000 : random.nextInt(1_800, 5_000));
            case 1 -> bench.chip.setHseHertz(random.nextBoolean() ? 0 : 8_000_000);
            case 2 -> bench.write(Bench.RCC_CR, bits | 0x200);
            case 3 -> bench.write(Bench.RCC + 4 * random.nextInt(1, 8), bits);
            case 4 -> bench.write(PWRCR + 4 * random.nextInt(3), Bench.KEY | (bits & 0xFFFF));
            case 5 -> bench.write(WWDT + 4 * random.nextInt(4), Bench.KEY | (bits & 0xFFFF));
            case 6 -> bench.write(WWDT + 8, 0x5555);
            case 7 -> bench.write(FLASH + 4 * random.nextInt(12), bits);
            case 8 -> {
                bench.write(FLASH + 0x08, 0x9BDF_1357);
                bench.write(FLASH + 0x08, random.nextBoolean() ? 0xC3C3_C3C3 : 0xB4B4_B4B4);
                bench.write(FLASH + 0x20, 50_000);
                bench.write(FLASH + 0x24, 50_000);
            }
            case 9 -> bench.write(FLASH + 0x10, ((random.nextBoolean() ? 0xB44B : 0x4BB4) << 16) | (bits & 0x107));
            case 10, 11 -> eeprom(bench).write(MemoryMap.EEPROM.base() + (bits & 0xFC), bits, -1);
            case 12 -> (random.nextInt(4) == 0 ? bench.enterDeepSleep : bench.leaveDeepSleep).run();
            case 13, 14, 15 -> bench.write(EXTI + 4 * random.nextInt(12), bits & 0x000F_111F);
            default ->
                bench.drive("P" + "AB".charAt(bits & 1) + random.nextInt(4), PinLevel.values()[random.nextInt(3)]);
        }
    }

    private static List<Object> step(Bench bench, long seed) {
        Random random = new Random(seed);
        bench.resets.clear();
        bench.stalledCycles = 0;
        bench.write(Bench.RCCLOCK, 0x33CC);
        bench.write(Bench.AHBENR, -1);
        bench.write(Bench.APB0ENR, -1);
        act(bench, random);
        bench.passNanos(random.nextInt(1 << random.nextInt(20)));
        return List.of(
                IntStream.of(READ).mapToObj(bench::read).toList(),
                List.copyOf(bench.resets),
                bench.stalledCycles,
                bench.chip.clocks());
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void aCopyThatIsRestoredAndLookedAtCarriesOnLikeTheOriginal(long seed) {
        Bench original = new Bench(Board.DEFAULT);
        Bench copy = new Bench(Board.DEFAULT);
        for (long stepSeed : new Random(seed).longs(2_000).toArray()) {
            if (stepSeed % 40 == 0) {
                copy = new Bench(Board.DEFAULT);
                SavedState.of(withEeprom(original)).restore(withEeprom(copy));
            }
            List.of("RCC", "FLASH", "SYSCFG", "EXTI", "WWDT", "IWDT").forEach(copy::snapshot);
            assertThat(step(copy, stepSeed)).isEqualTo(step(original, stepSeed));
        }
        assertThat(copy.diagnostics.list()).isEqualTo(original.diagnostics.list());
        assertThat(original.codes()).contains("watchdog-reset", "low-voltage-reset", "flash-bad-command");
    }
}
