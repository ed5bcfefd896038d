package com.sh32sim.engine.internal.scenario;

import com.sh32sim.engine.Firmware;
import com.sh32sim.engine.Symbol;
import com.sh32sim.engine.internal.diagnostic.Diagnostics;
import com.sh32sim.engine.internal.text.Numbers;
import com.sh32sim.engine.internal.text.Spelling;
import com.sh32sim.engine.internal.text.TextFile;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An address as a step writes it: a number, a symbol, or {@code symbol+offset}. */
record Place(@Nullable String symbol, long offset) {
    private static final long LAST_ADDRESS = 0xFFFF_FFFFL;

    static Place read(String text) {
        if (text.isEmpty() || Character.isDigit(text.charAt(0)) || text.startsWith("-")) {
            return new Place(null, Numbers.whole(text, 0, LAST_ADDRESS));
        }
        int plus = text.indexOf('+');
        return plus < 0
                ? new Place(text, 0)
                : new Place(
                        text.substring(0, plus).strip(),
                        Numbers.whole(text.substring(plus + 1).strip(), 0, LAST_ADDRESS));
    }

    /** Also finds a {@code static} in a function, or a clone, to whose name the compiler has added a suffix. */
    static Symbol find(Firmware firmware, String name) {
        return firmware.symbol(name).orElseGet(() -> {
            String prefix = name + ".";
            List<Symbol> renamed = firmware.symbols().stream()
                    .filter(symbol -> symbol.name().startsWith(prefix))
                    .toList();
            if (renamed.size() != 1) {
                throw unknown(name, renamed.isEmpty() ? firmware.symbols() : renamed);
            }
            return renamed.get(0);
        });
    }

    private static IllegalArgumentException unknown(String name, List<Symbol> candidates) {
        if (candidates.isEmpty()) {
            return new IllegalArgumentException(
                    "The firmware has no symbols, so " + TextFile.quote(name) + " cannot be found. Use the ELF file.");
        }
        String nearest =
                Spelling.nearest(name, candidates.stream().map(Symbol::name).toList());
        return new IllegalArgumentException("The firmware has no symbol " + TextFile.quote(name) + ". Did you mean "
                + TextFile.quote(nearest) + "? What the compiler has inlined or dropped has none.");
    }

    long address(Firmware firmware) {
        return offset + (symbol == null ? 0 : find(firmware, symbol).address());
    }

    @Override
    public String toString() {
        return symbol == null
                ? Diagnostics.hex((int) offset)
                : TextFile.label(symbol) + (offset == 0 ? "" : "+" + offset);
    }
}
