package com.sh32sim.engine.internal.chip;

import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.engine.Board;
import com.sh32sim.engine.Diagnostic;
import com.sh32sim.engine.Machine;
import com.sh32sim.engine.MachineListener;
import com.sh32sim.engine.PeripheralSnapshot;
import com.sh32sim.engine.Pin;
import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.testing.Console;
import com.sh32sim.engine.testing.Image;
import com.sh32sim.engine.testing.Outcome;
import com.sh32sim.engine.testing.Program;
import com.sh32sim.engine.testing.TestEngine;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiled firmware on the whole machine. */
class ChipFirmwareTest {
    private static final Image START_UP = build("""
            int main(void) {
                run_at_72_mhz(0);
                return RCC_CFGR >> 19 & 1;
            }
            """);
    private static final Image CRYSTAL_START_UP = build("""
            int main(void) {
                run_at_72_mhz(1);
                for (int turn = 0; turn < 1000000; turn++) {
                    IWDT_CLR = 0xAAAA;
                }
                return RCC_CFGR >> 19 & 1;
            }
            """);
    private static final Image ADD_AND_ANSWER = build("""
            int main(void) {
                run_at_72_mhz(0);
                open_gates();
                GPIOA_MODER |= 1 << 3;
                GPIOA_PUPDR |= 1 << 8;
                GPIOA_ODR |= 1 << 3;
                SAFR = KEY | 0x20;
                GPIOA_AFRL = 0x22000;
                GPIOA_LCKR = KEY | 0xFFFF;
                UART0_BRT = 6 << 16 | 233;
                UART0_CR |= 1 << 13;
                UART0_CR |= 1 << 1;
                UART0_CR |= 1 << 18;
                UART0_CR |= 1 << 17;
                for (;;) {
                    while (!(UART0_FR & 1)) {
                    }
                    UART0_FR |= 1 << 16;
                    uint8_t answer = UART0_RDR + 0x55;
                    while (!(UART0_FR & 2)) {
                    }
                    UART0_TDR = answer;
                }
            }
            """);
    private static final Image LANES = build("""
            int main(void) {
                open_gates();
                for (int turn = 0; turn < 100; turn++) {
                    WORD(GPIOC_ODR) = 0x1100;
                    BYTE(GPIOC_ODR) = 0x22;
                    BYTE(GPIOC_BSRR + 1) = 0x80;
                    HALF(GPIOC_BSRR + 2) = 0x0102;
                    BIT_BAND(GPIOC_ODR, 6) = 1;
                    BIT_BAND(GPIOC_ODR, 5) = 0;
                    BIT_BAND(GPIOC_BSRR, 0) = 1;
                }
                print_hex(HALF(GPIOC_ODR), ' ');
                print_hex(BYTE(GPIOC_ODR + 1), ' ');
                print_hex(BIT_BAND(GPIOC_ODR, 15), ' ');
                print_hex(BIT_BAND(GPIOC_ODR, 14), ' ');
                return 0;
            }
            """);
    private static final Image TIMER_MID_BLOCK = build("""
            #define DISTANCE(filler) ({ \\
                uint32_t first, second, scratch = 0; \\
                __asm__ volatile("ldr %0, [%3]; add %2, #1;" filler "add %2, #1; ldr %1, [%3]" \\
                    : "=&r"(first), "=&r"(second), "+&r"(scratch) : "r"(&TIM5_TCNT)); \\
                second - first; })

            int main(void) {
                open_gates();
                TIM5_TPR = 0xFFFF;
                TIM5_CR = 1;
                uint32_t total = 0;
                for (int turn = 0; turn < 200; turn++) {
                    total += DISTANCE(".rept 7; add %2, #1; .endr;") - DISTANCE("");
                }
                print_hex(total, ' ');
                return 0;
            }
            """);
    private static final Image BLINK = build("""
            void Irq_Handler(void) {
                BIT_BAND(TIM5_INTF, 16) = 1;
                HALF(GPIOC_ODR) ^= 1;
            }

            int main(void) {
                run_at_72_mhz(0);
                open_gates();
                GPIOC_MODER = 1;
                GPIOC_AFRL = 1;
                TIM5_PSQ = 35;
                TIM5_TPR = 999;
                TIM5_CR = 1 << 6 | 1;
                NVIC_ISER[1] = 1;
                for (;;) {
                    ASM("wfi");
                }
            }
            """);
    private static final Image RESETS = build("""
            int main(void) {
                uint32_t cause = RSTSTR;
                print_hex(cause, ' ');
                RCCLOCK = 0x33CC;
                RSTCLR = cause;
                if (cause & 1 << 2) {
                    run_at_72_mhz(0);
                    AIRCR = VECTKEY | SYSRESETREQ;
                }
                while (!(cause & 1 << 4)) {
                }
                return 0;
            }
            """);
    private static final Image PROTECTED_CRAM = build("""
            void Fault_Handler(void) {
                print_hex(CFSR, ' ');
                print_hex(WORD(0x10000000), ' ');
                print_hex(WORD(0x10000800), ' ');
                _exit(0);
            }

            int main(void) {
                open_gates();
                for (uint32_t turn = 1; turn < 200; turn++) {
                    CRAMLOCK = KEY | (turn > 0x80);
                    WORD(0x10000800) = turn;
                    WORD(0x10000000) = turn;
                    BARRIER();
                }
                return 1;
            }
            """);

