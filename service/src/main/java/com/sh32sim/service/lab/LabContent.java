package com.sh32sim.service.lab;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.sh32sim.engine.Board;
import com.sh32sim.service.build.Sources;
import com.sh32sim.service.web.Fields;
import com.sh32sim.service.web.Refusal;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/**
 * All that an instructor sets in a lab. It is stored as JSON.
 *
 * @param board the text of a board file; null for the default board
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
record LabContent(
        String title,
        String task,
        Sources starter,
        @Nullable String board,
        @Nullable OffsetDateTime due,
        boolean acceptsImages,
        List<LabScenario> scenarios) {

    private static final Sources EMPTY_PROGRAM = new Sources(Map.of("main.c", """
            #include "board.h"

            int main(void) {
                clock_init();
                console_init();

                idle_forever();
            }
            """));

    private static final int MAX_YEAR = 9999;

    /** A new lab, perhaps from a template. */
    static LabContent of(Fields request) {
        return request.text("template")
                .map(name -> Template.named(name).content())
                .orElseGet(() -> blank(Labels.required(request, "title")))
                .changedBy(request.without("template"));
    }

    static LabContent blank(String title) {
        return new LabContent(title, "", EMPTY_PROGRAM, null, null, false, List.of());
    }

    /** What a request leaves out stays, and null takes the board or the due date away. */
    LabContent changedBy(Fields change) {
        change.allowOnly("title", "task", "starter", "board", "due", "acceptsImages", "scenarios");
        LabContent changed = new LabContent(
                change.mentions("title") ? Labels.required(change, "title") : title,
                change.text("task").orElse(task),
                change.value("starter")
                        .map(files -> Sources.parse("starter", files))
                        .orElse(starter),
                change.mentions("board")
                        ? change.document("board").map(LabContent::checkedBoard).orElse(null)
                        : board,
                change.mentions("due")
                        ? change.text("due").map(LabContent::moment).orElse(null)
                        : due,
                change.flag("acceptsImages").orElse(acceptsImages),
                change.value("scenarios").map(LabScenario::parseAll).orElse(scenarios));
        if (!changed.gradesAs(this)) {
            changed.checkScenarios();
        }
        return changed;
    }

    LabContent withoutHiddenScenarios() {
        List<LabScenario> visible =
                scenarios.stream().filter(scenario -> !scenario.hidden()).toList();
        return new LabContent(title, task, starter, board, due, acceptsImages, visible);
    }

    static LabContent fromJson(byte[] json) {
        return JsonMapper.shared().readValue(json, LabContent.class);
    }

    byte[] json() {
        return JsonMapper.shared().writeValueAsBytes(this);
    }

    int maxPoints() {
        return scenarios.stream().mapToInt(LabScenario::points).sum();
    }

    boolean gradesAs(LabContent other) {
        return scenarios.equals(other.scenarios) && Objects.equals(board, other.board);
    }

    private void checkScenarios() {
        Board usual = board == null ? Board.DEFAULT : Board.parse(board);
        scenarios.forEach(scenario -> scenario.check(usual));
    }

    private static String checkedBoard(String text) {
        Refusal.ifRejected("board", () -> Board.parse(text));
        return text;
    }

    private static OffsetDateTime moment(String text) {
        Refusal unreadable = Refusal.badRequest("'due' must be a date and time with its zone, as in"
                + " 2030-05-01T23:59:00+08:00, not '" + text + "'.");
        try {
            OffsetDateTime moment = OffsetDateTime.parse(text.strip().replaceFirst(" ", "T"));
            if (Math.abs(moment.getYear()) > MAX_YEAR) {
                throw unreadable;
            }
            return moment.withOffsetSameInstant(ZoneOffset.UTC).truncatedTo(ChronoUnit.MICROS);
        } catch (DateTimeParseException malformed) {
            throw unreadable;
        }
    }
}
