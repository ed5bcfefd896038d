package com.sh32sim.service.build;

import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.service.Answer;
import com.sh32sim.service.ServiceTest;
import com.sh32sim.service.TestFirmware;
import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class BuildRoutesTest extends ServiceTest {
    @Test
    void buildsSeveralFilesIntoFirmwareThatRuns() {
        Answer built = build(Map.of(
                "main.c",
                """
                \ufeff#include <stdio.h>\r
                #include "SH32F9001.H"\r
                #include "board.h"\r
                #include "sum.h"\r
                int main(void) {
                    clock_init();
                    console_init();
                    printf("%d %.2f 你好\\n", twice(sum(20, 1)), 1.5);
                    idle_forever();
                }
                """,
                "驱动/sum.h",
                "int sum(int, int);\nint twice(int);\n",
                "驱动/求 和.C",
                "#include <sum.h>\nint sum(int a, int b) { return a + b; }\n",
                "twice.S",
                ".syntax unified\n.global twice\n.thumb_func\ntwice: adds r0, r0\n bx lr\n"));

        assertThat(built.status()).as(built.text()).isEqualTo(201);
        assertThat(built.json().get("messages")).isEmpty();
        String instance = service.instanceOf(built.string("firmwareId"));
        service.post(instance + "/run", "{'for': '50ms'}");
        assertThat(service.get(instance + "/uart/0").text()).isEqualTo("42 1.50 你好\n");
    }

    @Test
    void aBreakpointStopsOnEachLineUnderTheNameThatWasSent() {
        String program = """
                static int twice(int number) {
                    return 2 * number;
                }
                volatile int total;
                int main(void) {
                    total = 3;
                    total = twice(total);
                    total++;
                }
                """;
        String instance = service.instanceOf(build(Map.of("app/主.c", program)).string("firmwareId"));
        List<Integer> inOrderOfExecution = List.of(6, 7, 2, 8);
        inOrderOfExecution.forEach(
                line -> service.post(instance + "/breakpoints", "{'file': 'app/主.c', 'line': " + line + "}")
                        .json());

        for (int line : inOrderOfExecution) {
            assertThat(service.post(instance + "/run", "{'for': '1ms'}").string("stopReason"))
                    .isEqualTo("breakpoint");
            JsonNode source = service.get(instance + "/cpu").json().get("source");
            assertThat(source.get("file").asString() + ":" + source.get("line")).isEqualTo("app/主.c:" + line);
        }
    }

    @Test
    void anErrorHasItsFileLineAndColumnInCharacters() {
        Answer refused = build(Map.of("main.c", "int main(void) {\n\t/* 灯 */ return missing;\n}\n"));

        refused.isRefused(422, "build-failed", "main.c, line 2: 'missing' undeclared");
        assertThat(places(refused)).first().isEqualTo("error main.c:2:17");
        assertThat(problem(refused).get("output").asString()).contains("return missing;");
    }

    @Test
    void anErrorInsideAMacroOfTheSdkIsOnTheUsersLine() {
        Answer refused =
                build(Map.of("main.c", "#include \"board.h\"\nint main(void) { CLOCK_ENABLE(AHBENR, NONE); }"));

        assertThat(places(refused)).containsExactly("error main.c:2:18");
    }

    @Test
    void warningsComeWithTheImage() {
        Answer built = build(Map.of("main.c", "int main(void) {\n    int unused;\n}\n"));

        assertThat(built.status()).isEqualTo(201);
        assertThat(places(built)).containsExactly("warning main.c:2:9");
    }

    @Test
    void theLinkerAndTheAssemblerAreHeardToo() {
        Answer undefined = build(Map.of("app/main.c", "void gone(void);\nint main(void) {\n    gone();\n}\n"));
        undefined.isRefused(422, "build-failed", "undefined reference to `gone'");
        assertThat(places(undefined)).containsExactly("error app/main.c:3:");
        assertThat(problem(undefined).get("output").asString()).doesNotContain("/tmp", "/usr");

        assertThat(places(build(Map.of("start.s", "nop\nfly r0\n")))).containsExactly("error start.s:2:");
        build(Map.of("main.c", "volatile char big[20000];\nint main(void) { return big[0]; }"))
                .isRefused(422, "build-failed", "SRAM");
        build(Map.of("lonely.c", "int lonely;")).isRefused(422, "build-failed", "undefined reference to `main'");
        build(Map.of("only.h", "")).isRefused(422, "build-failed", "undefined reference to `main'");
    }

    @Test
    void aFloodOfWarningsDoesNotHideTheError() {
        String warnings = IntStream.range(0, 1000)
                .mapToObj(n -> "#warning number " + n + "\n")
                .collect(Collectors.joining());
        Answer refused = build(Map.of("main.c", warnings + "#error the cause\n"));

        refused.isRefused(422, "build-failed", "line 1001: #error the cause");
        assertThat(places(refused)).hasSize(101);
    }

    @Test
    void theSameSourcesAreCompiledOnce() {
        Map<String, String> files = Map.of("main.c", "int main(void) { return 7; }");
        String first = build(files).string("firmwareId");
        double compiled = service.metric("sh32sim_builds_seconds_count");

        service.delete("/api/v1/firmware/" + first);
        assertThat(build(files).string("firmwareId")).isEqualTo(first);
        assertThat(service.metric("sh32sim_builds_seconds_count")).isEqualTo(compiled);
        assertThat(service.get("/api/v1/firmware/" + first).status()).isEqualTo(200);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "../main.c",
                "/main.c",
                "a/../b.c",
                "-o.c",
                "@list.c",
                "a'b.c",
                "a\nb.c",
                "a.c/b.c",
                "Makefile",
                "x.ld"
            })
    void unsafeNamesAreRefused(String name) {
        build(Map.of(name, "")).isRefused(400, "bad-request", "cannot be a file's name");
    }

    @Test
    void badRequestsNameTheirCause() {
        service.post("/api/v1/builds", "{}").isRefused(400, "bad-request", "'files' is missing");
        service.post("/api/v1/builds", "{'files': {}}").isRefused(400, "bad-request", "each file's text");
        service.post("/api/v1/builds", "{'files': {'a.c': 1}}").isRefused(400, "bad-request", "must be a string");
        service.post("/api/v1/builds", "{'files': {'a.c': ''}, 'flags': '-O3'}").isRefused(400, "bad-request", "flags");
        build(Map.of("main.c", " ".repeat((1 << 20) + 1))).isRefused(413, "too-large", "1048576");
        build(IntStream.range(0, 65).boxed().collect(Collectors.toMap(n -> n + ".h", n -> "")))
                .isRefused(413, "too-large", "65 files");
    }

    @Test
    void theCompilerAndTheSdkCanBeLookedAt() {
        JsonNode compiler = service.get("/api/v1/compiler").json();

        assertThat(compiler.get("version").asString()).startsWith("arm-none-eabi-gcc");
        assertThat(compiler.get("sdkFiles")).map(JsonNode::asString).contains("board.h", "sh32f9001.ld");
        assertThat(service.get("/api/v1/sdk/board.h").text()).contains("void clock_init(void);");
        service.get("/api/v1/sdk/stdio.h").isRefused(404, "not-found", "board.h");
    }

    @Test
    void everyExampleIsInTheGalleryAndBuildsWithoutAWarning() {
        JsonNode gallery = service.get("/api/v1/examples").json();
        File[] folders = TestFirmware.ROOT.resolve("firmware/examples").toFile().listFiles(File::isDirectory);

        assertThat(gallery)
                .map(example -> example.get("name").asString())
                .containsExactlyInAnyOrderElementsOf(
                        Arrays.stream(folders).map(File::getName).toList());
        assertThat(gallery.findValuesAsString("description")).allMatch(text -> text.matches("[A-Z][^*\\n]+\\."));
        assertThat(gallery.findValues("files").parallelStream()
                        .map(files -> build(files).string("output")))
                .containsOnly("");
    }

    private Answer build(Object files) {
        return service.send("POST", "/api/v1/builds", JsonMapper.shared().writeValueAsBytes(Map.of("files", files)));
    }

    private static JsonNode problem(Answer answer) {
        return JsonMapper.shared().readTree(answer.response().body());
    }

    private static List<String> places(Answer answer) {
        return problem(answer)
                .get("messages")
                .valueStream()
                .map(message -> "%s %s:%s:%s"
                        .formatted(
                                message.get("severity").asString(),
                                message.path("file").asString(""),
                                message.path("line").asString(""),
                                message.path("column").asString("")))
                .toList();
    }
}
