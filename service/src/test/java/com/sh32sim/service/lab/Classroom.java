package com.sh32sim.service.lab;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sh32sim.service.Answer;
import com.sh32sim.service.Client;
import com.sh32sim.service.RunningService;
import com.sh32sim.service.Secured;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A new class in a tenant of its own. */
record Classroom(Client instructor, String path, String joinCode) {
    static Classroom in(RunningService service) {
        return of(Secured.newTenant(service).colleague("{'role': 'instructor'}"));
    }

    static Classroom of(Client instructor) {
        Answer created = instructor.post("/classes", "{'name': '嵌入式 101'}");
        return new Classroom(instructor, created.header("Location"), created.string("joinCode"));
    }

    static byte[] json(Object value) {
        return JsonMapper.shared().writeValueAsBytes(value);
    }

    /** Returns the submission's path. */
    static String submit(Client student, String lab, Map<String, ?> submission) {
        return "/submissions/"
                + student.send("POST", lab + "/submissions", json(submission)).string("id");
    }

    /** Submits, and waits for the grade. */
    static JsonNode graded(Client student, String lab, Map<String, ?> submission) {
        return graded(student, submit(student, lab, submission));
    }

    static JsonNode graded(Client caller, String submission) {
        return RunningService.eventually()
                .until(
                        () -> caller.get(submission).json(),
                        now -> now.get("state").asString().equals("graded"));
    }

    /** Comes to the door without a key. */
    Answer knock(Map<String, String> request) {
        return instructor.service().send("POST", "/api/v1/join", json(request));
    }

    Client holderOf(Answer joined) {
        return new Client(instructor.service(), joined.string("token"));
    }

    Client join(String name) {
        return holderOf(knock(Map.of("code", joinCode, "name", name)));
    }

    String idOf(Client student) {
        return student.get(path).string("studentId");
    }

    /** Adds a lab, and returns its path. */
    String lab(Map<String, ?> lab) {
        return "/labs/" + instructor.send("POST", path + "/labs", json(lab)).string("id");
    }

    JsonNode importRoster(String csv) {
        return instructor.send("POST", path + "/roster", csv.getBytes(UTF_8)).json();
    }
}
