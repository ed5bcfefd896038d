package com.sh32sim.service.lab;

import com.sh32sim.service.storage.Database;
import com.sh32sim.service.tenant.Audit;
import com.sh32sim.service.tenant.Caller;
import com.sh32sim.service.tenant.Role;
import com.sh32sim.service.tenant.Users;
import com.sh32sim.service.web.Bodies;
import com.sh32sim.service.web.Ids;
import com.sh32sim.service.web.Refusal.Reason;
import java.net.URI;
import java.util.List;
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

@RestController
@RequestMapping(ClassController.PATH)
final class ClassController {
    static final String PATH = "/api/v1/classes";

    private static final int MAX_PER_TENANT = 1000;

    private final Database database;
    private final Enrolment enrolment;
    private final Users users;
    private final Audit audit;

    ClassController(Database database, Enrolment enrolment, Users users, Audit audit) {
        this.database = database;
        this.enrolment = enrolment;
        this.users = users;
        this.audit = audit;
    }

    @PostMapping
    Mono<ResponseEntity<Membership.View>> create(Caller caller, ServerHttpRequest request) {
        caller.require(Role.INSTRUCTOR);
        return Bodies.fields(request)
                .flatMap(body -> {
                    body.allowOnly("name");
                    String name = Labels.required(body, "name");
                    return database.write(sql -> create(sql, caller, name));
                })
                .map(view -> ResponseEntity.created(URI.create(PATH + "/" + view.id()))
                        .body(view));
    }

    @GetMapping
    Mono<List<Membership.View>> list(Caller caller) {
        return database.read(sql -> new Courses(sql)
                .memberships(caller).stream().map(Membership::view).toList());
    }

    @GetMapping("/{classId}")
    Mono<Membership.View> get(Caller caller, @PathVariable String classId) {
        return database.read(sql -> new Courses(sql).membership(caller, classId).view());
    }

    @PatchMapping("/{classId}")
    Mono<Membership.View> change(Caller caller, @PathVariable String classId, ServerHttpRequest request) {
        return Bodies.fields(request)
                .flatMap(body -> database.write(sql -> {
                    Courses courses = new Courses(sql);
                    Course course = courses.membership(caller, classId).taught();
                    body.allowOnly("name", "open", "newJoinCode");
                    courses.update(
                            classId,
                            body.mentions("name") ? Labels.required(body, "name") : course.name(),
                            body.flag("newJoinCode").orElse(false) ? Codes.newJoinCode() : course.joinCode(),
                            body.flag("open").orElse(course.isOpen()));
                    return courses.membership(caller, classId).view();
                }));
    }

    @DeleteMapping("/{classId}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Mono<Void> delete(Caller caller, @PathVariable String classId) {
        return database.change(sql -> {
            Courses courses = new Courses(sql);
            Course course = courses.membership(caller, classId).taught();
            courses.lock(course);
            new Students(sql).of(course).forEach(student -> enrolment.remove(sql, course, student));
            users.release(course.instructor(), course.grader());
            courses.delete(course);
            audit.record(caller, "class.delete", classId);
        });
    }

    private Membership.View create(JdbcClient sql, Caller caller, String name) {
        Courses courses = new Courses(sql);
        if (courses.countOf(caller.tenantId()) >= MAX_PER_TENANT) {
            throw Reason.CLASS_LIMIT.because(
                    "There are " + MAX_PER_TENANT + " classes, which is the limit. Delete one.");
        }
        String id = Ids.next();
        String grader =
                users.createStudent(caller.owner(), "Grader of class " + id).userId();
        Course course = new Course(id, caller.tenantId(), caller.userId(), grader, name, Codes.newJoinCode(), true);
        courses.insert(course);
        audit.record(caller, "class.create", id);
        return new Membership(course, true, null).view();
    }
}
