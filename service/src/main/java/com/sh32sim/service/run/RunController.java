package com.sh32sim.service.run;

import com.sh32sim.engine.Durations;
import com.sh32sim.engine.report.Report;
import com.sh32sim.service.firmware.FirmwareStore;
import com.sh32sim.service.firmware.StoredFirmware;
import com.sh32sim.service.pool.WallClock;
import com.sh32sim.service.storage.Database;
import com.sh32sim.service.tenant.Caller;
import com.sh32sim.service.tenant.Owner;
import com.sh32sim.service.web.Bodies;
import com.sh32sim.service.web.Fields;
import com.sh32sim.service.web.Intake;
import com.sh32sim.service.web.Names;
import com.sh32sim.service.web.Numbers;
import com.sh32sim.service.web.Refusal;
import com.sh32sim.service.web.Refusal.Reason;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

@RestController
@RequestMapping(RunController.PATH)
final class RunController {
    static final String PATH = "/api/v1/runs";

    private static final int MAX_LISTED = 1000;
    private static final Duration MAX_WAIT = Duration.ofSeconds(60);
    private static final Duration CANCEL_WAIT = Duration.ofSeconds(10);

    /** The database is the only place where all nodes see a change. Short runs are looked at often. */
    private static final long FIRST_POLL_MILLIS = 10;

    private static final long LAST_POLL_MILLIS = 250;

    private final Database database;
    private final FirmwareStore firmware;
    private final Runs runs;
    private final RunTable table;
    private final RunFiles files;
    private final Ledger ledger;

    RunController(Database database, FirmwareStore firmware, Runs runs, RunTable table, RunFiles files, Ledger ledger) {
        this.database = database;
        this.firmware = firmware;
        this.runs = runs;
        this.table = table;
        this.files = files;
        this.ledger = ledger;
    }

    @PostMapping
    Mono<ResponseEntity<RunStatus>> create(Caller caller, ServerHttpRequest http) {
        return Bodies.bytes(http, Bodies.MAX_FILES_BYTES)
                .map(body -> new RunRequest(Fields.parse(body)))
                .flatMap(request -> database.offload(() -> firmware.open(caller, request.firmwareId()))
                        .flatMap(image -> submit(caller.owner(), request, image, Intake.of(http))))
                .map(run -> ResponseEntity.created(URI.create(PATH + "/" + run.id()))
                        .body(run));
    }

    @GetMapping
    Mono<List<RunStatus>> list(
            Caller caller,
            @RequestParam(required = false) @Nullable String state,
            @RequestParam(required = false) @Nullable String before,
            @RequestParam(defaultValue = "100") String limit) {
        RunState wanted = state == null ? null : Names.parse(RunState.class, state, "state");
        long count = Numbers.whole("limit", limit, 1, MAX_LISTED);
        return database.offload(() -> table.list(caller, wanted, before, count));
    }

    @GetMapping("/{id}")
    Mono<RunStatus> get(Caller caller, @PathVariable String id, @RequestParam(defaultValue = "0s") String wait) {
        return await(caller, id, patience(wait), run -> false);
    }

    @PostMapping("/{id}/cancel")
    Mono<RunStatus> cancel(Caller caller, @PathVariable String id) {
        return database.change(sql -> ledger.cancel(own(caller, id), false))
                .then(await(caller, id, CANCEL_WAIT, run -> false));
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Mono<Void> delete(Caller caller, @PathVariable String id) {
        return database.change(sql -> {
            ledger.cancel(own(caller, id), true);
            table.delete(id);
        });
    }

    @GetMapping("/{id}/output")
    Mono<ResponseEntity<Flux<byte[]>>> output(
            Caller caller,
            @PathVariable String id,
            @RequestParam(defaultValue = "0") String offset,
            @RequestParam(defaultValue = "0s") String wait) {
        long from = Numbers.whole("offset", offset, 0, Long.MAX_VALUE);
        return await(caller, id, patience(wait), run -> run.outputBytes() > from)
                .map(run -> download(MediaType.APPLICATION_OCTET_STREAM, "output.txt")
                        .body(pieces(id, RunFiles.OUTPUT, from, run.outputBytes())));
    }

    @GetMapping("/{id}/messages")
    Mono<List<RunMessage>> messages(
            Caller caller, @PathVariable String id, @RequestParam(defaultValue = "0") String from) {
        long first = Numbers.whole("from", from, 0, Integer.MAX_VALUE);
        return database.offload(() -> files.messages(table.get(caller, id).id(), first));
    }

    @GetMapping("/{id}/reports/{report}")
    Mono<ResponseEntity<Flux<byte[]>>> report(Caller caller, @PathVariable String id, @PathVariable String report) {
        return database.offload(() -> table.get(caller, id)).map(run -> {
            Report wanted = Names.parse(Report.class, report, "report");
            if (!run.state().hasEnded()) {
                throw Reason.CONFLICT.because("The run is " + Names.of(run.state()) + ". Its reports come at its end.");
            }
            if (!run.reports().containsKey(wanted.id())) {
                throw Reason.NOT_FOUND.because("The run has no report '" + wanted.id() + "'. "
                        + (run.reports().isEmpty() ? "It ended without any." : "Ask for it in 'reports'."));
            }
            String type = wanted.mediaType();
            return download(
                            MediaType.valueOf(type.startsWith("text/") ? type + ";charset=UTF-8" : type),
                            wanted.fileName())
                    .body(pieces(id, wanted.id(), 0, Long.MAX_VALUE));
        });
    }

    private Mono<RunStatus> submit(Owner owner, RunRequest request, StoredFirmware image, Intake intake) {
        return intake.check(() -> runs.checked(owner, request.forFirmware(image), image.image()))
                .flatMap(checked -> database.offload(
                        () -> runs.queue(owner, checked, image.file().get())));
    }

    private RunStatus own(Caller caller, String id) {
        RunStatus run = table.get(caller, id);
        caller.requireUse(run.owner());
        return run;
    }

    /** The status once the run has ended or is ready, or when patience ends. */
    private Mono<RunStatus> await(Caller caller, String id, Duration patience, Predicate<RunStatus> ready) {
        long deadline = WallClock.nanos() + patience.toNanos();
        return database.offload(() -> table.get(caller, id))
                .filter(run -> run.state().hasEnded() || ready.test(run) || WallClock.nanos() >= deadline)
                .repeatWhenEmpty(polls -> polls.concatMap(poll ->
                        Mono.delay(Duration.ofMillis(Math.min(FIRST_POLL_MILLIS * (poll + 1), LAST_POLL_MILLIS)))));
    }

    /** Reads a piece only when the client has taken the one before. */
    private Flux<byte[]> pieces(String id, String name, long from, long to) {
        AtomicLong offset = new AtomicLong(from);
        return database.offload(() -> offset.get() < to ? files.piece(id, name, offset.get()) : new byte[0])
                .doOnNext(piece -> offset.addAndGet(piece.length))
                .repeat()
                .takeWhile(piece -> piece.length > 0);
    }

    /** Firmware has a say in these files, so a browser must not take one for a page of this service. */
    private static ResponseEntity.BodyBuilder download(MediaType type, String fileName) {
        return ResponseEntity.ok()
                .contentType(type)
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + fileName + "\"");
    }

    private static Duration patience(String wait) {
        Duration asked = Refusal.ifRejected("wait", () -> Durations.parse(wait));
        return asked.compareTo(MAX_WAIT) < 0 ? asked : MAX_WAIT;
    }
}
