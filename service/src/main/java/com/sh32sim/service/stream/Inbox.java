package com.sh32sim.service.stream;

import com.sh32sim.service.web.Bodies;
import io.netty.handler.codec.TooLongFrameException;
import org.reactivestreams.Subscription;
import org.springframework.web.reactive.socket.CloseStatus;
import org.springframework.web.reactive.socket.WebSocketMessage;
import org.springframework.web.reactive.socket.WebSocketSession;
import reactor.core.publisher.BaseSubscriber;
import reactor.core.publisher.Flux;
import reactor.core.publisher.FluxSink;
import reactor.core.publisher.Mono;

/**
 * A client's messages, read only as they are asked for. When the client says goodbye, the server throws away those that
 * it has decoded but not handed over, so at that moment they are all taken and kept.
 */
final class Inbox extends BaseSubscriber<WebSocketMessage> {
    private static final CloseStatus TOO_BIG =
            CloseStatus.TOO_BIG_TO_PROCESS.withReason("A message is at most " + Bodies.MAX_BYTES + " bytes.");

    private final WebSocketSession session;
    private final FluxSink<byte[]> messages;

    private Inbox(WebSocketSession session, FluxSink<byte[]> messages) {
        this.session = session;
        this.messages = messages;
    }

    static Flux<byte[]> of(WebSocketSession session) {
        return Flux.create(messages -> session.receive()
                .filter(message -> message.getType() != WebSocketMessage.Type.PONG)
                .onErrorResume(broken -> session.close(statusFor(broken)).then(Mono.empty()))
                .onErrorComplete()
                .subscribe(new Inbox(session, messages)));
    }

    @Override
    protected void hookOnSubscribe(Subscription subscription) {
        messages.onCancel(this).onRequest(this::request);
        session.closeStatus().subscribe(goodbye -> requestUnbounded());
    }

    @Override
    protected void hookOnNext(WebSocketMessage message) {
        messages.next(Bodies.copy(message.getPayload()));
    }

    @Override
    protected void hookOnComplete() {
        messages.complete();
    }

    private static CloseStatus statusFor(Throwable readFailure) {
        return readFailure instanceof TooLongFrameException ? TOO_BIG : CloseStatus.PROTOCOL_ERROR;
    }
}
