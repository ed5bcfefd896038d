package com.sh32sim.service.instance;

import com.sh32sim.service.tenant.Caller;
import com.sh32sim.service.web.Bodies;
import com.sh32sim.service.web.Intake;
import java.net.URI;
import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

/** The life of an instance, and the control of its time. */
@RestController
@RequestMapping(Instances.PATH)
final class InstanceController {
    private final Instances instances;

    InstanceController(Instances instances) {
        this.instances = instances;
    }

    @PostMapping
    Mono<ResponseEntity<Status>> create(Caller caller, ServerHttpRequest request) {
        return Bodies.fields(request, Bodies.MAX_FILES_BYTES)
                .flatMap(fields -> fields.mentions("board")
                        ? Intake.of(request).check(() -> Blueprint.parse(fields))
                        : Mono.just(Blueprint.parse(fields)))
                .flatMap(blueprint -> instances.create(caller, blueprint))
                .map(status -> ResponseEntity.created(URI.create(Instances.PATH + "/" + status.id()))
                        .body(status));
    }

    @GetMapping
    Mono<List<Listed>> list(Caller caller) {
        return instances.list(caller);
    }

    @GetMapping("/{id}")
    Mono<Status> status(Instance instance) {
        return instance.status();
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Mono<Void> delete(Instance instance) {
        return instances.delete(instance);
    }

    @PostMapping("/{id}/run")
    Mono<Status> run(Instance instance, ServerHttpRequest request) {
        return Bodies.fields(request).flatMap(instance::run);
    }

    @PostMapping("/{id}/step")
    Mono<Status> step(Instance instance, ServerHttpRequest request) {
        return Bodies.fields(request).flatMap(instance::step);
    }

    @PostMapping("/{id}/pause")
    Mono<Status> pause(Instance instance, ServerHttpRequest request) {
        return Bodies.fields(request).flatMap(instance::pause);
    }

    @PostMapping("/{id}/resume")
    Mono<Status> resume(Instance instance, ServerHttpRequest request) {
        return Bodies.fields(request).flatMap(instance::resume);
    }

    @PostMapping("/{id}/reset")
    Mono<Status> reset(Instance instance, ServerHttpRequest request) {
        return Bodies.fields(request).flatMap(instance::reset);
    }

    @PostMapping("/{id}/power-cycle")
    Mono<Status> powerCycle(Instance instance, ServerHttpRequest request) {
        return Bodies.fields(request).flatMap(instance::powerCycle);
    }
}
