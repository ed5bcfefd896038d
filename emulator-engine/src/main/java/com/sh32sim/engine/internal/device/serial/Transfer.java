package com.sh32sim.engine.internal.device.serial;

import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.text.HexBytes;
import com.sh32sim.engine.internal.text.Keys;
import com.sh32sim.engine.internal.text.Numbers;
import com.sh32sim.engine.internal.text.TextFile;
import com.sh32sim.engine.internal.time.Time;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.nodes.Node;

/** One thing for an outside master to do: wait, send some bytes, then read some. Only I2C has an address. */
final class Transfer {
    static final int MAX_BYTES = 4_096;
    private static final long USUAL_DELAY = 10 * Time.MILLISECOND;
    private static final Pattern TEXT =
            Pattern.compile("(?is)(?:(\\w++)\\s*+)??(?:\\bwrite\\b(.*?))?(?:\\bread\\s++(\\w++))?");

    static final Transfer NOTHING = new Transfer(0, 0, new byte[0], 0);

    final long delay;
    final int address;
    final byte[] write;
    final int read;

    private Transfer(long delay, int address, byte[] write, int read) {
        this.delay = delay;
        this.address = address;
        this.write = write;
        this.read = read;
    }

    static List<Transfer> readAll(Keys device, boolean addressed) {
        List<Transfer> transfers = new ArrayList<>();
        if (device.has("transfers")) {
            List<String> valid =
                    addressed ? List.of("address", "write", "read", "delay") : List.of("write", "read", "delay");
            for (Node item : device.items("transfers", 0, OutsideMaster.MAX_PENDING)) {
                Keys keys = new Keys(item, valid);
                transfers.add(new Transfer(
                        keys.get("delay", BusKeys::time, USUAL_DELAY),
                        addressed ? keys.get("address", BusKeys::i2cAddress) : 0,
                        keys.has("write") ? Keys.bytes("write", keys.node("write"), MAX_BYTES) : new byte[0],
                        keys.integer("read", 0, MAX_BYTES, 0)));
            }
        }
        return transfers;
    }

    /** Reads a control: {@code 0x3B write 01 02 read 2}. */
    static Transfer parse(String text, boolean addressed) {
        Matcher parts = TEXT.matcher(text);
        if (text.isEmpty() || !parts.matches() || addressed != (parts.group(1) != null)) {
            throw new IllegalArgumentException(TextFile.quote(text) + " is not a transfer. Write it like '"
                    + (addressed ? "0x3B " : "") + "write 01 02 read 2', with either part or both.");
        }
        return new Transfer(
                0,
                addressed ? BusKeys.i2cAddress(parts.group(1)) : 0,
                HexBytes.parse(Objects.requireNonNullElse(parts.group(2), ""), MAX_BYTES),
                Numbers.integer(Objects.requireNonNullElse(parts.group(3), "0"), 0, MAX_BYTES));
    }

    /** Passes this transfer through {@code state}, and gives what comes back. */
    Transfer exchanged(StateExchange state, String name) {
        return new Transfer(
                state.value(name + "Delay", delay),
                state.value(name + "Address", address),
                state.bytes(name + "Write", write),
                state.value(name + "Read", read));
    }
}
