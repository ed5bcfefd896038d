package com.sh32sim.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A response, which cannot be had without passing the contract. */
public record Answer(HttpResponse<byte[]> response) {
    public Answer {
        Contract.check(response);
    }

    public int status() {
        return response.statusCode();
    }

    public String header(String name) {
        return response.headers().firstValue(name).orElseThrow();
    }

    /** The body of an answer that must be a success. */
    public byte[] bytes() {
        assertThat(status())
                .as(() -> new String(response.body(), StandardCharsets.UTF_8))
                .isBetween(200, 299);
        return response.body();
    }

    public String text() {
        return new String(bytes(), StandardCharsets.UTF_8);
    }

    public JsonNode json() {
        return JsonMapper.shared().readTree(bytes());
    }

    public String string(String key) {
        return json().required(key).asString();
    }

    public long number(String key) {
        return json().required(key).asLong();
    }

    public void isRefused(int status, String code, String cause) {
        assertThat(status())
                .as(() -> new String(response.body(), StandardCharsets.UTF_8))
                .isEqualTo(status);
        JsonNode problem = JsonMapper.shared().readTree(response.body());
        assertThat(problem.required("status").asInt()).isEqualTo(status);
        assertThat(problem.required("code").asString()).isEqualTo(code);
        assertThat(problem.required("detail").asString()).contains(cause);
    }
}
