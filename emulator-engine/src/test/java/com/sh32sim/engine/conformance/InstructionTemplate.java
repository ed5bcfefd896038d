package com.sh32sim.engine.conformance;

import com.sh32sim.engine.testing.Program;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A few instructions with their operands left open. The notation:
 *
 * <ul>
 *   <li>{@code ;} separates instructions, and {@code %NAME = text} defines a macro.
 *   <li>{@code <a|b>} makes a template for each alternative.
 *   <li>{@code <0..124/4>} is a number, with an optional step; {@code <o=0..9>} names it and {@code <o>} repeats it.
 *   <li>{@code $a} to {@code $d} are any registers but SP and PC, and {@code $w} to {@code $z} differ from each other;
 *       {@code $l} to {@code $n} and {@code $p}, {@code $q} are the same among the low registers.
 *   <li>{@code $list} is a register list without {@code $w}, and {@code $lows} one without {@code $p}.
 *   <li>{@code $const} is a modified immediate, {@code $field} a bit field, {@code $cond} a condition.
 *   <li>{@code ?} takes the condition of an IT block; {@code @} does too, and is {@code s} outside one.
 * </ul>
 */
record InstructionTemplate(String text) {
    /** Each condition is next to its opposite. */
    static final List<String> CONDITIONS = List.of("eq ne cs cc mi pl vs vc hi ls ge lt gt le".split(" "));

    private static final Pattern NUMBER = Pattern.compile("<(?:(\\w)=)?(\\d+)\\.\\.(\\d+)(?:/(\\d+))?>|<([os])>");
    private static final Pattern HIDDEN_NUMBER = Pattern.compile("«(?:(\\w)=)?(\\d+)\\.\\.(\\d+)(?:/(\\d+))?»|«(\\w)»");
    private static final Pattern INNERMOST_CHOICE = Pattern.compile("<([^<>]*)>");
    private static final Pattern OPERAND = Pattern.compile("\\$(\\w+)");

    static List<InstructionTemplate> all() {
        Map<String, String> macros = new LinkedHashMap<>();
        List<InstructionTemplate> templates = new ArrayList<>();
        for (String line : Program.resourceText("conformance/streams/templates.txt")
                .lines()
                .toList()) {
            if (line.matches("%\\w+ = .*")) {
                macros.put(line.substring(0, line.indexOf(' ')), line.substring(line.indexOf('=') + 2));
            } else if (!line.isBlank() && !line.startsWith("#")) {
                for (Map.Entry<String, String> macro : macros.entrySet()) {
                    line = line.replace(macro.getKey(), macro.getValue());
                }
                templates.addAll(expand(line));
            }
        }
        return templates;
    }

    /** Makes a template for each combination of alternatives. */
    static List<InstructionTemplate> expand(String line) {
        String numbersHidden = NUMBER.matcher(line)
                .replaceAll(number -> number.group().replace('<', '«').replace('>', '»'));
        return alternatives(numbersHidden)
                .distinct()
                .map(InstructionTemplate::new)
                .toList();
    }

    private static Stream<String> alternatives(String line) {
        Matcher choice = INNERMOST_CHOICE.matcher(line);
        if (!choice.find()) {
            return Stream.of(line);
        }
        return Stream.of(choice.group(1).split("\\|", -1))
                .flatMap(option ->
                        alternatives(line.substring(0, choice.start()) + option + line.substring(choice.end())));
    }

    /** Whether more of an IT block may come after it: nothing follows the conditional instruction. */
    boolean canOpenItBlock() {
        return text.matches(".*[?@][^;]*");
    }

    /** Whether it is one instruction that can stand anywhere in an IT block. */
    boolean canContinueItBlock() {
        return canOpenItBlock() && !text.contains(";");
    }

    String unconditional(Random random) {
        return fill(random).replace("?", "").replace("@", "s");
    }

    /** Puts {@code it} just before the conditional instruction, if there is one. */
    String conditional(Random random, String it, String condition) {
        return fill(random).replaceFirst("(\\w+)[?@]", it + "$1" + condition);
    }

    private String fill(Random random) {
        Map<String, String> operands = registers(random);
        String withOperands = OPERAND.matcher(text).replaceAll(operand -> switch (operand.group(1)) {
            case "const" -> Integer.toUnsignedString(modifiedImmediate(random));
            case "field" -> bitField(random);
            case "cond" -> CONDITIONS.get(random.nextInt(CONDITIONS.size()));
            default -> operands.get(operand.group(1));
        });
        Map<String, String> numbers = new HashMap<>();
        return HIDDEN_NUMBER.matcher(withOperands).replaceAll(range -> number(range, numbers, random));
    }

    private static Map<String, String> registers(Random random) {
        List<String> any = shuffledRegisters(14, random);
        List<String> low = shuffledRegisters(8, random);
        Map<String, String> operands = new HashMap<>();
        // Drawing from a few registers makes operands coincide often.
        int spread = random.nextBoolean() ? 3 : 8;
        "abcd".chars().forEach(name -> operands.put(Character.toString(name), any.get(random.nextInt(spread))));
        "lmn".chars().forEach(name -> operands.put(Character.toString(name), low.get(random.nextInt(spread))));
        "wxyz".chars().forEach(name -> operands.put(Character.toString(name), any.get(name - 'w')));
        "pq".chars().forEach(name -> operands.put(Character.toString(name), low.get(name - 'p')));
        operands.put("list", String.join(", ", any.subList(1, random.nextInt(3, any.size() + 1))));
        operands.put("lows", String.join(", ", low.subList(1, random.nextInt(2, low.size() + 1))));
        return operands;
    }

    private static List<String> shuffledRegisters(int count, Random random) {
        List<String> names = new ArrayList<>(IntStream.range(0, count)
                .mapToObj(index -> index == 13 ? "lr" : "r" + index)
                .toList());
        Collections.shuffle(names, random);
        return names;
    }

    private static String number(MatchResult range, Map<String, String> named, Random random) {
        if (range.group(5) != null) {
            return named.get(range.group(5));
        }
        int step = range.group(4) == null ? 1 : Integer.parseInt(range.group(4));
        int lowest = Integer.parseInt(range.group(2)) / step;
        int highest = Integer.parseInt(range.group(3)) / step;
        String value = Integer.toString(step * oftenExtreme(lowest, highest, random));
        named.put(range.group(1), value);
        return value;
    }

    private static int oftenExtreme(int lowest, int highest, Random random) {
        return switch (random.nextInt(6)) {
            case 0 -> lowest;
            case 1 -> highest;
            default -> random.nextInt(lowest, highest + 1);
        };
    }

    private static int modifiedImmediate(Random random) {
        int value = oftenExtreme(0, 255, random);
        return switch (random.nextInt(7)) {
            case 0 -> value;
            case 1 -> value * 0x0001_0001;
            case 2 -> value * 0x0100_0100;
            case 3 -> value * 0x0101_0101;
            default -> (value | 0x80) << oftenExtreme(1, 24, random);
        };
    }

    private static String bitField(Random random) {
        int lowestBit = oftenExtreme(0, 31, random);
        return "#" + lowestBit + ", #" + oftenExtreme(1, 32 - lowestBit, random);
    }
}
