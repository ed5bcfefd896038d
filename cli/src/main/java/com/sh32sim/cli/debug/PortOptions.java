package com.sh32sim.cli.debug;

import com.sh32sim.cli.BadInputException;
import com.sh32sim.cli.Specs;
import com.sh32sim.cli.TcpPorts;
import com.sh32sim.engine.Machine;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** {@code --gdb} and {@code --uart-port}, which mean the same for a local machine and a remote one. */
final class PortOptions {
    private final OptionSpec gdbOption = Specs.option(
                    "--gdb", "PORT", String.class, "Wait for GDB on this loopback port, or with 0 on any free one.")
            .build();
    private final OptionSpec uartOption = Specs.option(
                    "--uart-port",
                    "[N=]PORT",
                    String[].class,
                    "Bridge UART N (0 if left out) to a loopback TCP port. Repeat it for more UARTs.")
            .arity("1")
            .initialValue(new String[0])
            .build();

    /** Adds the options to the command. */
    PortOptions(CommandSpec command) {
        command.addOption(gdbOption).addOption(uartOption);
    }

    static String gdbNotice(Loopback port) {
        return "Waiting for GDB on " + port;
    }

    static String uartNotice(int uart, Loopback port) {
        return "UART" + uart + " is on " + port;
    }

    boolean given() {
        return gdbOption.getValue() != null || uartOption.<String[]>getValue().length > 0;
    }

    @Nullable
    Integer gdb() throws BadInputException {
        String text = gdbOption.getValue();
        return text == null ? null : port("--gdb", text);
    }

    /** Ports by the numbers of their UARTs. */
    Map<Integer, Integer> uarts() throws BadInputException {
        Map<Integer, Integer> ports = new TreeMap<>();
        for (String bridge : uartOption.<String[]>getValue()) {
            int equals = bridge.indexOf('=');
            String uart = equals < 0 ? "0" : bridge.substring(0, equals).replaceFirst("(?i)^uart", "");
            if (!uart.matches("\\d") || Integer.parseInt(uart) >= Machine.UART_COUNT) {
                throw new BadInputException("--uart-port: There is no UART" + uart + ": the chip has UART0 to UART5.");
            }
            if (ports.put(Integer.parseInt(uart), port("--uart-port", bridge.substring(equals + 1))) != null) {
                throw new BadInputException("--uart-port: UART" + uart + " is given twice.");
            }
        }
        return ports;
    }

    private static int port(String option, String text) throws BadInputException {
        if (!text.matches("\\d{1,5}") || Integer.parseInt(text) > TcpPorts.MAX) {
            throw TcpPorts.refusal(option, "'" + text + "'");
        }
        return Integer.parseInt(text);
    }
}
