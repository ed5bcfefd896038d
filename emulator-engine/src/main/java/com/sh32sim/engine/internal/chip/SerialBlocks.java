package com.sh32sim.engine.internal.chip;

import com.sh32sim.engine.UartFrame;
import com.sh32sim.engine.internal.peripheral.SerialRequests;
import com.sh32sim.engine.internal.peripheral.Signal;
import com.sh32sim.engine.internal.peripheral.spi.Spi;
import com.sh32sim.engine.internal.peripheral.spi.SpiSignals;
import com.sh32sim.engine.internal.peripheral.twi.Twi;
import com.sh32sim.engine.internal.peripheral.uart.Uart;
import java.util.List;

/** Wires the serial ports. */
final class SerialBlocks {
    private final List<Uart> uarts;

    SerialBlocks(Wiring wiring) {
        uarts = List.of(
                placeUart(wiring, 0, Block.UART0, 21),
                placeUart(wiring, 1, Block.UART1, 26),
                placeUart(wiring, 2, Block.UART2, 27),
                placeUart(wiring, 3, Block.UART3, 28),
                placeUart(wiring, 4, Block.UART4, 29),
                placeUart(wiring, 5, Block.UART5, 31));
        placeTwi(wiring, Block.TWI0, 22);
        placeTwi(wiring, Block.TWI1, 23);
        placeSpi(wiring, Block.SPI0, 24);
        placeSpi(wiring, Block.SPI1, 25);
    }

    private static Uart placeUart(Wiring wiring, int number, Block block, int irq) {
        Signal txd = signal(wiring, block, "TXD");
        Signal rxd = signal(wiring, block, "RXD");
        return wiring.place(
                block, site -> new Uart(site, number, txd, rxd, requests(wiring, block, irq), wiring.listener()));
    }

    private static void placeTwi(Wiring wiring, Block block, int irq) {
        Signal scl = signal(wiring, block, "SCL");
        Signal sda = signal(wiring, block, "SDA");
        wiring.place(block, site -> new Twi(site, scl, sda, wiring.core().irq(irq)));
    }

    private static void placeSpi(Wiring wiring, Block block, int irq) {
        SpiSignals signals = new SpiSignals(
                signal(wiring, block, "SCK"),
                signal(wiring, block, "MOSI"),
                signal(wiring, block, "MISO"),
                signal(wiring, block, "SS"));
        wiring.place(block, site -> new Spi(site, signals, requests(wiring, block, irq)));
    }

    private static Signal signal(Wiring wiring, Block block, String line) {
        return wiring.pins().signal(block.name() + "_" + line);
    }

    private static SerialRequests requests(Wiring wiring, Block block, int irq) {
        return new SerialRequests(
                wiring.core().irq(irq),
                wiring.dmaRequests().named(block.name() + "_TX"),
                wiring.dmaRequests().named(block.name() + "_RX"));
    }

    boolean sendUart(int uart, byte[] data, UartFrame frame) {
        return uarts.get(uart).enqueue(data, frame);
    }

    int uartInputRoom(int uart) {
        return uarts.get(uart).inputRoom();
    }

    /** Hands the listener at once what the UARTs are still sending, so that a program's last words are not lost. */
    void flushUarts() {
        for (Uart uart : uarts) {
            uart.flush();
        }
    }
}
