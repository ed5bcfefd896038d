package com.sh32sim.service.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import com.sh32sim.service.web.Bodies;
import com.sh32sim.service.web.Fields;
import com.sh32sim.service.web.Refusal;
import com.sh32sim.service.web.Refusal.Reason;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.http.server.reactive.ServerHttpRequest;
import reactor.core.publisher.Mono;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A program's text by file name, in order of name. */
public record Sources(@JsonValue Map<String, String> files) {
    /** The limit on a body that holds sources, with room for JSON's escapes and for the rest of a lab. */
    private static final int MAX_BODY_BYTES = 3 << 20;

    private static final int MAX_FILES = 64;
    private static final int MAX_BYTES = 1 << 20;
    private static final int MAX_NAME_BYTES = 200;

    /** No part can be "..", an option or a response file, and as folders have no dot, none can be a file too. */
    private static final Pattern NAME = Pattern.compile(
            "([\\p{L}\\p{N}_][\\p{L}\\p{M}\\p{N}_ ()+-]*/)*[\\p{L}\\p{N}_][\\p{L}\\p{M}\\p{N}_ ()+.-]*\\.(c|h|s|inc)",
            Pattern.CASE_INSENSITIVE);

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public Sources {
        files = Collections.unmodifiableMap(new TreeMap<>(files));
    }

    /** Reads a request that may hold sources. */
    public static Mono<Fields> body(ServerHttpRequest request) {
        return Bodies.fields(request, MAX_BODY_BYTES);
    }

    /** Reads what a client sent under a key. */
    public static Sources parse(String key, JsonNode value) {
        if (!value.isObject() || value.isEmpty()) {
            throw Refusal.badRequest(
                    "'" + key + "' must be an object that gives each file's text, as in {\"main.c\": \"...\"}.");
        }
        if (value.size() > MAX_FILES) {
            throw Reason.TOO_LARGE.because("There are " + value.size() + " files, and the limit is " + MAX_FILES + ".");
        }
        Map<String, String> files = new TreeMap<>();
        value.forEachEntry((name, text) -> {
            requireSafe(name);
            if (!text.isString()) {
                throw Refusal.badRequest("The text of '" + name + "' must be a string.");
            }
            files.put(name, text.asString());
        });
        Sources sources = new Sources(files);
        if (sources.bytes() > MAX_BYTES) {
            throw Reason.TOO_LARGE.because(
                    "The files hold " + sources.bytes() + " bytes, and the limit is " + MAX_BYTES + ".");
        }
        return sources;
    }

    /** The C files and headers in a folder of the service's own resources. */
    public static Sources packedIn(String folder) {
        Map<String, String> files = new TreeMap<>();
        try {
            for (Resource file :
                    new PathMatchingResourcePatternResolver().getResources("classpath*:" + folder + "/*")) {
                String name = Objects.requireNonNull(file.getFilename());
                if (NAME.matcher(name).matches()) {
                    files.put(name, file.getContentAsString(UTF_8));
                }
            }
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        return new Sources(files);
    }

    public static Sources fromJson(byte[] json) {
        return JsonMapper.shared().readValue(json, Sources.class);
    }

    public byte[] json() {
        return JsonMapper.shared().writeValueAsBytes(this);
    }

    int bytes() {
        return files.values().stream()
                .mapToInt(text -> text.getBytes(UTF_8).length)
                .sum();
    }

    private static void requireSafe(String name) {
        if (name.getBytes(UTF_8).length > MAX_NAME_BYTES) {
            throw Refusal.badRequest("A file's name is longer than the limit of " + MAX_NAME_BYTES + " bytes.");
        }
        if (!NAME.matcher(name).matches()) {
            throw Refusal.badRequest("'" + name + "' cannot be a file's name. A name starts with a letter, a digit or"
                    + " '_', may go on with spaces and ()+-., and ends in .c, .h, .s, .S or .inc. Folders come before"
                    + " it, as in drivers/uart.c, and have no dots.");
        }
    }
}
