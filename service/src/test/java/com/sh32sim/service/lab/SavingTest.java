package com.sh32sim.service.lab;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.service.Answer;
import com.sh32sim.service.Client;
import com.sh32sim.service.RunningService;
import com.sh32sim.service.Secured;
import com.sh32sim.service.SecuredOnBothDatabases;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** What a save of a lab or of a student's work keeps, and what it is refused for. */
class SavingTest {
    @SecuredOnBothDatabases
    void aTabThatIsBehindCannotOverwriteTheWork(RunningService service) {
        Classroom room = Classroom.in(service);
        String work = room.lab(Map.of("title", "Lab")) + "/work";
        Client student = room.join("Student 1");
        String starter = student.get(work).header("ETag");

        String first =
                patch(student, work, starter, "{'files': {'main.c': 'first'}}").header("ETag");
        patch(student, work, starter, "{'files': {'main.c': 'second'}}")
                .isRefused(412, "precondition-failed", "The work has changed");

        assertThat(student.get(work).text()).contains("first");
        assertThat(patch(student, work, starter, "{'files': {'main.c': 'first'}}")
                        .header("ETag"))
                .as("the same save again")
                .isEqualTo(first);
        assertThat(student.send("PATCH", work, "{}").header("ETag")).isEqualTo(first);
        assertThat(patch(student, work, "\"other\", W/" + first, "{'files': {'main.c': 'third'}}")
                        .text())
                .contains("third");
        assertThat(patch(student, work, "*", "{'files': {'main.c': 'fourth'}}").text())
                .contains("fourth");
    }

    @Test
    void aTabThatIsBehindCannotOverwriteTheLab() {
        Classroom room = Classroom.in(Secured.shared());
        String lab = room.lab(Map.of("title", "Lab", "due", "2030-05-01T23:59:00+08:00"));
        String original = room.instructor().get(lab).header("ETag");

        String changed = patch(
                        room.instructor(), lab, original, "{'task': 'first', 'due': '2031-05-01T23:59:00+08:00'}")
                .header("ETag");
        patch(room.instructor(), lab, original, "{'task': 'second'}")
                .isRefused(412, "precondition-failed", "The lab has changed");

        assertThat(patch(room.instructor(), lab, changed, "{'title': 'New'}").string("task"))
                .isEqualTo("first");
    }

    @Test
    void aNullListOrMapIsOneLeftOutAndAnEmptyListIsAValue() {
        Classroom room = Classroom.in(Secured.shared());
        Answer created = room.instructor()
                .post(room.path() + "/labs", "{'template': 'gpio', 'starter': null, 'scenarios': null}");
        String lab = created.header("Location");

        JsonNode kept = room.instructor()
                .send("PATCH", lab, "{'starter': null, 'scenarios': null}")
                .json();

        assertThat(kept).isEqualTo(created.json());
        assertThat(kept.get("scenarios")).hasSize(4);
        assertThat(room.instructor().send("PATCH", lab, "{'scenarios': []}").number("maxPoints"))
                .isZero();
    }

    @Test
    void changesToOneLabAtOnceAreAllKept() {
        Classroom room = Classroom.in(Secured.shared());
        String lab = room.lab(Map.of("template", "gpio"));

        List<Thread> editors = Stream.of(
                        "{'title': 'New'}", "{'task': 'Do it'}", "{'acceptsImages': true}", "{'scenarios': []}")
                .map(change -> new Thread(() -> room.instructor().send("PATCH", lab, change)))
                .toList();
        editors.forEach(Thread::start);
        RunningService.eventually().until(() -> editors.stream().noneMatch(Thread::isAlive));

        Answer now = room.instructor().get(lab);
        assertThat(Stream.of("title", "task", "acceptsImages", "maxPoints").map(now::string))
                .containsExactly("New", "Do it", "true", "0");
    }

    @Test
    void aScenarioMayUseOnlyTheDevicesOfItsBoard() {
        Classroom room = Classroom.in(Secured.shared());
        Client instructor = room.instructor();
        String lab = room.lab(Map.of("template", "gpio"));
        String scenarios = "{'scenarios': [{'name': 'Press', 'scenario': '%s'}]}";
        String steps = "steps: [run-to: not_yet_written, set-control: {device: buton, control: pressed, value: true}]";

        instructor
                .send("PATCH", lab, scenarios.formatted(steps))
                .isRefused(400, "bad-scenario", "'Press': Line 1: set-control: The board has no device");
        instructor.send("PATCH", lab, "{'board': null}").isRefused(400, "bad-scenario", "The board has no device");
        instructor
                .post(room.path() + "/labs", "{'template': 'gpio', 'board': 'devices: [{type: led, pin: PC0}]'}")
                .isRefused(400, "bad-scenario", "The board has no device");
        assertThat(instructor.get(lab).number("maxPoints")).isEqualTo(10);

        String withOwnBoard = "{board: {devices: [{name: buton, type: button, pin: PA0}]}, " + steps + "}";
        assertThat(instructor
                        .send("PATCH", lab, scenarios.formatted(withOwnBoard))
                        .number("maxPoints"))
                .isEqualTo(1);
    }

    private static Answer patch(Client caller, String path, String ifMatch, String json) {
        byte[] body = json.replace('\'', '"').getBytes(UTF_8);
        return caller.service()
                .send(
                        "PATCH",
                        "/api/v1" + path,
                        body,
                        "Authorization",
                        "Bearer " + caller.token(),
                        "If-Match",
                        ifMatch);
    }
}
