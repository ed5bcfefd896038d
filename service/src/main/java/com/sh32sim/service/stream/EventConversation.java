package com.sh32sim.service.stream;

import com.sh32sim.service.event.Detail;
import com.sh32sim.service.event.Event;
import com.sh32sim.service.event.EventLog;
import com.sh32sim.service.event.EventType;
import com.sh32sim.service.instance.Instance;
import com.sh32sim.service.tenant.Caller;
import com.sh32sim.service.web.Problems;
import io.micrometer.core.instrument.Counter;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.web.reactive.socket.WebSocketMessage;
import org.springframework.web.reactive.socket.WebSocketSession;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Events out and inputs in, as JSON. A refused input is answered with an error event, and the stream goes on. */
final class EventConversation implements Conversation {
    /** Of the log's memory. As JSON that stays under 64 KiB, the most that some clients take in one frame. */
    private static final int MESSAGE_BYTES = 12 << 10;

    private final Caller caller;
    private final Instance instance;
    private final EventLog.Reader reader;
    private final JsonMapper json;
    private final Problems problems;
    private final Counter gaps;

    EventConversation(
            Caller caller,
            Instance instance,
            EventLog.Reader reader,
            JsonMapper json,
            Problems problems,
            Counter gaps) {
        this.caller = caller;
        this.instance = instance;
        this.reader = reader;
        this.json = json;
        this.problems = problems;
        this.gaps = gaps;
    }

    @Override
    public Flux<?> changes() {
        return instance.journal().changes();
    }

    @Override
    public @Nullable WebSocketMessage next(WebSocketSession session) {
        List<Event> events = reader.next(MESSAGE_BYTES);
        if (events.isEmpty()) {
            return null;
        }
        if (events.get(0).type() == EventType.GAP) {
            gaps.increment();
        }
        return session.textMessage(json.writeValueAsString(events));
    }

    @Override
    public Optional<String> resumption() {
        return Optional.of("since=" + reader.seq());
    }

    @Override
    public Flux<Mono<Void>> hear(WebSocketSession session, byte[] message) {
        return Flux.defer(() -> Flux.fromIterable(Input.valuesIn(message)))
                .concatMap(input -> carryOut(input, session))
                .onErrorResume(refused -> tell(refused, session).then(Mono.empty()));
    }

    @Override
    public void close() {
        reader.close();
    }

    /**
     * Inputs are carried out one after the other. A run would keep a pause waiting behind it, so it is instead handed
     * on, to be started at once and to go on beside the inputs that follow, until it ends or the client leaves.
     */
    private Mono<Mono<Void>> carryOut(JsonNode value, WebSocketSession session) {
        return Mono.defer(() -> {
                    caller.requireUse(instance.owner());
                    Input input = Input.parse(value);
                    Mono<Void> effect = input.applyTo(instance).then();
                    return input.lasts()
                            ? Mono.just(effect.takeUntilOther(session.closeStatus())
                                    .onErrorResume(refused -> tell(refused, session)))
                            : effect.then(Mono.<Mono<Void>>empty());
                })
                .onErrorResume(refused -> tell(refused, session).then(Mono.empty()));
    }

    private Mono<Void> tell(Throwable refused, WebSocketSession session) {
        Event error = new Event(reader.seq(), instance.timeNs(), new Detail.Refused(problems.report(refused)));
        return session.send(Mono.fromSupplier(() -> session.textMessage(json.writeValueAsString(List.of(error)))))
                .onErrorComplete();
    }
}
