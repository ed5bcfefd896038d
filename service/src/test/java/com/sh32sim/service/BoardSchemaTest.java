package com.sh32sim.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import com.sh32sim.engine.Board;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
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

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'hse': '12MHz'}",
                "{'hse': 12000000}",
                "{'lse': 'none'}",
                "{'lse': 0}",
                "{'supply': '3300 mV'}",
                "{'supply': 3.3}",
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
                "{'watchdog': 1}"
            })
    void bothRefuse(String quoted) {
        String json = quoted.replace('\'', '"');

        assertThat(schema.validate(json, InputFormat.JSON)).isNotEmpty();
        assertThatIllegalArgumentException().isThrownBy(() -> Board.parse(json));
    }
}
