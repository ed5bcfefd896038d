package com.sh32sim.service.lab;

import com.sh32sim.service.firmware.Upload;
import com.sh32sim.service.storage.Database;
import com.sh32sim.service.tenant.Audit;
import com.sh32sim.service.tenant.Caller;
import com.sh32sim.service.web.Intake;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

/** The instructor's list of students. */
@RestController
@RequestMapping(ClassController.PATH + "/{classId}")
final class StudentController {
    private static final int MAX_ROSTER_BYTES = 1 << 20;

    private final Database database;
    private final Enrolment enrolment;
    private final Audit audit;

    StudentController(Database database, Enrolment enrolment, Audit audit) {
        this.database = database;
        this.enrolment = enrolment;
        this.audit = audit;
    }

    @PostMapping("/roster")
    Mono<List<Student.View>> importRoster(
            Caller caller,
            @PathVariable String classId,
            @RequestParam(required = false) @Nullable String charset,
            ServerHttpRequest request) {
        return Upload.read(request, MAX_ROSTER_BYTES)
                .flatMap(file -> database.read(sql ->
                                new Courses(sql).membership(caller, classId).taught())
                        .flatMap(course -> Intake.of(request)
                                .check(() -> Roster.parse(RosterEncoding.decode(file, charset)))
                                .flatMap(roster -> enrol(caller, course, roster))));
    }

    @GetMapping("/students")
    Mono<List<Student.View>> list(Caller caller, @PathVariable String classId) {
        return database.read(sql -> {
            Course course = new Courses(sql).membership(caller, classId).taught();
            return new Students(sql).of(course).stream().map(Student::view).toList();
        });
    }

    @DeleteMapping("/students/{studentId}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Mono<Void> remove(Caller caller, @PathVariable String classId, @PathVariable String studentId) {
        return database.change(sql -> {
            Course course = new Courses(sql).membership(caller, classId).taught();
            new Courses(sql).lock(course);
            enrolment.remove(sql, course, new Students(sql).get(course, studentId));
            audit.record(caller, "student.remove", studentId);
        });
    }

    @PostMapping("/students/{studentId}/code")
    Mono<Student.View> replaceCode(Caller caller, @PathVariable String classId, @PathVariable String studentId) {
        return database.write(sql -> {
            Course course = new Courses(sql).membership(caller, classId).taught();
            audit.record(caller, "student.code", studentId);
            return enrolment.replaceCode(sql, course, studentId);
        });
    }

    private Mono<List<Student.View>> enrol(Caller caller, Course course, List<Person> roster) {
        return database.write(sql -> {
            audit.record(caller, "roster.import", course.id());
            return enrolment.addAll(sql, course, roster);
        });
    }
}
