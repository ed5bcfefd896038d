package com.sh32sim.service.lab;

import static com.sh32sim.service.lab.Classroom.graded;
import static com.sh32sim.service.lab.Classroom.json;
import static com.sh32sim.service.lab.Classroom.submit;
import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.service.Answer;
import com.sh32sim.service.Client;
import com.sh32sim.service.RunningService;
import com.sh32sim.service.Secured;
import com.sh32sim.service.SecuredOnBothDatabases;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class GradingTest {
    private static final String SECRET = "swordfish";
    private static final Map<String, Object> READY =
            Map.of("name", "Ready", "points", 2, "scenario", "steps: [wait-serial: {text: ready, timeout: 50ms}]");

    /** The example "echo" sends the secret back, and then fails. */
    private static final Map<String, Object> HIDDEN = Map.of(
            "name",
            "Answers " + SECRET,
            "points",
            3,
            "hidden",
            true,
            "scenario",
            Map.of(
                    "steps",
                    List.of(
                            Map.of("write-serial", SECRET),
                            Map.of("wait-serial", Map.of("text", SECRET + "!", "timeout", "50ms")))));

    private static final Map<String, Object> LAB =
            Map.of("title", "Echo", "acceptsImages", true, "scenarios", List.of(READY, HIDDEN));
    private static final Map<String, String> ECHO = Map.of("firmwareId", "echo");

    @Test
    void eachShippedSolutionGetsFullMarksAndItsStarterFewer() {
        Classroom room = Classroom.in(Secured.shared());
        Client student = room.join("Student 1");
        Client solver = room.join("Student 2");
        JsonNode templates = room.instructor().get("/lab-templates").json();
        record Attempt(JsonNode template, String lab, String starter, String solution) {}

        // All are handed in first, to be graded side by side.
        List<Attempt> attempts = templates
                .valueStream()
                .map(template -> {
                    String lab = room.lab(Map.of("template", template.get("name")));
                    return new Attempt(
                            template,
                            lab,
                            submit(student, lab, Map.of()),
                            submit(solver, lab, Map.of("files", template.get("solution"))));
                })
                .toList();

        assertThat(attempts).hasSize(5).allSatisfy(attempt -> {
            JsonNode template = attempt.template();
            JsonNode starter = graded(student, attempt.starter());
            JsonNode solved = graded(room.instructor(), attempt.solution());

            assertThat(solved.get("results").findValuesAsString("failure")).isEmpty();
            assertThat(solved.get("points").asInt())
                    .isEqualTo(solved.get("maxPoints").asInt())
                    .isEqualTo(10);
            assertThat(starter.get("points").asInt()).isLessThan(3);
            assertThat(student.get(attempt.lab()).json().get("starter")).isEqualTo(template.get("starter"));
            assertThat(student.send("POST", "/builds", json(Map.of("files", template.get("starter"))))
                            .string("output"))
                    .isEmpty();
        });
    }

    @SecuredOnBothDatabases
    void aHiddenScenarioShowsAStudentOnlyItsPoints(RunningService service) {
        Classroom room = Classroom.in(service);
        String lab = room.lab(LAB);
        Client student = room.join("Student 1");
        JsonNode result = graded(student, lab, ECHO);
        String submission = "/submissions/" + result.get("id").asString();

        assertThat(result.get("results").findValuesAsString("state")).containsExactly("passed", "failed");
        assertThat(result.get("points").asInt()).isEqualTo(2);
        assertThat(student.get(lab).number("maxPoints")).isEqualTo(5);
        Stream.of(lab, room.path() + "/labs", lab + "/submissions", submission, room.path() + "/grades")
                .forEach(path -> assertThat(student.get(path).text()).as(path).doesNotContain(SECRET));

        JsonNode mark = room.instructor().get(submission).json().at("/results/1");
        String run = "/runs/" + mark.get("runId").asString();
        assertThat(mark.get("failure").asString()).contains(SECRET);
        assertThat(room.instructor().get(run).status()).isEqualTo(200);
        for (Client member : List.of(student, room.instructor().colleague("{'role': 'member'}"))) {
            assertThat(member.get(run).status()).isEqualTo(404);
            assertThat(member.get("/runs").json()).isEmpty();
        }
    }

    @SecuredOnBothDatabases
    void studentsSeeNothingOfEachOtherAndTheInstructorSeesAll(RunningService service) {
        Classroom room = Classroom.in(service);
        String lab = room.lab(LAB);
        Client first = room.join("Student 1");
        Client second = room.join("Student 2");
        String ofFirst = "?student=" + room.idOf(first);
        first.send("PATCH", lab + "/work", "{'files': {'main.c': 'private'}}").json();
        String submission = "/submissions/" + graded(first, lab, ECHO).get("id").asString();

        for (String path : List.of(lab + "/work" + ofFirst, lab + "/submissions" + ofFirst, submission)) {
            assertThat(second.get(path).status()).as(path).isEqualTo(404);
            assertThat(room.instructor().get(path).json()).as(path).isNotEmpty();
        }
        assertThat(first.get(lab + "/work").text()).contains("private");
        assertThat(second.get(lab + "/work").json().get("files"))
                .isEqualTo(second.get(lab).json().get("starter"));
        assertThat(second.get(lab + "/submissions").json()).isEmpty();
        assertThat(second.get(room.path() + "/grades").json().findValuesAsString("name"))
                .containsExactly("Student 2");
    }

    @SecuredOnBothDatabases
    void theInstructorWatchesAndForksABoardOfTheGrid(RunningService service) {
        Classroom room = Classroom.in(service);
        String work = room.lab(LAB) + "/work";
        Client student = room.join("Student 1");
        Client other = room.join("Student 2");
        List<String> boards = Stream.of("hello", "echo", "blink")
                .map(name -> student.instanceOf(name, "paused"))
                .toList();
        student.post(boards.get(1) + "/run", "{'for': '10ms'}");
        String naming = "{'instanceId': '" + student.get(boards.get(1)).string("id") + "'}";
        student.send("PATCH", work, naming).json();
        other.send("PATCH", work, naming).isRefused(404, "not-found", "no instance");

        JsonNode grid = room.instructor().get(room.path() + "/boards").json();
        assertThat(grid)
                .map(entry -> entry.at("/status/firmwareId").asString("none"))
                .containsExactly("echo", "none");
        String watched = "/instances/" + grid.at("/0/instanceId").asString();
        assertThat(room.instructor().get(watched + "/uart/0").text()).isEqualTo("ready\n");
        String checkpoint = room.instructor().post(watched + "/checkpoints", "").string("id");
        Answer fork = room.instructor().post("/instances", "{'checkpointId': '" + checkpoint + "'}");
        assertThat(fork.number("timeNs")).isEqualTo(student.get(watched).number("timeNs"));

        room.instructor().delete(fork.header("Location")).bytes();
        boards.forEach(student::delete);
    }

    @SecuredOnBothDatabases
    void gradesKeepTheBestOnTimeApartFromTheBestLate(RunningService service) {
        Classroom room = Classroom.in(service);
        String lab = room.lab(LAB);
        Client student = room.join("=1+1");
        room.importRoster("姓名,学号\n学生二,007\n");
        JsonNode onTime = graded(student, lab, Map.of("firmwareId", "blink"));
        assertThat(onTime.at("/results/0/failure").asString())
                .startsWith("Step 1")
                .contains("ready")
                .doesNotContain("sh32sim:", "Ran for", "FAILED");

        room.instructor()
                .send("PATCH", lab, json(Map.of("due", onTime.get("submittedAt"))))
                .json();
        assertThat(graded(student, lab, ECHO).get("late").asBoolean()).isTrue();
        assertThat(room.instructor().get(room.path() + "/grades.csv").text()).isEqualTo("""
                \ufeffName,Student number,Email,Echo (out of 5),Echo (late),Total\r
                学生二,"007\t",,,,0\r
                '=1+1,,,0,2,0\r
                """);

        room.instructor().send("PATCH", lab, "{'due': null}").json();
        graded(student, lab, Map.of("firmwareId", "blink"));
        assertThat(student.get(lab + "/submissions").json().findValuesAsString("late"))
                .containsOnly("false");
        assertThat(student.get(room.path() + "/grades")
                        .json()
                        .at("/students/0/total")
                        .asInt())
                .isEqualTo(2);
    }

    @SecuredOnBothDatabases
    void changingTheScenariosGradesEverythingAgain(RunningService service) {
        Classroom room = Classroom.in(service);
        String lab = room.lab(LAB);
        Client student = room.join("Student 1");
        String submission =
                "/submissions/" + graded(student, lab, ECHO).get("id").asString();

        room.instructor()
                .send("PATCH", lab, json(Map.of("scenarios", List.of(READY, READY, READY))))
                .json();
        assertThat(graded(student, submission).get("points").asInt()).isEqualTo(6);

        room.instructor().delete(lab).bytes();
        student.get(submission).isRefused(404, "not-found", "no submission");
    }

    @Test
    void firmwareThatQuitsAtOnceOrLacksAFunctionEarnsNothing() {
        Classroom room = Classroom.in(Secured.shared());
        Map<String, String> reaching = Map.of("name", "Reaches it", "scenario", "steps: [run-to: handle_command]");
        String lab = room.lab(Map.of("title", "Lab", "scenarios", List.of(reaching, READY)));
        // Semihosting's SYS_EXIT, with the reason that stands for success.
        String quitting = "int main(void) { asm(\"mov r0, #0x18; ldr r1, =0x20026; bkpt 0xAB\"); }";

        JsonNode result = graded(room.join("Student 1"), lab, Map.of("files", Map.of("main.c", quitting)));
        assertThat(result.get("results").findValuesAsString("state")).containsExactly("failed", "failed");
        assertThat(result.at("/results/0/failure").asString()).contains("handle_command");
    }

    @Test
    void aSubmissionWaitsOutAFullQueueAndARestart(@TempDir Path data) {
        Client student;
        Client instructor;
        String submission;
        String personalCode;
        try (RunningService before = Secured.start("--sh32sim.data-dir=" + data)) {
            Classroom room = Classroom.in(before);
            instructor = room.instructor().withQuotas("{'queuedRuns': 0}");
            student = room.join("Student 1");
            personalCode =
                    room.importRoster("name\nStudent 2").at("/0/personalCode").asString();
            String submissions = room.lab(LAB) + "/submissions";
            submission = student.send("POST", submissions, json(ECHO)).header("Location");
            student.send("POST", submissions, json(ECHO)).isRefused(409, "conflict", "still being graded");
        }
        try (RunningService after = Secured.start("--sh32sim.data-dir=" + data)) {
            assertThat(student.at(after).get(submission).string("state")).isEqualTo("grading");
            instructor.at(after).withQuotas("{'queuedRuns': 1}");
            assertThat(graded(student.at(after), submission).get("points").asInt())
                    .isEqualTo(2);

            // Guessing is tried here because it shuts this address out of the service for a while.
            RunningService.eventually()
                    .until(() -> after.post("/api/v1/join", "{'code': 'AAAA-AAAA'}"), answer -> answer.status() != 404)
                    .isRefused(429, "guess-limit", "wrong codes");
            assertThat(after.post("/api/v1/join", "{'code': '" + personalCode + "'}")
                            .string("token"))
                    .isNotEmpty();
        }
    }

    @Test
    void badLabsAndSubmissionsNameTheirCause() {
        Classroom room = Classroom.in(Secured.shared());
        Client instructor = room.instructor();
        String labs = room.path() + "/labs";
        instructor.post(labs, "{}").isRefused(400, "bad-request", "'title' is missing");
        instructor.post(labs, "{'template': 'can'}").isRefused(400, "bad-request", "gpio, uart");
        instructor.post(labs, "{'title': 'A', 'due': '2030-05-01'}").isRefused(400, "bad-request", "with its zone");
        instructor.post(labs, "{'title': 'A', 'board': 'hse: 9V'}").isRefused(400, "bad-request", "board: Line 1");
        instructor
                .post(labs, "{'title': 'A', 'scenarios': [{'name': 'B', 'scenario': 'steps: [dellay: 1ms]'}]}")
                .isRefused(400, "bad-scenario", "The scenario 'B'");
        assertThat(instructor.get(labs).json()).isEmpty();

        String submissions = room.lab(Map.of("title", "Sources only")) + "/submissions";
        Client student = room.join("Student 1");
        student.post(submissions, "{'firmwareId': 'echo'}").isRefused(400, "bad-request", "not an image");
        student.post(submissions, "{'files': {'main.c': 'int main('}}")
                .isRefused(422, "build-failed", "main.c, line 1");
        instructor.post(submissions, "{}").isRefused(409, "conflict", "have not joined");
        instructor.withQuotas("{'storedBytes': 1000}");
        student.post(submissions, "{}").isRefused(429, "quota-exceeded", "stored");
        assertThat(student.get(submissions).json()).isEmpty();
    }

    @Test
    void theSingleUserTeachesAndTriesTheLab() {
        RunningService service = RunningService.shared();
        Answer created = service.post("/api/v1/classes", "{'name': 'Try-out'}");
        String lab = service.send("POST", created.header("Location") + "/labs", json(LAB))
                .header("Location");
        service.post("/api/v1/join", "{'code': '" + created.string("joinCode") + "', 'name': 'Student 1'}")
                .json();

        String submission =
                service.send("POST", lab + "/submissions", json(ECHO)).header("Location");
        RunningService.eventually().until(() -> service.get(submission).number("points") == 2);
        service.delete(created.header("Location")).bytes();
    }
}
