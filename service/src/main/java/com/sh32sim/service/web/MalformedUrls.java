package com.sh32sim.service.web;

import org.springframework.boot.reactor.netty.NettyServerCustomizer;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;
import reactor.netty.Connection;
import reactor.netty.http.server.HttpServer;
import reactor.netty.http.server.HttpServerResponse;
import tools.jackson.databind.json.JsonMapper;

/** Spring turns down a URL that it cannot parse before any handler sees it, and without a body. This adds one. */
@Component
final class MalformedUrls implements NettyServerCustomizer {
    private final Problems problems;
    private final JsonMapper json;

    MalformedUrls(Problems problems, JsonMapper json) {
        this.problems = problems;
        this.json = json;
    }

    @Override
    public HttpServer apply(HttpServer server) {
        return server.mapHandle((handling, connection) -> handling.then(Mono.defer(() -> explain(connection))));
    }

    private Mono<Void> explain(Connection connection) {
        if (!(connection instanceof HttpServerResponse response)
                || response.hasSentHeaders()
                || response.status().code() != HttpStatus.BAD_REQUEST.value()) {
            return Mono.empty();
        }
        Problem problem = problems.report(
                Refusal.badRequest("The URL is malformed. A percent sign in it must be written as %25."));
        return response.header(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_PROBLEM_JSON_VALUE)
                .sendByteArray(Mono.just(json.writeValueAsBytes(problem)))
                .then();
    }
}
