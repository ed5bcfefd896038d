package com.sh32sim.service.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sh32sim.service.Answer;
import com.sh32sim.service.Client;
import com.sh32sim.service.RunningService;
import com.sh32sim.service.Secured;
import com.sh32sim.service.SecuredOnBothDatabases;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class EnrolmentTest {
    @SecuredOnBothDatabases
    void aStrangerJoinsByCodeAndComesBackByPersonalCode(RunningService service) {
        Classroom room = Classroom.in(service);
        String typed = " " + room.joinCode().toLowerCase(Locale.ROOT).replace('-', ' ');

        Answer joined = room.knock(Map.of("code", typed, "name", " Student\u00a01\n", "number", "007"));
        Client atSchool = room.holderOf(joined);
        assertThat(joined.json().at("/student/name").asString()).isEqualTo("Student 1");
        assertThat(atSchool.get("/classes").json()).singleElement().satisfies(seen -> {
            assertThat(seen.get("role").asString()).isEqualTo("student");
            assertThat(seen.has("joinCode")).isFalse();
        });
        String id = room.idOf(atSchool);

        room.knock(Map.of("code", typed, "name", "Student 2", "number", "007"))
                .isRefused(409, "conflict", "personal code");
        Client atHome = room.holderOf(room.knock(
                Map.of("code", joined.json().at("/student/personalCode").asString())));
        assertThat(room.idOf(atHome)).isEqualTo(id);
        assertThat(atSchool.get(room.path()).status()).isEqualTo(401);
    }

    @SecuredOnBothDatabases
    void aWholeClassJoinsAtOnce(RunningService service) {
        Classroom room = Classroom.in(service);

        List<CompletableFuture<Answer>> joins = IntStream.range(0, 30)
                .mapToObj(n -> service.postAsync(
                        "/api/v1/join", "{'code': '" + room.joinCode() + "', 'name': 'Student " + n + "'}"))
                .toList();
        assertThat(joins).map(join -> join.join().string("token")).doesNotHaveDuplicates();
        assertThat(room.instructor().get(room.path() + "/students").json()).hasSize(30);
    }

    @SecuredOnBothDatabases
    void aRosterKeepsPlacesAndCanBeImportedAgain(RunningService service) {
        Classroom room = Classroom.in(service);
        JsonNode roster = room.importRoster("学号,姓名\n001,学生一\n002,学生二\n");

        Client first = room.holderOf(
                room.knock(Map.of("code", roster.at("/0/personalCode").asString())));
        Client second =
                room.holderOf(room.knock(Map.of("code", room.joinCode(), "name", "Student 2", "number", "002")));
        assertThat(List.of(room.idOf(first), room.idOf(second))).isEqualTo(roster.findValuesAsString("id"));

        JsonNode again = room.importRoster("Name;Number;Email\nStudent 1;001;one@example.org\nStudent 3;003;\n");
        assertThat(again).map(student -> student.has("personalCode")).containsExactly(false, true);
        JsonNode all = room.instructor().get(room.path() + "/students").json();
        assertThat(all.findValuesAsString("name")).containsExactly("Student 1", "学生二", "Student 3");
        assertThat(all.findValuesAsString("joined")).containsExactly("true", "true", "false");
        assertThat(all.findValues("personalCode")).isEmpty();
    }

    @SecuredOnBothDatabases
    void aNewPersonalCodeShutsOutTheOldKeyAndKeepsTheWork(RunningService service) {
        Classroom room = Classroom.in(service);
        String work = room.lab(Map.of("title", "Lab")) + "/work";
        Client lost = room.join("Student 1");
        lost.send("PATCH", work, "{'files': {'main.c': 'mine'}}").json();

        String code = room.instructor()
                .post(room.path() + "/students/" + room.idOf(lost) + "/code", "")
                .string("personalCode");
        assertThat(lost.get(work).status()).isEqualTo(401);
        room.knock(Map.of("code", room.joinCode(), "name", "Student 1")).isRefused(409, "conflict", "already joined");
        assertThat(room.holderOf(room.knock(Map.of("code", code))).get(work).text())
                .contains("mine");
    }

    @SecuredOnBothDatabases
    void aUserJoinsWithTheirOwnKeyAndIsWatchedOnlyWhileInTheClass(RunningService service) {
        Classroom room = Classroom.in(service);
        Client user = room.instructor().colleague("{'role': 'member', 'user': 'Student 1'}");
        String board = user.instanceOf("blink", "paused");
        String request = "{'code': '" + room.joinCode() + "', 'name': 'Student 1'}";
        user.get(room.path()).isRefused(404, "not-found", "no class");

        JsonNode joined = user.post("/join", request).json();
        assertThat(joined.findValues("token")).isEmpty();
        assertThat(joined.findValues("personalCode")).isEmpty();
        assertThat(user.post("/join", request).json()).isEqualTo(joined);
        assertThat(room.instructor().get(board).status()).isEqualTo(200);

        room.instructor().delete(room.path() + "/students/" + room.idOf(user)).bytes();
        assertThat(room.instructor().get(board).status()).isEqualTo(404);
        assertThat(user.get("/classes").json()).isEmpty();
        user.delete(board).bytes();
    }

    @SecuredOnBothDatabases
    void aClassCanBeClosedRenamedAndDeleted(RunningService service) {
        Classroom room = Classroom.in(service);
        Client student = room.join("Student 1");

        Answer changed =
                room.instructor().send("PATCH", room.path(), "{'name': 'Other', 'open': false, 'newJoinCode': true}");
        assertThat(student.get(room.path()).string("name")).isEqualTo("Other");
        room.knock(Map.of("code", room.joinCode(), "name", "Student 2")).isRefused(404, "not-found", "No class");
        room.knock(Map.of("code", changed.string("joinCode"), "name", "Student 2"))
                .isRefused(403, "forbidden", "closed");

        room.instructor().delete(room.path()).bytes();
        assertThat(room.instructor().get("/classes").json()).isEmpty();
        assertThat(student.get("/classes").status()).isEqualTo(401);
    }

    @Test
    void onlyItsInstructorRunsAClass() {
        Classroom room = Classroom.in(Secured.shared());
        String lab = room.lab(Map.of("title", "Lab"));
        Client student = room.join("Student 1");
        String self = room.path() + "/students/" + room.idOf(student);
        Client otherInstructor = room.instructor().colleague("{'role': 'instructor', 'user': 'Instructor 2'}");
        Client sharingTheUser = room.instructor().colleague("{'role': 'member'}");

        for (String route : List.of(
                "PATCH " + room.path(),
                "DELETE " + room.path(),
                "POST " + room.path() + "/roster",
                "GET " + room.path() + "/students",
                "DELETE " + self,
                "POST " + self + "/code",
                "GET " + room.path() + "/boards",
                "GET " + room.path() + "/grades.csv",
                "POST " + room.path() + "/labs",
                "PATCH " + lab,
                "DELETE " + lab)) {
            String[] parts = route.split(" ", 2);
            assertThat(List.of(student, otherInstructor, sharingTheUser))
                    .as(route)
                    .map(caller -> caller.send(parts[0], parts[1], "").status())
                    .containsExactly(403, 404, 404);
        }
        student.post("/classes", "{'name': 'Mine'}").isRefused(403, "forbidden", "instructor");
        student.get("/lab-templates").isRefused(403, "forbidden", "instructor");
        Secured.newTenant(Secured.shared())
                .post("/join", "{'code': '" + room.joinCode() + "', 'name': 'Student 2'}")
                .isRefused(404, "not-found", "No class");
    }

    @Test
    void wrongCodesAreLimitedForEachAddress() {
        Guesses guesses = new Guesses();
        // Twice the allowance leaves a debt of a minute, which no slow machine pays off meanwhile.
        IntStream.range(0, 2 * Guesses.PER_MINUTE).forEach(guess -> guesses.countWrong("first"));

        assertThatThrownBy(() -> guesses.requireOneLeft("first")).hasMessageContaining("Too many wrong codes");
        guesses.requireOneLeft("second");
    }
}
