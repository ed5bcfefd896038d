package com.sh32sim.service.instance;

import com.sh32sim.engine.DeviceSnapshot;
import com.sh32sim.engine.Firmware;
import com.sh32sim.engine.Machine;
import com.sh32sim.engine.Pin;
import com.sh32sim.engine.Symbol;
import com.sh32sim.engine.UartFrame;
import com.sh32sim.service.web.Names;
import com.sh32sim.service.web.Numbers;
import com.sh32sim.service.web.Refusal;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the names by which clients refer to parts of the chip. */
public final class Chip {
    private static final Pattern UART = Pattern.compile("(?:uart)?(\\d)", Pattern.CASE_INSENSITIVE);
    private static final long MAX_ADDRESS = 0xFFFF_FFFFL;

    private Chip() {}

    public static int uart(String name) {
        Matcher uart = UART.matcher(name.strip());
        int number = uart.matches() ? Integer.parseInt(uart.group(1)) : Machine.UART_COUNT;
        if (number >= Machine.UART_COUNT) {
            throw Refusal.badRequest(
                    "There is no UART '" + name + "': they are 0 to " + (Machine.UART_COUNT - 1) + ".");
        }
        return number;
    }

    public static Pin pin(String name) {
        return Refusal.ifRejected(() -> Pin.named(name));
    }

    /** A frame's name, or null for a plain one. */
    public static UartFrame frame(@Nullable String name) {
        return name == null ? UartFrame.PLAIN : Names.parse(UartFrame.class, name, "frame");
    }

    static DeviceSnapshot device(Machine machine, String name) {
        return machine.device(name)
                .orElseThrow(() -> Refusal.Reason.NOT_FOUND.because("There is no device '" + name + "'. The board has: "
                        + String.join(
                                ", ",
                                machine.devices().stream()
                                        .map(DeviceSnapshot::name)
                                        .toList()) + "."));
    }

    /** A number, a symbol, or a symbol with an offset as in {@code main+0x1c}. */
    static long address(String text, Firmware firmware) {
        long address = Numbers.whole(text).orElseGet(() -> symbolic(text, firmware));
        if (address > MAX_ADDRESS) {
            throw Refusal.badRequest("The address " + text + " lies beyond 0xFFFFFFFF.");
        }
        return address;
    }

    private static long symbolic(String text, Firmware firmware) {
        // An unescaped plus sign in a query arrives as a space.
        String[] parts = text.strip().split(" *[+ ] *", 2);
        Optional<Symbol> symbol = firmware.symbol(parts[0]);
        OptionalLong offset = parts.length == 1 ? OptionalLong.of(0) : Numbers.whole(parts[1]);
        if (symbol.isEmpty() || offset.isEmpty()) {
            String symbols =
                    firmware.symbols().isEmpty() ? "and this image has no symbols" : "nor a symbol of the image";
            throw Refusal.badRequest("The address '" + text + "' is not a number such as 0x20000000, " + symbols + ".");
        }
        return symbol.get().address() + offset.getAsLong();
    }
}
