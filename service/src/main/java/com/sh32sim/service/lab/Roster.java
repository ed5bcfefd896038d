package com.sh32sim.service.lab;

import com.sh32sim.service.web.Refusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads a list of students from CSV, whatever its delimiter, its columns' order, and the rows above its header. */
final class Roster {
    private static final List<String> DELIMITERS = List.of(",", ";", "\t", "|", "，");
    private static final Pattern DECLARED_DELIMITER =
            Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[,;\\t ]*(?=[\\r\\n])");
    private static final int MAX_ROWS_ABOVE_HEADER = 20;

    /** The two ways in which an export makes a spreadsheet keep a value as text. */
    private static final Pattern KEPT_AS_TEXT = Pattern.compile("=\"(.*)\"|'([\\d=+@-].*)");

    private static final Pattern ROUNDED_NUMBER = Pattern.compile("\\d([.,]\\d+)?[Ee]\\+\\d+");
    private static final Pattern LETTER_OR_DIGIT = Pattern.compile("[\\p{L}\\p{N}]");
    private static final Pattern NUMBER = Pattern.compile("[A-Za-z]{0,4}-?\\d{3,}\\w*");

    /** A row of sums has no other words. "Sum" and "Mean" are not among these, as they are also people's names. */
    private static final Pattern SUMMARY = Pattern.compile(
            "(?i)\\P{L}*+((grand |sub)?totals?|average|points possible|summe|gesamt|[合总總共小] ?[计計]|[总總]?人[数數]|平均[分值]?|共(?= ?\\d))"
                    + "\\P{L}*+(人|名|students)?\\P{L}*+");

    private record Row(long line, List<String> cells) {}

    /** The file as one delimiter splits it; {@code rows} are those below the header. */
    private record Table(Map<Column, Integer> columns, List<Row> rows, Optional<Refusal> damage) {
        Optional<String> cell(Row row, Column column) {
            return Optional.ofNullable(columns.get(column))
                    .filter(index -> index < row.cells().size())
                    .flatMap(index -> Labels.of(
                            "A cell in line " + row.line(), row.cells().get(index)));
        }
    }

    private Roster() {}

    static List<Person> parse(String file) {
        // An editor from the days of DOS ends a file with Ctrl-Z.
        String text = file.replace("\032", "");
        Matcher declared = DECLARED_DELIMITER.matcher(text);
        Stream<Table> readings = declared.lookingAt()
                ? Stream.of(split(text.substring(declared.end()), declared.group(1)))
                : DELIMITERS.stream().map(delimiter -> split(text, delimiter));
        Table table = readings.max(
                        Comparator.comparingInt(reading -> reading.columns().size()))
                .orElseThrow();
        if (table.damage().isPresent()) {
            throw table.damage().get();
        }
        if (table.columns().isEmpty()) {
            throw Refusal.badRequest("The roster has no column of names. Start it with a header such as"
                    + " \"Name,Student number,Email\" or \"姓名,学号,邮箱\".");
        }
        if (table.rows().isEmpty()) {
            throw Refusal.badRequest("The roster has a header, but no students.");
        }
        return peopleIn(table);
    }

