package com.sh32sim.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** OpenAPI Generator's Java client sends an empty list or map for one that is left out, unless it may be null. */
class OptionalContainersTest {
    private final Map<String, JsonNode> typesByPlace = new TreeMap<>();

    @Test
    void everyOptionalListAndMapOfARequestMayBeNull() {
        Operation.all()
                .forEach(operation -> collect(operation + " ", Contract.OPENAPI.at(operation.bodySchemaPointer())));

        assertThat(typesByPlace)
                .containsKeys("PATCH /labs/{labId} scenarios", "PATCH /labs/{labId}/work files")
                .allSatisfy((place, types) ->
                        assertThat(types).as(place).map(JsonNode::asString).contains("null"));
    }

    private void collect(String place, JsonNode declared) {
        JsonNode schema = follow(declared);
        schema.path("oneOf").forEach(choice -> collect(place, choice));
        if (schema.has("items")) {
            collect(place, schema.get("items"));
        }
        for (Map.Entry<String, JsonNode> property : schema.path("properties").properties()) {
            String key = property.getKey();
            JsonNode value = follow(property.getValue());
            boolean required = schema.path("required")
                    .valueStream()
                    .map(JsonNode::asString)
                    .anyMatch(key::equals);
            if (!required
                    && (value.has("items") || value.path("additionalProperties").isObject())) {
                typesByPlace.put(place + key, value.get("type"));
            }
            collect(place + key + ".", value);
        }
    }

    /** What lies in the board's schema is all single values. */
    private static JsonNode follow(JsonNode node) {
        String reference = node.path("$ref").asString("");
        return reference.startsWith("#") ? follow(Contract.OPENAPI.at(reference.substring(1))) : node;
    }
}
