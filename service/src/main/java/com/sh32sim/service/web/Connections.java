package com.sh32sim.service.web;

import io.netty.channel.Channel;
import java.net.InetSocketAddress;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.springframework.http.HttpMethod;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponseDecorator;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilterChain;
import reactor.core.Disposable;
import reactor.core.publisher.Mono;
import reactor.netty.Connection;
import reactor.netty.http.server.HttpServerResponse;
import reactor.netty.http.websocket.WebsocketInbound;

/** The connection under a request. */
public final class Connections {
    private Connections() {}

    public static boolean asksForWebSocket(ServerHttpRequest request) {
        return request.getMethod().equals(HttpMethod.GET)
                && "websocket".equalsIgnoreCase(request.getHeaders().getUpgrade());
    }

    /** The client's address, without its port. */
    public static String addressOf(ServerHttpRequest request) {
        InetSocketAddress remote = request.getRemoteAddress();
        return remote == null ? "" : remote.getHostString();
    }

    public static boolean isWebSocket(Channel channel) {
        return Connection.from(channel) instanceof WebsocketInbound;
    }

    /**
     * Passes a request on, and holds something for as long as it lasts. The chain ends with a WebSocket's handshake, so
     * then it is held until the socket closes.
     */
    @SuppressWarnings("FutureReturnValueIgnored") // It is the future that was listened to.
    public static Mono<Void> holding(
            Function<Channel, Disposable> take, ServerWebExchange exchange, WebFilterChain chain) {
        Channel channel = channelOf(exchange);
        return Mono.using(() -> take.apply(channel), held -> chain.filter(exchange), held -> {
            if (isWebSocket(channel)) {
                channel.closeFuture().addListener(closed -> held.dispose());
            } else {
                held.dispose();
            }
        });
    }

    private static Channel channelOf(ServerWebExchange exchange) {
        AtomicReference<Channel> channel = new AtomicReference<>();
        ServerHttpResponseDecorator.<HttpServerResponse>getNativeResponse(exchange.getResponse())
                .withConnection(connection -> channel.set(connection.channel()));
        return Objects.requireNonNull(channel.get());
    }
}