    private static Table split(String text, String delimiter) {
        CSVFormat format = CSVFormat.EXCEL
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .setLenientEof(false)
                .get();
        List<Row> rows = new ArrayList<>();
        Optional<Refusal> damage = Optional.empty();
        long line = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                List<String> cells = record.stream().map(Roster::plain).toList();
                String all = String.join(" ", cells);
                if (LETTER_OR_DIGIT.matcher(all).find() && !SUMMARY.matcher(all).matches()) {
                    rows.add(new Row(line, cells));
                }
                Students.requireRoomFor(rows.size() - MAX_ROWS_ABOVE_HEADER - 1);
                line = parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException malformed) {
            damage =
                    Optional.of(Refusal.badRequest("Line " + line + " of the roster opens a quote that never closes."));
        }
        return belowHeader(rows, damage);
    }

    private static String plain(String cell) {
        String text = Labels.oneLine(cell);
        Matcher kept = KEPT_AS_TEXT.matcher(text);
        return kept.matches() ? kept.group(kept.group(1) == null ? 2 : 1) : text;
    }

    /** The header is the row near the top with the most headings, one of which is a name's. */
    private static Table belowHeader(List<Row> rows, Optional<Refusal> damage) {
        return IntStream.range(0, Math.min(rows.size(), MAX_ROWS_ABOVE_HEADER + 1))
                .mapToObj(index ->
                        new Table(Column.in(rows.get(index).cells()), rows.subList(index + 1, rows.size()), damage))
                .filter(table -> Stream.of(Column.NAME, Column.GIVEN_NAME, Column.FAMILY_NAME)
                        .anyMatch(table.columns()::containsKey))
                .max(Comparator.comparingInt(table -> table.columns().size()))
                .orElseGet(() -> new Table(columnsByContent(rows), rows, damage));
    }

    /** Without a header, the names are the one column that is left beside those of numbers and addresses. */
    private static Map<Column, Integer> columnsByContent(List<Row> rows) {
        int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        if (width < 2 || width > 3 || rows.stream().anyMatch(row -> row.cells().size() < width)) {
            return Map.of();
        }
        Map<Column, Integer> columns = new EnumMap<>(Column.class);
        for (int index = 0; index < width; index++) {
            int place = index;
            List<String> cells =
                    rows.stream().map(row -> row.cells().get(place)).toList();
            Column column = cells.stream().allMatch(cell -> cell.contains("@")) ? Column.EMAIL : Column.NAME;
            columns.put(cells.stream().allMatch(NUMBER.asMatchPredicate()) ? Column.NUMBER : column, place);
        }
        return columns.size() == width && columns.containsKey(Column.NAME) ? columns : Map.of();
    }

    private static List<Person> peopleIn(Table table) {
        List<Person> people = new ArrayList<>();
        Map<String, Long> firstLines = new HashMap<>();
        for (Row row : table.rows()) {
            // A list that was made for printing repeats its header on each page.
            if (Column.in(row.cells()).equals(table.columns())) {
                continue;
            }
            Person person = personIn(table, row);
            String identity = Stream.of(person.number(), person.email(), person.name())
                    .flatMap(Stream::ofNullable)
                    .findFirst()
                    .orElseThrow();
            Long first = firstLines.putIfAbsent(identity.toLowerCase(Locale.ROOT), row.line());
            if (first != null) {
                throw Refusal.badRequest("Lines " + first + " and " + row.line() + " of the roster both have '"
                        + identity + "'. Remove one, or give them different student numbers.");
            }
            people.add(person);
        }
        return people;
    }

    private static Person personIn(Table table, Row row) {
        String name = nameIn(table, row);
        Optional<String> number = table.cell(row, Column.NUMBER);
        if (number.filter(ROUNDED_NUMBER.asMatchPredicate()).isPresent()) {
            throw Refusal.badRequest("In line " + row.line() + " of the roster, the spreadsheet has rounded a student"
                    + " number to " + number.get() + ". Format the column as text, enter the numbers, and save again.");
        }
        return Person.of(name, number, table.cell(row, Column.EMAIL));
    }

    /** Beside a column of given or family names alone, "Name" heads the other half. */
    private static String nameIn(Table table, Row row) {
        boolean hasGiven = table.columns().containsKey(Column.GIVEN_NAME);
        boolean hasFamily = table.columns().containsKey(Column.FAMILY_NAME);
        String whole = table.cell(row, Column.NAME).orElse("");
        String given = table.cell(row, Column.GIVEN_NAME).orElse("");
        String family = table.cell(row, Column.FAMILY_NAME).orElse("");
        String name = whole;
        if (whole.isEmpty()) {
            name = joined(given, family);
        } else if (hasGiven != hasFamily && !whole.contains(given + family)) {
            name = hasGiven ? joined(given, whole) : joined(whole, family);
        }
        return Labels.of("The name in line " + row.line(), name)
                .orElseThrow(() -> Refusal.badRequest("Line " + row.line() + " of the roster has no name."));
    }

    private static String joined(String given, String family) {
        return (family + given).matches("\\p{IsHan}+") ? family + given : given + " " + family;
    }
}
