package com.sh32sim.service.lab;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.sh32sim.service.build.Sources;
import com.sh32sim.service.instance.Instances;
import com.sh32sim.service.instance.Status;
import com.sh32sim.service.lab.Works.Activity;
import com.sh32sim.service.lab.Works.Work;
import com.sh32sim.service.quota.Quota;
import com.sh32sim.service.quota.Quotas;
import com.sh32sim.service.storage.Database;
import com.sh32sim.service.tenant.Caller;
import com.sh32sim.service.web.Fields;
import com.sh32sim.service.web.Refusal.Reason;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

/** What students are working on, as they save it and as their instructor looks in. */
@RestController
@RequestMapping("/api/v1")
final class WorkController {
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record StudentBoard(
            Student.View student,
            @Nullable String labId,
            @Nullable OffsetDateTime savedAt,
            @Nullable String instanceId,
            @Nullable Status status) {}

    private final Database database;
    private final Quotas quotas;
    private final Instances instances;

    WorkController(Database database, Quotas quotas, Instances instances) {
        this.database = database;
        this.quotas = quotas;
        this.instances = instances;
    }

    @GetMapping("/labs/{labId}/work")
    Mono<ResponseEntity<Work>> get(
            Caller caller, @PathVariable String labId, @RequestParam(required = false) @Nullable String student) {
        return database.read(sql -> {
            Lab lab = new Labs(sql).get(caller, labId);
            Membership membership = lab.membership();
            String whose = student == null ? membership.studentId() : new Students(sql).seenBy(membership, student);
            return tagged(whose == null ? Work.untouched(lab) : new Works(sql).get(lab, whose));
        });
    }

    @PatchMapping("/labs/{labId}/work")
    Mono<ResponseEntity<Work>> save(Caller caller, @PathVariable String labId, ServerHttpRequest request) {
        return Sources.body(request)
                .flatMap(body -> database.write(sql -> tagged(save(sql, caller, labId, body, request))));
    }

    @GetMapping("/classes/{classId}/boards")
    Mono<List<StudentBoard>> boards(Caller caller, @PathVariable String classId) {
        return database.read(sql -> {
            Course course = new Courses(sql).membership(caller, classId).taught();
            Map<String, Activity> latest = new Works(sql).latestIn(course);
            return new Students(sql)
                    .of(course).stream()
                            .map(student -> boardOf(course, student, latest.get(student.id())))
                            .toList();
        });
    }

    private Work save(JdbcClient sql, Caller caller, String labId, Fields body, ServerHttpRequest request) {
        Lab lab = new Labs(sql).locked(caller, labId);
        String self = lab.membership().self();
        body.allowOnly("files", "instanceId");
        Sources files =
                body.value("files").map(value -> Sources.parse("files", value)).orElse(null);
        String instanceId = body.text("instanceId").orElse(null);
        if (instanceId != null
                && instances.ownedBy(caller.owner()).stream().map(Status::id).noneMatch(instanceId::equals)) {
            throw Reason.NOT_FOUND.because("You have no instance '" + instanceId + "'.");
        }
        Works works = new Works(sql);
        Sources saved = works.get(lab, self).files();
        // A save whose answer was lost can be sent again.
        if (!saved.equals(files)) {
            Version.of(saved).requireMatch(request, "work");
        }
        if (files != null) {
            int growth = files.json().length - saved.json().length;
            if (growth > 0) {
                quotas.requireRoom(lab.tenantId(), Quota.STORED_BYTES, growth);
            }
        }
        works.save(lab, self, files, instanceId);
        return works.get(lab, self);
    }

    private static ResponseEntity<Work> tagged(Work work) {
        return Version.of(work.files()).tagging(work);
    }

    /** Of several boards, it shows the one that the student's work names. */
    private StudentBoard boardOf(Course course, Student student, @Nullable Activity last) {
        List<Status> alive = student.userId() == null ? List.of() : instances.ownedBy(course.user(student.userId()));
        Status status = alive.stream()
                .max(Comparator.comparing(board -> last != null && board.id().equals(last.instanceId())))
                .orElse(null);
        return new StudentBoard(
                student.view(),
                last == null ? null : last.labId(),
                last == null ? null : last.savedAt(),
                status == null ? null : status.id(),
                status);
    }
}
