package com.sh32sim.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * Gives each key and parameter of the OpenAPI file values that it was not meant for. The answer may be a success or a
 * refusal of the value, which {@link Answer} holds to the contract, but not a failure of the service.
 */
class OddValuesTest {
    private static final String MARK = "the odd value";
    private static final List<String> TEXTS = List.of(
            "",
            " ",
            "0",
            "-1",
            "1.5",
            "2147483648",
            "9223372036854775807",
            "99999999999999999999",
            "1e400",
            "NaN",
            "0x",
            "0xFFFFFFFF",
            "9223372036854775807d",
            "+999999999-12-31T23:59:59Z",
            "-999999999-01-01T00:00:00Z",
            "a\0b",
            "İ😀".repeat(60),
            "x".repeat(1000));
    private static final List<String> OTHER_JSON = List.of(
            "null",
            "true",
            "-1",
            "1e400",
            "1e-400",
            "\"\\ud800\"",
            "[]",
            "[null]",
            "[[]]",
            "[-1]",
            "{}",
            "{\"\": null}");

    private record Request(String target, byte[] body) {
        @Override
        public String toString() {
            return target + " " + new String(body, UTF_8);
        }
    }

    static Stream<Operation> operations() {
        return Operation.all()
                .filter(operation -> !operation.isWebSocket())
                .filter(operation -> operation.path().contains("{")
                        || !operation.queryParameters().isEmpty()
                        || !operation.bodyKeys().isEmpty());
    }

    /** PostgreSQL is the stricter of the two databases. */
    @ParameterizedTest(name = "{0}")
    @MethodSource("operations")
    void noValueMakesTheServiceFail(Operation operation) {
        RunningService service = Secured.replicas().get(0);
        Specimens owned = Specimens.ofNewTenant(service);
        Client caller = owned.callerOf(operation);
        Request usual = new Request(owned.target(operation), owned.body(operation));
        List<Request> requests = new ArrayList<>(oddPaths(operation, usual));
        operation
                .queryParameters()
                .forEach(it -> requests.addAll(oddQueries(usual, it.get("name").asString())));
        operation.bodyKeys().forEach(key -> requests.addAll(oddBodies(operation, usual, key)));

        for (Request request : requests) {
            Answer answer = caller.send(operation.method(), request.target, request.body);
            assertThat(answer.status()).as("%s", request).isLessThan(500).isNotIn(401, 403, 429);
        }

        Secured.administrator(service).delete(owned.owner().tenant());
    }

    private static List<Request> oddPaths(Operation operation, Request usual) {
        List<String> template = List.of(operation.path().split("/"));
        List<Request> requests = new ArrayList<>();
        for (int step = 0; step < template.size(); step++) {
            if (template.get(step).startsWith("{")) {
                for (String text : TEXTS) {
                    String[] steps = usual.target.split("/");
                    steps[step] = encoded(text);
                    requests.add(new Request(String.join("/", steps), usual.body));
                }
            }
        }
        return requests;
    }

    private static List<Request> oddQueries(Request usual, String name) {
        String others = usual.target.replaceFirst("\\?" + name + "=.*", "");
        String start = others + (others.contains("?") ? "&" : "?") + name + "=";
        return TEXTS.stream()
                .map(text -> new Request(start + encoded(text), usual.body))
                .toList();
    }

    private static List<Request> oddBodies(Operation operation, Request usual, String key) {
        JsonMapper json = JsonMapper.shared();
        JsonNode given = usual.body.length == 0 ? json.createObjectNode() : json.readTree(usual.body);
        JsonNode example = Stream.concat(Stream.of(given), operation.exampleBodies().stream())
                .filter(body -> body.has(key))
                .findFirst()
                .orElse(given);
        String body = ((ObjectNode) example.deepCopy()).put(key, MARK).toString();
        return Stream.concat(TEXTS.stream().map(json::writeValueAsString), OTHER_JSON.stream())
                .map(value -> new Request(
                        usual.target, body.replace('"' + MARK + '"', value).getBytes(UTF_8)))
                .toList();
    }

    private static String encoded(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }
}
