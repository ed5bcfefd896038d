package com.sh32sim.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.engine.Firmware;
import com.sh32sim.engine.Machine;
import com.sh32sim.engine.MachineListener;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The parts of the SDK that no example uses. */
class SdkTest {
    private static final String PROGRAM = """
            #include <SH32F9001.H>
            #include <stdio.h>
            #include <stdlib.h>
            #include "board.h"

            void TouchKey_Handler(void) {
                printf("exception %lu, active %lu\\n", __get_IPSR(), NVIC_GetActive(TouchKey_IRQn));
            }

            int main(void) {
                console_init();
                int number;
                printf("read %d\\n", scanf("%d", &number) == 1 ? number + 1 : -1);
                printf("heap %d %d\\n", malloc(8000) != NULL, malloc(8000) != NULL);

                NVIC_SetPriorityGrouping(5);
                NVIC_SetPriority(PendSV_IRQn, NVIC_EncodePriority(NVIC_GetPriorityGrouping(), 2, 1));
                printf("SHPR3 %08lX\\n", *(volatile uint32_t *)0xE000ED20);
                NVIC_SetPendingIRQ(TouchKey_IRQn);
                printf("pending %lu\\n", NVIC_GetPendingIRQ(TouchKey_IRQn));
                NVIC_EnableIRQ(TouchKey_IRQn);
                __ISB();

                static volatile uint32_t word = 7;
                uint32_t failed = __STREXW(__LDREXW(&word) + 1, &word);
                printf("exclusive %lu %lu, reversed %08lX\\n", failed, word, __REV(0x11223344));
                printf("regions %lu, tick refused %lu\\n", MPU->TYPE >> 8, SysTick_Config(1 << 25));

                delay_us(1);
                uint32_t start = DWT->CYCCNT;
                delay_us(1500);
                printf("waited %lu00 us\\n", (DWT->CYCCNT - start) / 2400);
                console_flush();

                ITM->LAR = 0xC5ACCE55;
                ITM->TCR = ITM_TCR_ITMENA_Msk;
                ITM->TER = 1;
                ITM_SendChar('!');
                idle_forever();
            }
            """;

    @Test
    void stdioTheHeapAndTheCoreHelpersWork(@TempDir Path folder) throws Exception {
        Machine machine = Machine.boot(Firmware.load(Files.readAllBytes(Toolchain.build(folder, "test", PROGRAM))));
        StringBuilder printed = new StringBuilder();
        machine.setListener(new MachineListener() {
            @Override
            public void uartByte(int uart, byte value, long timeNs) {
                printed.append((char) value);
            }

            @Override
            public void itmByte(byte value, long timeNs) {
                printed.append((char) value);
            }
        });
        machine.sendUart(0, "41\n".getBytes(US_ASCII));
        machine.runFor(Duration.ofMillis(100));

        assertThat(printed).hasToString("""
                read 42
                heap 1 0
                SHPR3 00900000
                pending 1
                exception 57, active 1
                exclusive 0 8, reversed 44332211
                regions 8, tick refused 1
                waited 1500 us
                !""");
        assertThat(machine.diagnostics()).isEmpty();
    }
}
