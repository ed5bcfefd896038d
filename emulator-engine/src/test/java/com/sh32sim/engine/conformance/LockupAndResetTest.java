package com.sh32sim.engine.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.engine.CoreState;
import com.sh32sim.engine.Diagnostic;
import com.sh32sim.engine.Firmware;
import com.sh32sim.engine.FirmwareException;
import com.sh32sim.engine.Machine;
import com.sh32sim.engine.StopReason;
import com.sh32sim.engine.testing.Image;
import com.sh32sim.engine.testing.Outcome;
import com.sh32sim.engine.testing.Program;
import com.sh32sim.engine.testing.Qemu;
import com.sh32sim.engine.testing.TestEngine;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class LockupAndResetTest {
    private static final Duration A_WHILE = Duration.ofMillis(100);
    private static final String HANDLER_FAULTS = "movs r5, #55 ; udf 0 ; function Fault_Handler ; udf 1";

    @ParameterizedTest
    @ValueSource(
            strings = {
                HANDLER_FAULTS,
                "udf 0 ; function Fault_Handler ; svc 0",
                "cpsid f ; mov r0, #0x70000000 ; ldr r0, [r0]",
                "ldr r0, =0xE000ED04 ; mov r1, #1 << 31 ; str r1, [r0] ; isb ; b . ; function NMI_Handler ; udf 0",
                "mov r0, #0x70000000 ; add r0, #64 ; mov sp, r0 ; svc 0 ; function Fault_Handler ; push {lr}",
                // HFNMIENA with no regions leaves even the HardFault handler nothing to execute.
                "ldr r0, =0xE000ED94 ; movs r1, #3 ; str r1, [r0] ; dsb ; isb ; b ."
            })
    void aFaultThatCannotBeTakenLocksUp(String code) {
        Image image = Program.assembly(code).build();
        assertThat(Qemu.run(image).output()).contains("Lockup");
        for (TestEngine engine : TestEngine.values()) {
            assertThat(engine.boot(image).runFor(A_WHILE)).as(engine.name()).isEqualTo(StopReason.LOCKUP);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aLockupKeepsTheRegistersUntilAReset(TestEngine engine) {
        Image image = Program.assembly(HANDLER_FAULTS).build();
        Machine machine = engine.boot(image);
        machine.runFor(A_WHILE);
        long instructions = machine.instructions();

        assertThat(machine.runFor(A_WHILE)).isEqualTo(StopReason.LOCKUP);
        assertThat(machine.state()).isEqualTo(CoreState.LOCKED_UP);
        assertThat(machine.instructions()).isEqualTo(instructions);
        assertThat(machine.exitCode()).isEmpty();
        assertThat(machine.cpu().exception()).isEqualTo("HardFault");
        assertThat(machine.cpu().registers()).containsEntry("r5", 55L).containsEntry("lr", 0xFFFF_FFF9L);
        assertThat(machine.diagnostics()).extracting(Diagnostic::pc).contains(image.address("Fault_Handler"));

        machine.reset();
        assertThat(machine.step(3, Machine.MAX_TIME_NS)).isEqualTo(StopReason.STEP);
        assertThat(machine.cpu().exception()).isEqualTo("Thread");
    }

    @ParameterizedTest
    @EnumSource
    void anEvenResetVectorIsInvstate(TestEngine engine) throws FirmwareException {
        ByteBuffer binary = ByteBuffer.allocate(0x44).order(ByteOrder.LITTLE_ENDIAN);
        int twoBranchesToSelf = 0xE7FE_E7FE;
        binary.putInt(0x2000_4000).putInt(0x40).putInt(0x43).putInt(0x43).putInt(0x40, twoBranchesToSelf);
        Machine machine = engine.boot(Firmware.load(binary.array()), TestEngine.NO_WATCHDOG);

        machine.runFor(A_WHILE);

        assertThat(machine.cpu().exception()).isEqualTo("HardFault");
        assertThat(machine.readMemory(0xE000_ED28L, 4)).as("CFSR").containsExactly(0, 0, 2, 0);
    }

    @Test
    void aSystemResetKeepsRamAndRestoresTheCore() {
        Image image = Program.c("""
                static volatile uint32_t boots __attribute__((section(".noinit")));
                void SVC_Handler(void) {
                    ASM("cpsid if");
                    AIRCR = VECTKEY | 3 << 8 | SYSRESETREQ;
                    for (;;) {
                    }
                }
                int main(void) {
                    print_hex(MRS(ipsr) | MRS(primask) | MRS(faultmask) | MRS(basepri) | MRS(control) | SHCSR | SCR
                        | NVIC_ISER[0] | NVIC_ISPR[0] | PRIORITY(IRQ(0)) | MPU_CTRL | (SYST_CSR & 3) | VTOR
                        | (AIRCR & 0x700) | (CCR ^ STKALIGN), ' ');
                    if (++boots == 4) {
                        return boots;
                    }
                    MSR(basepri, 0x40);
                    PRIORITY(IRQ(0)) = 0x80;
                    NVIC_ISER[0] = NVIC_ISPR[0] = 1;
                    SHCSR = USGFAULTENA;
                    SCR = SEVONPEND;
                    CCR |= DIV_0_TRP;
                    MPU_CTRL = MPU_ENABLE | PRIVDEFENA;
                    SYST_RVR = 100000;
                    SYST_CSR = SYST_ENABLE | SYST_TICKINT;
                    ASM("svc 0");
                    return 0;
                }
                """).build();
        Outcome expected = new Outcome(4, "00000000 ".repeat(4));
        assertThat(Qemu.run(image)).as("QEMU").isEqualTo(expected);
        for (TestEngine engine : TestEngine.values()) {
            assertThat(engine.run(image)).as(engine.name()).isEqualTo(expected);
        }
    }
}
