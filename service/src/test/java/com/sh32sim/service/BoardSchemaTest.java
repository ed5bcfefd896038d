package com.sh32sim.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import com.sh32sim.engine.Board;
import com.sh32sim.engine.internal.device.DeviceTypes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** The published schema and the engine's reader agree on what a board is. */
class BoardSchemaTest {
    private final Schema schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(BoardSchemaTest.class.getResourceAsStream("/static/api-spec/board.schema.json"));

    @Test
    void theSchemasDefaultsAreTheDefaultBoard() {
        ObjectNode defaults = JsonNodeFactory.instance.objectNode();
        schema.getSchemaNode().get("properties").properties().stream()
                .filter(property -> property.getValue().has("default"))
                .forEach(property ->
                        defaults.set(property.getKey(), property.getValue().get("default")));

        assertThat(defaults.toString()).isEqualTo(Board.DEFAULT.toString().replace(" ", ""));
    }

    @Test
    void bothKnowTheSameDevicesWithTheSameKeys() {
        JsonNode definitions = schema.getSchemaNode().get("$defs");

        assertThat(schema.getSchemaNode().at("/properties/devices").findValuesAsString("$ref"))
                .map(reference -> reference.replace("#/$defs/", ""))
                .containsExactlyInAnyOrderElementsOf(DeviceTypes.names())
                .allSatisfy(type -> assertThat(
                                definitions.get(type).get("properties").propertyNames())
                        .filteredOn(key -> !List.of("type", "name").contains(key))
                        .containsExactlyInAnyOrderElementsOf(
                                DeviceTypes.named(type).keys()));
    }

    @Test
    void bothAcceptTheBoardsOfTheExamplesAndOfTheManual() throws IOException {
        List<String> boards = new ArrayList<>();
        try (Stream<Path> files = Files.walk(TestFirmware.ROOT.resolve("firmware/examples"))) {
            for (Path file : files.filter(path -> path.endsWith("board.yaml")).toList()) {
                boards.add(Files.readString(file));
            }
        }
        Pattern.compile("(?s)```yaml\n(.*?)```")
                .matcher(Files.readString(TestFirmware.ROOT.resolve("docs/boards.md")))
                .results()
                .forEach(block -> boards.add(block.group(1)));

        assertThat(boards).hasSizeGreaterThan(3).allSatisfy(board -> {
            assertThat(schema.validate(board, InputFormat.YAML)).isEmpty();
            assertThat(Board.parse(Board.parse(board).toString())).isEqualTo(Board.parse(board));
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'hse': '12MHz'}",
                "{'hse': 12000000}",
                "{'lse': 'none'}",
                "{'lse': 0}",
                "{'supply': '3300 mV'}",
                "{'supply': 3.3}",
                "{'temperature': '-10.5C'}",
                "{'vref': 2.5}",
                "{'pins': {'PWM1A': 'PB10', 'PWM1B': ['PB11', 'PD0']}}",
                "{'memory': [{'area': 'otp', 'offset': '0x10', 'bytes': [1, 2]}, {'hex': ':00000001FF'}]}",
                "{'$schema': 'board.schema.json', 'watchdog': false}"
            })
    void bothAccept(String quoted) {
        String json = quoted.replace('\'', '"');

        assertThat(schema.validate(json, InputFormat.JSON)).isEmpty();
        assertThat(Board.parse(json)).isNotEqualTo(Board.DEFAULT);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[]",
                "{'hsi': '8MHz'}",
                "{'hse': '8V'}",
                "{'hse': -1}",
                "{'hse': null}",
                "{'supply': 12}",
                "{'supply': 1}",
                "{'temperature': 200}",
                "{'devices': [{'type': 'led'}]}",
                "{'devices': [{'type': 'lamp', 'pin': 'PA0'}]}",
                "{'memory': [{'file': 'state.hex'}]}",
                "{'watchdog': 1}"
            })
    void bothRefuse(String quoted) {
        String json = quoted.replace('\'', '"');

        assertThat(schema.validate(json, InputFormat.JSON)).isNotEmpty();
        assertThatIllegalArgumentException().isThrownBy(() -> Board.parse(json));
    }
}
