package com.sh32sim.service.quota;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import com.sh32sim.service.tenant.Caller;
import com.sh32sim.service.web.Connections;
import java.util.Optional;
import org.springframework.core.annotation.Order;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import org.springframework.web.util.pattern.PathPattern;
import org.springframework.web.util.pattern.PathPatternParser;
import reactor.core.publisher.Mono;

/** Counts each tenant's requests and WebSockets, on the node where they come in. */
@Component
@Order(-50)
final class QuotaFilter implements WebFilter {
    private static final PathPattern API = PathPatternParser.defaultInstance.parse("/api/**");
    private static final int MAX_ADDRESSES = 10_000;

    private final Accounts accounts;

    /** Requests without a key have no tenant, so each address counts as one. */
    private final LoadingCache<String, RequestRate> strangers;

    QuotaFilter(Accounts accounts, QuotaSettings settings) {
        this.accounts = accounts;
        strangers = Caffeine.newBuilder()
                .maximumSize(MAX_ADDRESSES)
                .build(address -> new RequestRate(settings.requestsPerMinute()));
    }

    @Override
    public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
        ServerHttpRequest request = exchange.getRequest();
        if (Caller.wasForwarded(exchange) || !API.matches(request.getPath().pathWithinApplication())) {
            return chain.filter(exchange);
        }
        Optional<Caller> caller = Caller.ifAny(exchange);
        if (caller.isEmpty()) {
            strangers.get(Connections.addressOf(request)).takeOne();
            return chain.filter(exchange);
        }
        return accounts.current(caller.get().tenantId()).flatMap(account -> {
            account.requests().takeOne();
            return Connections.asksForWebSocket(request)
                    ? Connections.holding(channel -> account.openStream(), exchange, chain)
                    : chain.filter(exchange);
        });
    }
}
