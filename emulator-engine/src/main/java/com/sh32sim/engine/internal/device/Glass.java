package com.sh32sim.engine.internal.device;

import com.sh32sim.engine.internal.peripheral.Display;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.text.Keys;
import com.sh32sim.engine.internal.text.Numbers;
import com.sh32sim.engine.internal.text.TextFile;
import com.sh32sim.engine.internal.text.Values;
import com.sh32sim.engine.internal.text.YamlDocument;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.yaml.snakeyaml.nodes.Node;

/** Digits and symbols on the crossings of a display driver's COM and SEG lines. */
final class Glass implements BoardDevice {
    static final DeviceType TYPE = new DeviceType("lcd-glass", List.of("digits", "symbols", "driver"), Glass::read);

    private static final int MAX_DIGITS = 40;
    private static final int MAX_SYMBOLS = 320;
    private static final Pattern CROSSING =
            Pattern.compile("COM([0-9]{1,3}) ?/ ?SEG([0-9]{1,3})", Pattern.CASE_INSENSITIVE);

    /** Counted from 0. */
    private record Crossing(int com, int seg) {
        static final Crossing NONE = new Crossing(-1, -1);

        boolean isLit(Display display) {
            return com >= 0 && display.brightness(com, seg) > 0;
        }
    }

    private record Layout(Display.Driver driver, List<List<Crossing>> digits, Map<String, Crossing> symbols) {}

    private final Socket socket;
    private final Layout layout;
    private final Display display;
    private final int[] digits;
    // For each symbol, 1 if it shows.
    private final int[] symbols;

    private Glass(Socket socket, Layout layout) {
        this.socket = socket;
        this.layout = layout;
        display = layout.driver() == Display.Driver.LCD
                ? socket.pins().lcd()
                : socket.pins().led();
        digits = new int[layout.digits().size()];
        symbols = new int[layout.symbols().size()];
        display.onChange(this::look);
    }

    private static DeviceType.Plan read(Keys keys) {
        Display.Driver driver =
                keys.choice("driver", "lcd", "led").equals("lcd") ? Display.Driver.LCD : Display.Driver.LED;
        List<List<Crossing>> digits = new ArrayList<>();
        for (Node digit : keys.has("digits") ? keys.items("digits", 1, MAX_DIGITS) : List.<Node>of()) {
            List<Node> segments = YamlDocument.items(digit);
            if (segments.size() != Glyphs.SEGMENTS && segments.size() != Glyphs.SEGMENTS - 1) {
                throw YamlDocument.refusal(
                        digit, "digits: A digit is a list of the segments a to g, and its point if it has one.");
            }
            digits.add(segments.stream()
                    .map(segment -> Keys.read("digits", segment, value -> crossing(value, driver)))
                    .toList());
        }
        Map<String, Crossing> symbols = new LinkedHashMap<>();
        keys.entries("symbols", (name, value) -> {
            if (symbols.put(Values.name(name), crossing(value, driver)) != null || symbols.size() > MAX_SYMBOLS) {
                throw new IllegalArgumentException(
                        "There may be " + MAX_SYMBOLS + " symbols, each on a single crossing.");
            }
        });
        if (digits.isEmpty() && symbols.isEmpty()) {
            throw keys.refusal("digits", "The glass needs 'digits', 'symbols' or both.");
        }
        Layout layout = new Layout(driver, digits, symbols);
        return socket -> new Glass(socket, layout);
    }

    /** The usual wiring: a COM line for each digit, and a to g and the point on SEG1 to SEG8. */
    static DeviceType.Plan readDigitsOnLedDriver(Keys keys) {
        keys.choice("driver", "led");
        int count = keys.get("digits", value -> Numbers.integer(value, 1, Display.Driver.LED.coms()));
        List<List<Crossing>> digits = IntStream.range(0, count)
                .mapToObj(com -> IntStream.range(0, Glyphs.SEGMENTS)
                        .mapToObj(seg -> new Crossing(com, seg))
                        .toList())
                .toList();
        Layout layout = new Layout(Display.Driver.LED, digits, Map.of());
        return socket -> new Glass(socket, layout);
    }

    private static Crossing crossing(String value, Display.Driver driver) {
        if (value.equalsIgnoreCase("none")) {
            return Crossing.NONE;
        }
        Matcher lines = CROSSING.matcher(value);
        int com = lines.matches() ? Integer.parseInt(lines.group(1)) : 0;
        int seg = lines.matches() ? Integer.parseInt(lines.group(2)) : 0;
        if (com < 1 || com > driver.coms() || seg < 1 || seg > driver.segs()) {
            throw new IllegalArgumentException(TextFile.quote(value) + " is not a crossing of the " + driver
                    + " driver. Write COM1/SEG1 to COM" + driver.coms() + "/SEG" + driver.segs() + ", or none.");
        }
        return new Crossing(com - 1, seg - 1);
    }

    private void look() {
        int changes = 0;
        for (int digit = 0; digit < digits.length; digit++) {
            List<Crossing> segments = layout.digits().get(digit);
            int bits = 0;
            for (int segment = 0; segment < segments.size(); segment++) {
                bits |= segments.get(segment).isLit(display) ? 1 << segment : 0;
            }
            changes |= digits[digit] ^ bits;
            digits[digit] = bits;
        }
        int symbol = 0;
        for (Crossing crossing : layout.symbols().values()) {
            int lit = crossing.isLit(display) ? 1 : 0;
            changes |= symbols[symbol] ^ lit;
            symbols[symbol++] = lit;
        }
        if (changes != 0) {
            socket.changed();
        }
    }

    @Override
    public void describe(Map<String, Object> state) {
        Glyphs.describe(digits, state);
        if (symbols.length > 0) {
            List<String> names = List.copyOf(layout.symbols().keySet());
            state.put(
                    "symbols",
                    IntStream.range(0, symbols.length)
                            .filter(symbol -> symbols[symbol] != 0)
                            .mapToObj(names::get)
                            .toList());
        }
    }

    @Override
    public void exchange(StateExchange state) {
        state.words("digits", digits);
        state.words("symbols", symbols);
    }
}
