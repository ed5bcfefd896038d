package com.sh32sim.service.quota;

import com.sh32sim.service.tenant.Caller;
import com.sh32sim.service.web.Intake;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpMethod;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;

/** Gives a request its {@link Intake}, and sees that its turn ends. */
@Component
@Order(10)
final class IntakeFilter implements WebFilter {
    private final Intakes intakes;

    IntakeFilter(Quotas quotas) {
        intakes = new Intakes(Intakes.Limits.ofThisHost(), quotas::chargeCpuTime);
    }

    @Override
    public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
        Caller caller = Caller.ifAny(exchange).orElse(null);
        if (caller == null || exchange.getRequest().getMethod().equals(HttpMethod.GET)) {
            return chain.filter(exchange);
        }
        Intakes.OfRequest intake = intakes.open(caller.owner());
        exchange.getAttributes().put(Intake.class.getName(), intake);
        // A client may be slow to read its answer too.
        exchange.getResponse().beforeCommit(() -> Mono.fromRunnable(intake::endTurn));
        return intake.serve(chain.filter(exchange));
    }
}
