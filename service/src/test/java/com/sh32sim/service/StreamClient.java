package com.sh32sim.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;

/** A WebSocket to either kind of stream. Every event that it hands out has passed the contract. */
public final class StreamClient implements AutoCloseable {
    private final BlockingQueue<JsonNode> messages = new LinkedBlockingQueue<>();
    private final List<JsonNode> events = new ArrayList<>();
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final CompletableFuture<Integer> closeStatus = new CompletableFuture<>();
    private final WebSocket socket;
    private int handedOut;

    StreamClient(WebSocket.Builder handshake, URI address) {
        socket = handshake.buildAsync(address, new Listener()).join();
    }

    public StreamClient startReading() {
        socket.request(Long.MAX_VALUE);
        return this;
    }

    /** Sends inputs that the contract allows. */
    public void send(String json) {
        Contract.checkInput(JsonMapper.shared().readTree(RunningService.bytesOf(json)));
        sendText(json.replace('\'', '"'));
    }

    public void sendText(String text) {
        socket.sendText(text, true).join();
    }

    /** Sends one message, with a frame for each part. */
    public void sendBytes(byte[]... parts) {
        for (int index = 0; index < parts.length; index++) {
            socket.sendBinary(ByteBuffer.wrap(parts[index]), index == parts.length - 1)
                    .join();
        }
    }

    /** The events not yet handed out, up to and including the first that matches. */
    public List<JsonNode> eventsUntil(Predicate<JsonNode> last) throws InterruptedException {
        int first = handedOut;
        do {
            if (handedOut == events.size()) {
                takeMessage();
            }
        } while (!last.test(events.get(handedOut++)));
        return List.copyOf(events.subList(first, handedOut));
    }

    public List<JsonNode> eventsUntilStopped() throws InterruptedException {
        return eventsUntil(event -> event.has("stopReason"));
    }

    /** Passes over events to the next of this type. */
    public JsonNode next(String type) throws InterruptedException {
        List<JsonNode> passed =
                eventsUntil(event -> event.get("type").asString().equals(type));
        return passed.get(passed.size() - 1);
    }

    public static List<JsonNode> ofType(String type, Iterable<JsonNode> events) {
        List<JsonNode> found = new ArrayList<>();
        events.forEach(found::add);
        found.removeIf(event -> !event.get("type").asString().equals(type));
        return found;
    }

    /** The decoded data of all events of this type. */
    public static String textOf(String type, Iterable<JsonNode> events) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        ofType(type, events).forEach(event -> text.writeBytes(event.get("data").binaryValue()));
        return text.toString(UTF_8);
    }

    /** All the raw bytes received so far. */
    public byte[] bytes() {
        return bytes.toByteArray();
    }

    public void awaitText(String all) {
        RunningService.eventually().until(() -> bytes.toString(UTF_8), all::equals);
    }

    public int awaitClose() {
        return closeStatus
                .orTimeout(RunningService.PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .join();
    }

    /** Says goodbye, where {@link #close()} just drops the connection. */
    public void leave() {
        socket.sendClose(WebSocket.NORMAL_CLOSURE, "").join();
    }

    @Override
    public void close() {
        socket.abort();
    }

    private void takeMessage() throws InterruptedException {
        JsonNode message = messages.poll(RunningService.PATIENCE.toSeconds(), TimeUnit.SECONDS);
        if (message == null) {
            throw new AssertionError("No more events came after " + events.size());
        }
        Contract.checkEvents(unlike(message));
        message.forEach(events::add);
    }

    /** Leaves out events that differ from an earlier one only in seq and time, or floods would take minutes. */
    private static JsonNode unlike(JsonNode message) {
        ArrayNode kept = JsonMapper.shared().createArrayNode();
        Set<JsonNode> seen = new HashSet<>();
        for (JsonNode event : message.asArray()) {
            if (seen.add(event.asObject().deepCopy().without(List.of("seq", "timeNs")))) {
                kept.add(event);
            }
        }
        return kept;
    }

    private final class Listener implements WebSocket.Listener {
        private final StringBuilder text = new StringBuilder();

        @Override
        public void onOpen(WebSocket opened) {}

        @Override
        public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
            text.append(part);
            if (last) {
                messages.add(JsonMapper.shared().readTree(text.toString()));
                text.setLength(0);
            }
            return null;
        }

        @Override
        public CompletionStage<?> onBinary(WebSocket from, ByteBuffer part, boolean last) {
            byte[] copy = new byte[part.remaining()];
            part.get(copy);
            bytes.writeBytes(copy);
            return null;
        }

        @Override
        public CompletionStage<?> onClose(WebSocket from, int status, String reason) {
            closeStatus.complete(status);
            return null;
        }

        @Override
        public void onError(WebSocket from, Throwable error) {
            closeStatus.completeExceptionally(error);
        }
    }
}
