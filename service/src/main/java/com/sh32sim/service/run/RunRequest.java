package com.sh32sim.service.run;

import com.sh32sim.engine.Board;
import com.sh32sim.engine.Durations;
import com.sh32sim.engine.Engine;
import com.sh32sim.engine.Firmware;
import com.sh32sim.engine.Machine;
import com.sh32sim.engine.NonVolatile;
import com.sh32sim.engine.Pin;
import com.sh32sim.engine.report.Job;
import com.sh32sim.engine.report.JobListener;
import com.sh32sim.engine.report.JobSpec;
import com.sh32sim.engine.report.Report;
import com.sh32sim.engine.report.ScenarioFile;
import com.sh32sim.service.firmware.BoardChoice;
import com.sh32sim.service.firmware.StoredFirmware;
import com.sh32sim.service.web.Fields;
import com.sh32sim.service.web.Names;
import com.sh32sim.service.web.Numbers;
import com.sh32sim.service.web.Refusal;
import com.sh32sim.service.web.Refusal.Reason;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** The body of {@code POST /runs}. It is stored as it came, and read again by the node that does the run. */
final class RunRequest {
    private static final int MAX_NAME_CHARS = 200;
    private static final JobListener DEAF = new JobListener() {
        @Override
        public void output(byte value) {}

        @Override
        public void message(String text) {}
    };

    private final JsonNode json;
    private final Fields fields;

    RunRequest(JsonNode json) {
        this.json = json;
        fields = Fields.of(json, "The body");
        fields.allowOnly(
                "firmwareId",
                "name",
                "scenario",
                "scenarios",
                "board",
                "preload",
                "engine",
                "for",
                "wallLimit",
                "uart",
                "strict",
                "reports",
                "vcdPins",
                "vcdTimescale",
                "exportPart");
    }

    static RunRequest of(String firmwareId, @Nullable String board, String scenario) {
        return new RunRequest(JsonNodeFactory.instance
                .objectNode()
                .put("firmwareId", firmwareId)
                .put("board", board)
                .put("scenario", scenario));
    }

    byte[] bytes() {
        return json.toString().getBytes(StandardCharsets.UTF_8);
    }

    String firmwareId() {
        return fields.requiredText("firmwareId");
    }

    String name() {
        String name = fields.text("name").orElseGet(this::firmwareId);
        if (name.length() > MAX_NAME_CHARS || name.chars().anyMatch(Character::isISOControl)) {
            throw Refusal.badRequest("'name' must be one line of at most " + MAX_NAME_CHARS + " characters.");
        }
        return name;
    }

    /** An example gets its own board, unless the request or a scenario has one. */
    RunRequest forFirmware(StoredFirmware firmware) {
        boolean keeps = firmware.usualBoardFile() == null
                || fields.value("board").isPresent()
                || scenarios().anyMatch(file -> file.scenario().board().isPresent());
        return keeps ? this : new RunRequest(json.deepCopy().asObject().put("board", firmware.usualBoardFile()));
    }

    Optional<Duration> wallLimit() {
        return duration("wallLimit");
    }

    Set<Report> reports() {
        Set<Report> reports = EnumSet.of(Report.RESULT, Report.JUNIT);
        list("reports").forEach(name -> reports.add(Names.parse(Report.class, textOf("reports", name), "report")));
        return reports;
    }

    void check(Firmware image) {
        job(image, DEAF);
    }

    Job job(Firmware image, JobListener listener) {
        JobSpec spec = Refusal.ifRejected(() -> spec(image));
        return asScenario(() -> new Job(spec, listener));
    }

    private JobSpec spec(Firmware image) {
        JobSpec spec =
                JobSpec.of(image).name(name()).strict(fields.flag("strict").orElse(false));
        scenarios().forEach(spec::scenario);
        reports().forEach(spec::report);
        BoardChoice choice = BoardChoice.parse(fields);
        Board board = choice.board();
        if (choice.boardFile() != null) {
            spec.board(board);
        } else if (choice.preload() != null) {
            spec.preload(choice.preload().getBytes(StandardCharsets.UTF_8));
        }
        fields.text("engine").ifPresent(name -> spec.engine(Names.parse(Engine.class, name, "engine")));
        duration("for").ifPresent(spec::duration);
        fields.text("uart")
                .ifPresent(uart -> spec.onlyUart((int) Numbers.whole("uart", uart, 0, Machine.UART_COUNT - 1)));
        if (!list("vcdPins").isEmpty()) {
            spec.vcdPins(list("vcdPins").stream()
                    .map(pin -> Pin.named(textOf("vcdPins", pin)))
                    .toList());
        }
        duration("vcdTimescale").ifPresent(spec::vcdTimescale);
        fields.text("exportPart").ifPresent(part -> spec.exportPart(Names.parse(NonVolatile.class, part, "memory")));
        return spec;
    }

    /** Each is read when it is reached, so that a job can refuse too many before all are in memory. */
    private Stream<ScenarioFile> scenarios() {
        Optional<String> one = fields.document("scenario");
        if (one.isEmpty()) {
            return list("scenarios").stream().map(RunRequest::scenarioFile);
        }
        if (!list("scenarios").isEmpty()) {
            throw Refusal.badRequest("Give 'scenario' or 'scenarios', not both.");
        }
        return Stream.of(asScenario(() -> ScenarioFile.of("scenario", one.get())));
    }

    private static ScenarioFile scenarioFile(JsonNode value) {
        Fields file = Fields.of(value, "Each of 'scenarios'");
        file.allowOnly("file", "text");
        return asScenario(() -> ScenarioFile.of(file.requiredText("file"), file.requiredText("text")));
    }

    private Optional<Duration> duration(String key) {
        return fields.text(key).map(text -> Refusal.ifRejected(key, () -> Durations.parse(text)));
    }

    private List<JsonNode> list(String key) {
        JsonNode list = fields.value(key).orElseGet(JsonNodeFactory.instance::arrayNode);
        if (!list.isArray()) {
            throw Refusal.badRequest("'" + key + "' must be a list.");
        }
        return list.valueStream().toList();
    }

    private static String textOf(String key, JsonNode item) {
        if (!item.isString()) {
            throw Refusal.badRequest("'" + key + "' must be a list of names.");
        }
        return item.asString();
    }

    private static <T> T asScenario(Supplier<T> call) {
        try {
            return call.get();
        } catch (IllegalArgumentException rejected) {
            throw Reason.BAD_SCENARIO.because(String.valueOf(rejected.getMessage()));
        }
    }
}
