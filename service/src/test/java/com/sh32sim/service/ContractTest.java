package com.sh32sim.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sh32sim.engine.ResetCause;
import com.sh32sim.service.event.EventType;
import com.sh32sim.service.web.Names;
import com.sh32sim.service.web.Refusal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.web.reactive.result.method.annotation.RequestMappingHandlerMapping;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class ContractTest extends ServiceTest {
    @Test
    void theRoutesAreExactlyThoseOfTheSpecification() {
        List<String> served = new ArrayList<>();
        service.bean("requestMappingHandlerMapping", RequestMappingHandlerMapping.class)
                .getHandlerMethods()
                .keySet()
                .forEach(route -> route.getMethodsCondition()
                        .getMethods()
                        .forEach(method -> route.getPatternsCondition()
                                .getPatterns()
                                .forEach(path -> served.add(method + " " + path))));

        List<String> specified = new ArrayList<>();
        Contract.OPENAPI
                .get("paths")
                .forEachEntry((path, item) -> item.propertyNames().stream()
                        .filter(key -> !key.equals("parameters"))
                        .forEach(method ->
                                specified.add(method.toUpperCase(Locale.ROOT) + " " + Contract.PREFIX + path)));

        assertThat(served).containsExactlyInAnyOrderElementsOf(specified);
    }

    @Test
    void theChannelsAreTheRoutesThatSwitchProtocol() {
        Stream<String> upgrading = Contract.OPENAPI.get("paths").properties().stream()
                .filter(path -> path.getValue().at("/get/responses").has("101"))
                .map(path -> Contract.PREFIX + path.getKey());
        assertThat(upgrading)
                .containsExactlyInAnyOrderElementsOf(
                        Contract.ASYNCAPI.get("channels").findValuesAsString("address"));
    }

    @Test
    void everyProblemCodeEventTypeAndResetCauseIsSpecified() {
        assertThat(Contract.OPENAPI.at("/components/schemas/Problem/properties/code/enum"))
                .map(JsonNode::asString)
                .containsExactlyInAnyOrderElementsOf(names(Refusal.Reason.values()));

        Stream<JsonNode> types = Contract.ASYNCAPI
                .at("/components/schemas/Events/items/oneOf")
                .valueStream()
                .map(event -> Contract.ASYNCAPI.at(event.get("$ref").asString().substring(1) + "/properties/type"))
                .flatMap(type -> type.has("const")
                        ? Stream.of(type.get("const"))
                        : type.get("enum").valueStream());
        assertThat(types.map(JsonNode::asString)).containsExactlyInAnyOrderElementsOf(names(EventType.values()));
        assertThat(Contract.ASYNCAPI.at("/components/schemas/ResetEvent/properties/cause/enum"))
                .map(JsonNode::asString)
                .containsExactlyInAnyOrderElementsOf(names(ResetCause.values()));
    }

    @Test
    void theExampleRequestsAreValidAndWork() {
        String instance = service.post(
                        "/api/v1/instances", "{'firmwareId': 'echo', 'board': 'devices: [{type: button, pin: PA1}]'}")
                .header("Location")
                .substring(Contract.PREFIX.length());
        List<String> tried = new ArrayList<>();
        Contract.OPENAPI
                .get("paths")
                .forEachEntry((path, item) -> item.forEachEntry((method, operation) -> {
                    String pointer =
                            "/paths/" + Contract.escape(path) + "/" + method + "/requestBody/content/application~1json";
                    JsonNode body = Contract.OPENAPI.at(pointer);
                    List<JsonNode> examples = body.has("example")
                            ? List.of(body.get("example"))
                            : body.path("examples").findValues("value");
                    for (JsonNode example : examples) {
                        Contract.validate("openapi.yaml", pointer + "/schema", example);
                        String target = Contract.PREFIX
                                + path.replace("/instances/{id}", instance)
                                        .replace("{pin}", "PA0")
                                        .replace("{device}", "button");
                        tried.add(service.send(
                                        method.toUpperCase(Locale.ROOT),
                                        target,
                                        RunningService.bytesOf(example.toString()))
                                .text());
                    }
                }));
        assertThat(tried).hasSizeGreaterThan(5);
    }

    @Test
    void theValidatorRejectsWrongAndUndocumentedKeys() {
        for (String event : List.of("'level': 2", "'level': 1, 'colour': 'red'")) {
            JsonNode message = JsonMapper.shared()
                    .readTree(RunningService.bytesOf(
                            "[{'seq': 1, 'type': 'pin', 'timeNs': 0, 'pin': 'PA0', " + event + "}]"));
            assertThatThrownBy(() -> Contract.checkEvents(message)).isInstanceOf(AssertionError.class);
        }
    }

    @Test
    void theRootLeadsToAReferencePageThatNeedsNoOtherHost() {
        String page = service.get(service.get("/").header("Location")).text();
        List<String> links = Pattern.compile("(?:href=|src=|url: )\"(?!data:)([^\"]+)")
                .matcher(page)
                .results()
                .map(link -> link.group(1))
                .toList();

        assertThat(links).contains("/api-spec/openapi.yaml").allMatch(link -> link.matches("/\\w.*"));
        links.forEach(link -> assertThat(service.get(link).bytes()).isNotEmpty());
        assertThat(service.get("/api-spec/asyncapi.yaml").header("Content-Type"))
                .startsWith("text/yaml");
        assertThat(service.get("/api-spec/board.schema.json").json().has("properties"))
                .isTrue();
    }

    private static List<String> names(Enum<?>[] constants) {
        return Arrays.stream(constants).map(Names::of).toList();
    }
}
