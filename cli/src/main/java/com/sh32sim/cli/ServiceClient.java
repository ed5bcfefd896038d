package com.sh32sim.cli;

import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.net.http.WebSocket;
import java.net.http.WebSocketHandshakeException;
import java.nio.channels.UnresolvedAddressException;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Calls a service's REST API, waits when it is asked to, and puts what goes wrong in a user's words. */
public final class ServiceClient {
    public static final String TOKEN_VARIABLE = "SH32SIM_TOKEN";

    private static final String API = "/api/v1";
    private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(15);
    private static final Duration ANSWER_TIMEOUT = Duration.ofMinutes(5);
    private static final long MAX_BUSY_SECONDS = 600;
    /** Enough for a node to restart or for a balancer to find another. */
    private static final long MAX_OUTAGE_SECONDS = 60;

    private static final Set<Integer> OUTAGES = Set.of(502, 503, 504);

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(CONNECT_TIMEOUT)
            .build();
    private final String server;
    private final String token;
    private final Consumer<String> notices;
    private final StopSignal signal;
    private boolean reached;

    /** @param notices hears a sentence when a call has to wait */
    public ServiceClient(String url, @Nullable String token, Consumer<String> notices, StopSignal signal)
            throws BadInputException {
        server = url.strip().replaceFirst("(" + API + ")?/*$", "");
        this.token = Objects.requireNonNullElse(token, "").strip();
        this.notices = notices;
        this.signal = signal;
        if (!isWebAddress(server)) {
            throw new BadInputException(
                    "--server takes an address such as http://localhost:8080, with no user or query.");
        }
        if (!this.token.matches("[!-~]*")) {
            throw new BadInputException(TOKEN_VARIABLE + " has a space or another character that no key has.");
        }
    }

    public JsonNode get(String path) throws BadInputException {
        return json(download(path));
    }

    public byte[] download(String path) throws BadInputException {
        return send(request(path).build());
    }

    public JsonNode post(String path, Map<String, Object> body) throws BadInputException {
        return post(path, "application/json", JsonMapper.shared().writeValueAsBytes(body));
    }

    public void openWebSocket(String path, WebSocket.Listener listener) throws BadInputException {
        WebSocket.Builder builder = http.newWebSocketBuilder().connectTimeout(CONNECT_TIMEOUT);
        if (!token.isEmpty()) {
            builder.header("Authorization", "Bearer " + token);
        }
        try {
            builder.buildAsync(URI.create(server.replaceFirst("(?i)http", "ws") + API + path), listener)
                    .join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof WebSocketHandshakeException refused) {
                int status = refused.getResponse().statusCode();
                throw new BadInputException(server + " answered " + status + " for " + path + "."
                        + (status == 409 ? " Something else is in control of the instance." : ""));
            }
            throw new BadInputException(
                    "Cannot reach " + server + ": " + cause(Objects.requireNonNullElse(e.getCause(), e)) + ".");
        }
    }

    JsonNode upload(String path, byte[] content) throws BadInputException {
        return post(path, "application/octet-stream", content);
    }

    BadInputException foreign() {
        return new BadInputException(server + " does not answer as a sh32sim service does.");
    }

    private JsonNode post(String path, String type, byte[] body) throws BadInputException {
        return json(send(request(path)
                .header("Content-Type", type)
                .POST(BodyPublishers.ofByteArray(body))
                .build()));
    }

    private HttpRequest.Builder request(String path) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(server + API + path)).timeout(ANSWER_TIMEOUT);
        return token.isEmpty() ? request : request.header("Authorization", "Bearer " + token);
    }

    /** Only a read is repeated after an outage: a write may have had its effect. */
    private byte[] send(HttpRequest request) throws BadInputException {
        for (long waited = 0; ; ) {
            boolean outlastOutage = reached && request.method().equals("GET") && waited < MAX_OUTAGE_SECONDS;
            long seconds = 1;
            BadInputException trouble;
            try {
                HttpResponse<byte[]> response = http.send(request, BodyHandlers.ofByteArray());
                if (response.statusCode() / 100 == 2) {
                    reached = true;
                    return response.body();
                }
                trouble = refusal(response);
                String retryAfter = response.headers().firstValue("Retry-After").orElse("");
                if (retryAfter.matches("\\d{1,9}") && waited + Long.parseLong(retryAfter) < MAX_BUSY_SECONDS) {
                    seconds = Math.max(1, Long.parseLong(retryAfter));
                } else if (!outlastOutage || !OUTAGES.contains(response.statusCode())) {
                    throw trouble;
                }
            } catch (IOException e) {
                trouble = new BadInputException("Cannot reach " + server + ": " + cause(e) + ".");
                if (!outlastOutage) {
                    throw trouble;
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw interrupted();
            }
            if (waited == 0) {
                notices.accept(trouble.getMessage() + " Waiting to try again.");
            }
            if (signal.await(seconds)) {
                throw interrupted();
            }
            waited += seconds;
        }
    }

    private BadInputException refusal(HttpResponse<byte[]> response) {
        String detail;
        try {
            detail =
                    JsonMapper.shared().readTree(response.body()).path("detail").asString("");
        } catch (JacksonException e) {
            detail = "";
        }
        String answer = server + " answered " + response.statusCode()
                + (detail.isEmpty() ? "." : ": " + detail.replaceAll("\\p{Cc}", " "));
        if (response.statusCode() == 401) {
            answer += token.isEmpty()
                    ? " Put your key in " + TOKEN_VARIABLE + "."
                    : " Check the key in " + TOKEN_VARIABLE + ".";
        } else if (response.statusCode() / 100 == 3) {
            answer += " Redirects are not followed, so give --server the address that it leads to.";
        }
        return new BadInputException(answer);
    }

    private JsonNode json(byte[] body) throws BadInputException {
        try {
            return JsonMapper.shared().readTree(body);
        } catch (JacksonException e) {
            throw foreign();
        }
    }

    private static boolean isWebAddress(String text) {
        try {
            URI uri = new URI(text);
            return text.matches("(?i)https?://[^@?#]+") && uri.getHost() != null && uri.getPort() <= TcpPorts.MAX;
        } catch (URISyntaxException e) {
            return false;
        }
    }

    /** The client's exceptions for the two commonest causes have no message. */
    private static String cause(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof UnresolvedAddressException) {
                return "there is no host of that name";
            }
        }
        return failure instanceof ConnectException
                ? "nothing accepts the connection"
                : Objects.requireNonNullElse(failure.getMessage(), "the connection was lost");
    }

    private static BadInputException interrupted() {
        return new BadInputException("Interrupted while waiting for the service.");
    }
}
