package com.sh32sim.engine.internal.chip;

import com.sh32sim.engine.internal.peripheral.Signal;
import com.sh32sim.engine.internal.peripheral.uart.Uart;
import java.util.List;

/** Wires the serial ports. */
public final class SerialBlocks {
    private final List<Uart> uarts;

    SerialBlocks(Wiring wiring) {
        uarts = List.of(
                placeUart(wiring, 0, Block.UART0, 21),
                placeUart(wiring, 1, Block.UART1, 26),
                placeUart(wiring, 2, Block.UART2, 27),
                placeUart(wiring, 3, Block.UART3, 28),
                placeUart(wiring, 4, Block.UART4, 29),
                placeUart(wiring, 5, Block.UART5, 31));
    }

    private static Uart placeUart(Wiring wiring, int number, Block block, int irq) {
        Signal txd = wiring.pins().signal(block.name() + "_TXD");
        Signal rxd = wiring.pins().signal(block.name() + "_RXD");
        return wiring.place(
                block, site -> new Uart(site, number, txd, rxd, wiring.core().irq(irq), wiring.listener()));
    }

    public boolean sendUart(int uart, byte[] data) {
        return uarts.get(uart).enqueue(data);
    }

    public int uartInputRoom(int uart) {
        return uarts.get(uart).inputRoom();
    }

    /** Hands the listener at once what the UARTs are still sending, so that a program's last words are not lost. */
    public void flushUarts() {
        for (Uart uart : uarts) {
            uart.flush();
        }
    }
}
