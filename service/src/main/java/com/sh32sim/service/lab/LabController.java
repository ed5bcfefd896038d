package com.sh32sim.service.lab;

import com.sh32sim.service.build.Sources;
import com.sh32sim.service.quota.Quota;
import com.sh32sim.service.quota.Quotas;
import com.sh32sim.service.storage.Database;
import com.sh32sim.service.tenant.Audit;
import com.sh32sim.service.tenant.Caller;
import com.sh32sim.service.tenant.Role;
import com.sh32sim.service.web.Ids;
import com.sh32sim.service.web.Intake;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

@RestController
@RequestMapping("/api/v1")
final class LabController {
    private final Database database;
    private final Quotas quotas;
    private final Grader grader;
    private final Audit audit;

    LabController(Database database, Quotas quotas, Grader grader, Audit audit) {
        this.database = database;
        this.quotas = quotas;
        this.grader = grader;
        this.audit = audit;
    }

    @GetMapping("/lab-templates")
    Mono<List<Template>> templates(Caller caller) {
        caller.require(Role.INSTRUCTOR);
        return Mono.fromSupplier(
                        () -> Template.NAMES.stream().map(Template::named).toList())
                .subscribeOn(Schedulers.boundedElastic());
    }

    @PostMapping("/classes/{classId}/labs")
    Mono<ResponseEntity<Lab.View>> create(Caller caller, @PathVariable String classId, ServerHttpRequest request) {
        return Sources.body(request)
                .flatMap(body -> database.read(sql ->
                                new Courses(sql).membership(caller, classId).taught())
                        .then(Intake.of(request).check(() -> LabContent.of(body))))
                .flatMap(content ->
                        database.write(sql -> create(sql, new Courses(sql).membership(caller, classId), content)))
                .map(lab -> ResponseEntity.created(URI.create("/api/v1/labs/" + lab.id()))
                        .body(lab.view()));
    }

    @GetMapping("/classes/{classId}/labs")
    Mono<List<Lab.View>> list(Caller caller, @PathVariable String classId) {
        return database.read(sql -> new Labs(sql)
                .of(new Courses(sql).membership(caller, classId)).stream()
                        .map(Lab::view)
                        .toList());
    }

    @GetMapping("/labs/{labId}")
    Mono<ResponseEntity<Lab.View>> get(Caller caller, @PathVariable String labId) {
        return database.read(sql -> tagged(new Labs(sql).get(caller, labId)));
    }

    @PatchMapping("/labs/{labId}")
    Mono<ResponseEntity<Lab.View>> change(Caller caller, @PathVariable String labId, ServerHttpRequest request) {
        return Sources.body(request)
                .flatMap(body -> database.read(sql -> editable(sql, caller, labId, request))
                        .flatMap(old -> Intake.of(request)
                                .check(() -> old.changedBy(body))
                                .flatMap(content -> database.write(sql -> replace(sql, caller, labId, old, content)
                                        .orElse(null))))
                        .repeatWhenEmpty(Function.identity()))
                .map(LabController::tagged);
    }

    @DeleteMapping("/labs/{labId}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Mono<Void> delete(Caller caller, @PathVariable String labId) {
        return database.change(sql -> {
            Labs labs = new Labs(sql);
            Lab lab = labs.get(caller, labId);
            lab.membership().taught();
            labs.delete(lab);
            audit.record(caller, "lab.delete", labId);
        });
    }

    private static ResponseEntity<Lab.View> tagged(Lab lab) {
        Lab.View view = lab.view();
        return Version.of(view).tagging(view);
    }

    private static LabContent editable(JdbcClient sql, Caller caller, String labId, ServerHttpRequest request) {
        Lab lab = new Labs(sql).get(caller, labId);
        lab.membership().taught();
        Version.of(lab.view()).requireMatch(request, "lab");
        return lab.content();
    }

    /** A change is checked outside any transaction. Empty if another was saved meanwhile, on which it must be redone. */
    private Optional<Lab> replace(JdbcClient sql, Caller caller, String labId, LabContent old, LabContent content) {
        Labs labs = new Labs(sql);
        Lab stored = labs.locked(caller, labId);
        if (!stored.content().equals(old)) {
            return Optional.empty();
        }
        Lab lab = new Lab(labId, stored.membership(), content);
        int growth = content.json().length - old.json().length;
        if (growth > 0) {
            quotas.requireRoom(lab.tenantId(), Quota.STORED_BYTES, growth);
        }
        labs.update(lab);
        if (!content.gradesAs(old)) {
            new Marks(sql).reopenAll(lab);
            database.afterCommit(grader::wake);
        }
        return Optional.of(lab);
    }

    private Lab create(JdbcClient sql, Membership membership, LabContent content) {
        Course course = membership.taught();
        Lab lab = new Lab(Ids.next(), membership, content);
        new Courses(sql).lock(course);
        quotas.requireRoom(course.tenantId(), Quota.STORED_BYTES, lab.content().json().length);
        new Labs(sql).insert(lab);
        return lab;
    }
}
