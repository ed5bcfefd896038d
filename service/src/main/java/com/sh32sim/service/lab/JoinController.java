package com.sh32sim.service.lab;

import com.sh32sim.service.storage.Database;
import com.sh32sim.service.tenant.Caller;
import com.sh32sim.service.tenant.Open;
import com.sh32sim.service.web.Bodies;
import com.sh32sim.service.web.Connections;
import com.sh32sim.service.web.Fields;
import com.sh32sim.service.web.Refusal.Reason;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** The one door to a class that needs no key. */
@RestController
final class JoinController {
    private final Guesses guesses = new Guesses();
    private final Database database;
    private final Enrolment enrolment;

    JoinController(Database database, Enrolment enrolment) {
        this.database = database;
        this.enrolment = enrolment;
    }

    @Open
    @PostMapping("/api/v1/join")
    Mono<Enrolment.Joined> join(ServerWebExchange exchange) {
        String address = Connections.addressOf(exchange.getRequest());
        Caller caller = Caller.ifAny(exchange).orElse(null);
        return Bodies.fields(exchange.getRequest())
                .flatMap(body -> database.write(sql -> join(sql, caller, address, body)));
    }

    private Enrolment.Joined join(JdbcClient sql, @Nullable Caller caller, String address, Fields body) {
        body.allowOnly("code", "name", "number");
        String code = Codes.tidy(Labels.required(body, "code"));
        // Someone who guesses cannot keep a neighbour with a personal code out.
        if (Codes.isGuessable(code)) {
            guesses.requireOneLeft(address);
        }
        return enrolment.join(sql, caller, code, () -> personIn(body)).orElseThrow(() -> {
            guesses.countWrong(address);
            return Reason.NOT_FOUND.because("No class has this code. Check it with your instructor.");
        });
    }

    private static Person personIn(Fields body) {
        return Person.of(Labels.required(body, "name"), Labels.of(body, "number"), Optional.empty());
    }
}
