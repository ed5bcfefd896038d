package com.sh32sim.service.lab;

import com.sh32sim.service.build.Builds;
import com.sh32sim.service.build.Sources;
import com.sh32sim.service.firmware.FirmwareStore;
import com.sh32sim.service.quota.Quota;
import com.sh32sim.service.quota.Quotas;
import com.sh32sim.service.storage.Database;
import com.sh32sim.service.tenant.Caller;
import com.sh32sim.service.web.Fields;
import com.sh32sim.service.web.Ids;
import com.sh32sim.service.web.Intake;
import com.sh32sim.service.web.Refusal;
import com.sh32sim.service.web.Refusal.Reason;
import java.net.URI;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

@RestController
@RequestMapping("/api/v1")
final class SubmissionController {
    private static final int MAX_IMAGE_BYTES = 4 << 20;

    private final Database database;
    private final Builds builds;
    private final FirmwareStore firmware;
    private final Quotas quotas;
    private final Grader grader;

    SubmissionController(Database database, Builds builds, FirmwareStore firmware, Quotas quotas, Grader grader) {
        this.database = database;
        this.builds = builds;
        this.firmware = firmware;
        this.quotas = quotas;
        this.grader = grader;
    }

    @PostMapping("/labs/{labId}/submissions")
    Mono<ResponseEntity<Submission>> submit(Caller caller, @PathVariable String labId, ServerHttpRequest request) {
        return Sources.body(request)
                .flatMap(body -> database.read(sql -> prepare(sql, caller, labId, body, Intake.of(request))))
                .flatMap(rest -> rest)
                .map(submission -> ResponseEntity.created(URI.create("/api/v1/submissions/" + submission.id()))
                        .body(submission));
    }

    @GetMapping("/labs/{labId}/submissions")
    Mono<List<Submission>> list(
            Caller caller, @PathVariable String labId, @RequestParam(required = false) @Nullable String student) {
        return database.read(sql -> {
            Lab lab = new Labs(sql).get(caller, labId);
            Membership membership = lab.membership();
            String unnamed = membership.teaches() ? null : membership.studentId();
            return new Submissions(sql)
                    .to(lab, student == null ? unnamed : new Students(sql).seenBy(membership, student));
        });
    }

    @GetMapping("/submissions/{submissionId}")
    Mono<Submission> get(Caller caller, @PathVariable String submissionId) {
        return database.read(sql -> new Submissions(sql).get(caller, submissionId));
    }

    /** Checks a submission, and returns what is left to do once the database's thread has been given back. */
    private Mono<Submission> prepare(JdbcClient sql, Caller caller, String labId, Fields body, Intake intake) {
        Lab lab = new Labs(sql).get(caller, labId);
        // The time is taken now, as waiting for the compiler must not make anyone late.
        var entry = new Submissions.Entry(Ids.next(), labId, lab.membership().self(), Database.now());
        body.allowOnly("files", "firmwareId");
        new Submissions(sql).requireTurn(lab, entry.studentId());
        if (body.value("firmwareId").isPresent()) {
            return store(caller, entry, null, uploadedImage(caller, lab, body));
        }
        Sources files = body.value("files")
                .map(value -> Sources.parse("files", value))
                .orElseGet(() -> new Works(sql).get(lab, entry.studentId()).files());
        // The compiler's queue has a budget of its own.
        intake.endTurn();
        return builds.build(caller.owner(), files).flatMap(built -> store(caller, entry, files, built.image()));
    }

    private byte[] uploadedImage(Caller caller, Lab lab, Fields body) {
        if (!lab.content().acceptsImages()) {
            throw Refusal.badRequest("This lab takes sources as 'files', not an image.");
        }
        if (body.value("files").isPresent()) {
            throw Refusal.badRequest("Give 'files' or 'firmwareId', not both.");
        }
        return firmware.open(caller, body.requiredText("firmwareId")).file().get();
    }

    private Mono<Submission> store(Caller caller, Submissions.Entry entry, @Nullable Sources files, byte[] image) {
        if (image.length > MAX_IMAGE_BYTES) {
            throw Reason.TOO_LARGE.because(
                    "A submission's image can have " + (MAX_IMAGE_BYTES >> 20) + " MiB at most.");
        }
        return database.write(sql -> {
            Lab lab = new Labs(sql).locked(caller, entry.labId());
            Submissions submissions = new Submissions(sql);
            submissions.requireTurn(lab, entry.studentId());
            byte[] json = files == null ? null : files.json();
            quotas.requireRoom(lab.tenantId(), Quota.STORED_BYTES, image.length + (json == null ? 0L : json.length));
            submissions.insert(entry, json, image);
            new Works(sql).save(lab, entry.studentId(), files, null);
            new Marks(sql).open(lab);
            database.afterCommit(grader::wake);
            return submissions.get(caller, entry.id());
        });
    }
}