    private final List<Long> times = new ArrayList<>();

    private static Image build(String source) {
        return Program.c("#include \"chip.h\"\n" + source)
                .file("chip.h", Program.resourceText("chip/chip.h"))
                .build();
    }

    private static void assertReaches72Megahertz(Machine machine, boolean onCrystal) {
        assertThat(TestEngine.finish(machine)).isEqualTo(new Outcome(onCrystal ? 1 : 0, ""));
        assertThat(machine.clocks().values()).containsExactly(72_000_000L, 72_000_000L, 36_000_000L, 36_000_000L);
        assertThat(machine.diagnostics()).isEmpty();
    }

    private List<Long> intervals() {
        return IntStream.range(1, times.size())
                .mapToObj(index -> times.get(index) - times.get(index - 1))
                .toList();
    }

    @ParameterizedTest
    @EnumSource
    void theVendorsStartUpReaches72MegahertzWithNoDiagnostic(TestEngine engine) {
        assertReaches72Megahertz(engine.boot(START_UP.firmware(), Board.DEFAULT), false);
        assertReaches72Megahertz(engine.boot(CRYSTAL_START_UP.firmware(), Board.DEFAULT), true);

        Machine withoutCrystal = engine.boot(CRYSTAL_START_UP.firmware(), Board.DEFAULT.withHseHertz(0));
        assertReaches72Megahertz(withoutCrystal, false);
    }

    @ParameterizedTest
    @EnumSource
    void aUartOnTheDebugPinsAnswersAt9600Baud(TestEngine engine) {
        Machine machine = engine.boot(ADD_AND_ANSWER);
        Console console = Console.attachedTo(machine);
        machine.sendUart(0, new byte[] {0x0C, 0x0D, 0x0E});

        // A frame takes 1.04 ms, and the first answer follows the first question.
        machine.runFor(Duration.ofMillis(3));
        assertThat(console.text()).isEqualTo("a");
        machine.runFor(Duration.ofMillis(2));
        assertThat(console.text()).isEqualTo("abc");
        assertThat(machine.peripheral("UART0").orElseThrow().meaning()).containsEntry("baudRate", 9_600L);
        assertThat(machine.diagnostics()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void byteHalfWordAndBitBandAccessesReachTheirLanes(TestEngine engine) {
        assertThat(engine.run(LANES)).isEqualTo(new Outcome(0, "00009041 00000090 00000001 00000000 "));
    }

    @ParameterizedTest
    @EnumSource
    void aTimerReadMidBlockHasTheValueOfThatCycle(TestEngine engine) {
        assertThat(engine.run(TIMER_MID_BLOCK)).isEqualTo(new Outcome(0, "%08x ".formatted(200 * 7)));
    }

    @ParameterizedTest
    @EnumSource
    void aTimerInterruptTogglesAPinEachMillisecond(TestEngine engine) {
        Machine machine = engine.boot(BLINK);
        machine.runFor(Duration.ofMillis(2));
        machine.watchPin(Pin.named("PC0"), true);
        machine.setListener(new MachineListener() {
            @Override
            public void pinChanged(Pin pin, PinLevel level, long timeNs) {
                times.add(timeNs);
            }
        });
        machine.runFor(Duration.ofMillis(100));

        assertThat(intervals()).hasSize(99).containsOnly(1_000_000L);
        assertThat(machine.diagnostics()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void firmwareLearnsWhatResetIt(TestEngine engine) {
        Machine machine = engine.boot(RESETS.firmware(), Board.DEFAULT);

        assertThat(TestEngine.finish(machine)).isEqualTo(new Outcome(0, "00000004 00000008 00000010 "));
        // Two warm-ups of 1 ms, and 1024 ms until the watchdog bites.
        assertThat(machine.timeNs()).isBetween(1_026_000_000L, 1_027_000_000L);
        assertThat(machine.clocks()).containsEntry("hclk", 24_000_000L);
        assertThat(machine.diagnostics()).extracting(Diagnostic::code).containsExactly("watchdog-reset");
        assertThat(machine.diagnostics().get(0).symbol()).startsWith("main");
    }

    @ParameterizedTest
    @EnumSource
    void aStoreToProtectedCramIsAnImpreciseBusFault(TestEngine engine) {
        assertThat(engine.run(PROTECTED_CRAM)).isEqualTo(new Outcome(0, "00000400 00000080 00000081 "));
    }

    @ParameterizedTest
    @ValueSource(strings = {"NVIC", "SCB", "SysTick", "MPU", "DWT"})
    void theProcessorsBlocksComeUpAsDescribed(String name) {
        PeripheralSnapshot snapshot =
                TestEngine.INTERPRETER.boot(START_UP).peripheral(name).orElseThrow();

        for (Svd.Register described : Svd.find(name).orElseThrow().registers()) {
            assertThat(snapshot.registers().get(described.name()).value())
                    .as(described.name())
                    .isEqualTo(Integer.toUnsignedLong(described.resetValue()));
        }
    }
}
