package com.sh32sim.service.web;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** A JSON object from a client, read with refusals that name the key at fault. A null counts as absent. */
public final class Fields {
    /** A few bytes of JSON can take a hundred of memory. */
    private static final int MAX_TOKENS = 500_000;

    private static final JsonMapper JSON = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxTokenCount(MAX_TOKENS)
                            .build())
                    .build())
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();
    private static final int MAX_QUOTED_CHARS = 60;

    private final ObjectNode object;

    private Fields(ObjectNode object) {
        this.object = object;
    }

    /** Parses JSON text. No text at all stands for an empty object. */
    public static JsonNode parse(byte[] text) {
        try {
            JsonNode parsed = JSON.readTree(text);
            return parsed.isMissingNode() || parsed.isNull() ? JSON.createObjectNode() : parsed;
        } catch (JacksonException malformed) {
            TokenStreamLocation at = malformed.getLocation();
            String place = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
            // The parser's hints in brackets are about its own options.
            String cause = malformed instanceof MismatchedInputException
                    ? "more follows the first value"
                    : malformed.getOriginalMessage().replaceFirst("(?s)(:| \\()[^:(]*(`|\\[Source).*", "");
            throw Refusal.badRequest("The JSON is malformed" + place + ": " + cause + ".");
        }
    }

    /** Takes a value that must be an object; {@code what} begins the refusal if it is not. */
    public static Fields of(JsonNode value, String what) {
        if (value instanceof ObjectNode object) {
            return new Fields(object);
        }
        throw Refusal.badRequest(what + " must be a JSON object, not " + quote(value) + ".");
    }

    /** Refuses any other key. */
    public void allowOnly(String... keys) {
        List<String> allowed = List.of(keys);
        for (String key : object.propertyNames()) {
            if (!allowed.contains(key)) {
                String choices =
                        allowed.isEmpty() ? "None is taken here" : "The keys here are: " + String.join(", ", keys);
                throw Refusal.badRequest("Unknown key '" + key + "'. " + choices + ".");
            }
        }
    }

    /** The same without a key that has been dealt with. */
    public Fields without(String key) {
        ObjectNode rest = object.objectNode().setAll(object);
        rest.remove(key);
        return new Fields(rest);
    }

    /** Whether the key is there, even as null. */
    public boolean mentions(String key) {
        return object.has(key);
    }

    public Optional<JsonNode> value(String key) {
        return Optional.ofNullable(object.get(key)).filter(value -> !value.isNull());
    }

    /** A string, or the text of a number or boolean. */
    public Optional<String> text(String key) {
        return value(key).map(value -> {
            if (value.isContainer()) {
                throw Refusal.badRequest("'" + key + "' must be a single value, not " + quote(value) + ".");
            }
            return value.asString();
        });
    }

    public Optional<Boolean> flag(String key) {
        return value(key).map(value -> {
            if (!value.isBoolean()) {
                throw Refusal.badRequest("'" + key + "' must be true or false.");
            }
            return value.booleanValue();
        });
    }

    /**
     * A board or a scenario, which comes as the text of its file or as an object. An object is spread over lines, so
     * that the line in a failure tells the place.
     */
    public Optional<String> document(String key) {
        return value(key).map(value -> value.isString() ? value.asString() : value.toPrettyString());
    }

    /** The {@link #text} of every key, of which there must be one at least. A null is refused. */
    public Map<String, String> texts() {
        Map<String, String> texts = new LinkedHashMap<>();
        for (String key : object.propertyNames()) {
            texts.put(key, text(key).orElseThrow(() -> Refusal.badRequest("'" + key + "' needs a value, not null.")));
        }
        if (texts.isEmpty()) {
            throw Refusal.badRequest("There is nothing to change: give at least one key.");
        }
        return texts;
    }

    public String requiredText(String key) {
        return text(key).orElseThrow(() -> Refusal.badRequest("The key '" + key + "' is missing."));
    }

    private static String quote(JsonNode value) {
        String text = value.toString();
        return text.length() <= MAX_QUOTED_CHARS ? text : text.substring(0, MAX_QUOTED_CHARS) + "...";
    }
}
