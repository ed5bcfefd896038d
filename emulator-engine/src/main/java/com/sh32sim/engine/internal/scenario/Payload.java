package com.sh32sim.engine.internal.scenario;

import com.sh32sim.engine.internal.text.HexBytes;
import com.sh32sim.engine.internal.text.Keys;
import com.sh32sim.engine.internal.text.TextFile;
import com.sh32sim.engine.internal.text.YamlDocument;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;

/** Bytes that a step gives as {@code text}, {@code hex} or a list of {@code bytes}. */
final class Payload {
    private static final int MAX_SHOWN = 200;

    private final byte[] bytes;
    private final boolean text;

    private Payload(byte[] bytes, boolean text) {
        this.bytes = bytes;
        this.text = text;
    }

    static Payload read(Keys keys, String key, int most) {
        Node value = keys.node(key);
        if (!(value instanceof ScalarNode) || key.equals("bytes")) {
            return new Payload(Keys.bytes(key, value, most), false);
        }
        if (key.equals("hex")) {
            return new Payload(keys.get(key, digits -> HexBytes.parse(digits, most)), false);
        }
        byte[] bytes = exactText(key, value).getBytes(StandardCharsets.UTF_8);
        if (bytes.length > most) {
            throw keys.refusal(key, HexBytes.tooMany(bytes.length, most));
        }
        return new Payload(bytes, true);
    }

    /** A value with its spaces and line ends. */
    static String exactText(String key, Node value) {
        String text = value instanceof ScalarNode scalar ? scalar.getValue() : YamlDocument.scalar(value);
        if (text.indexOf('\ufffd') >= 0) {
            throw YamlDocument.refusal(
                    value, key + ": This text is not in UTF-8. Save the file as UTF-8, or give the bytes as 'hex'.");
        }
        return text;
    }

    /** UTF-8, with a byte that is not written as {@code \xFF}. */
    static String decode(byte[] bytes) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate("\\xFF".length() * bytes.length);
        while (decoder.decode(in, out, true).isError()) {
            out.put("\\x").put(HexFormat.of().withUpperCase().toHexDigits(in.get()));
        }
        return out.flip().toString();
    }

    static String quote(byte[] bytes) {
        return quote(decode(bytes));
    }

    static String quote(String text) {
        return '"' + TextFile.shorten(TextFile.escape(text), MAX_SHOWN) + '"';
    }

    byte[] bytes() {
        return bytes;
    }

    /** Writes any bytes the way that these were written. */
    String show(byte[] others) {
        return text ? quote(others) : TextFile.shorten(HexBytes.format(others), 2 * MAX_SHOWN);
    }

    @Override
    public String toString() {
        return show(bytes);
    }
}
