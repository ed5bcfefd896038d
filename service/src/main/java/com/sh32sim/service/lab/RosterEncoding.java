package com.sh32sim.service.lab;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sh32sim.service.web.Refusal;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns a roster's bytes into text. Names matter here, so an encoding that cannot be told is refused, not guessed. */
final class RosterEncoding {
    private static final Charset GB18030 = Charset.forName("GB18030");
    private static final String MARK = "\ufeff";

    /** How a workbook starts: .xlsx and .ods are ZIP files, and .xls is a compound file. */
    private static final Pattern WORKBOOK = Pattern.compile("PK\\x03\\x04|\\xD0\\xCF\\x11\\xE0");

    /** What two bytes of a European word become when they are read as GBK: one Han character inside the word. */
    private static final Pattern BROKEN_WORD = Pattern.compile("[A-Za-z]\\p{IsHan}(?!\\p{IsHan})");

    /** The Korean code page has its syllables where GBK has the first part of its common characters. */
    private static final int LAST_HANGUL_LEAD = 0xC8;

    /** The Cyrillic and Greek code pages have their small letters from here on, where GBK has uncommon characters. */
    private static final int FIRST_SMALL_LETTER = 0xE0;

    private RosterEncoding() {}

    static String decode(byte[] file, @Nullable String charset) {
        String bytes = new String(file, ISO_8859_1);
        if (WORKBOOK.matcher(bytes).lookingAt()) {
            throw Refusal.badRequest("This is a workbook, not a CSV file. Save it as \"CSV UTF-8\", and send that.");
        }
        Charset known = charset == null ? wideCharsetOf(bytes) : named(charset);
        Optional<String> text = known != null
                ? strictly(file, known)
                : strictly(file, UTF_8).or(() -> strictly(file, GB18030).filter(RosterEncoding::readsAsChinese));
        return text.orElseThrow(() -> Refusal.badRequest("The file is not in "
                        + (known == null ? "UTF-8, UTF-16 or GBK" + whereUtf8Ends(file) : known.name())
                        + ". Save it as \"CSV UTF-8\", or name its encoding, as in ?charset=windows-1252."))
                .replace(MARK, "");
    }

    private static Charset named(String charset) {
        try {
            return Charset.forName(charset.strip());
        } catch (IllegalArgumentException unknown) {
            throw Refusal.badRequest("There is no charset '" + charset + "'. Try windows-1252, Big5 or Shift_JIS.");
        }
    }

    /** Without a mark, it is the zero bytes of digits, delimiters and line ends that tell. */
    private static @Nullable Charset wideCharsetOf(String bytes) {
        if (bytes.startsWith("\377\376\0\0") || bytes.startsWith("\0\0\376\377")) {
            return Charset.forName("UTF-32");
        }
        if (bytes.startsWith("\377\376") || bytes.startsWith("\376\377")) {
            return Charset.forName("UTF-16");
        }
        int oddLessEven = 0;
        for (int at = bytes.indexOf(0); at >= 0; at = bytes.indexOf(0, at + 1)) {
            oddLessEven += at % 2 == 1 ? 1 : -1;
        }
        if (Math.abs(oddLessEven) * 16 <= bytes.length()) {
            return null;
        }
        return oddLessEven > 0 ? UTF_16LE : UTF_16BE;
    }

    private static Optional<String> strictly(byte[] file, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(file)).toString());
        } catch (CharacterCodingException malformed) {
            return Optional.empty();
        }
    }

    /** Other code pages often decode as GBK too, but not to our headings, nor to the characters of Chinese names. */
    private static boolean readsAsChinese(String text) {
        if (text.contains("姓名") || text.contains("学号")) {
            return true;
        }
        CharsetEncoder everyday = Charset.forName("GB2312").newEncoder();
        String wide = text.replaceAll("\\p{ASCII}+", "");
        long rare =
                wide.chars().filter(unit -> !everyday.canEncode((char) unit)).count();
        int[] leads = wide.codePoints()
                .map(point -> Character.toString(point).getBytes(GB18030)[0] & 0xFF)
                .toArray();
        boolean couldBeKorean = IntStream.of(leads).allMatch(lead -> lead <= LAST_HANGUL_LEAD);
        boolean couldBeCyrillic =
                IntStream.of(leads).filter(lead -> lead >= FIRST_SMALL_LETTER).count() * 2 >= leads.length;
        return rare * 4 <= leads.length
                && !couldBeKorean
                && !couldBeCyrillic
                && !BROKEN_WORD.matcher(text).find();
    }

    private static String whereUtf8Ends(byte[] file) {
        String text = new String(file, UTF_8);
        return " (see line "
                + text.substring(0, text.indexOf('\ufffd') + 1).lines().count() + ")";
    }
}
