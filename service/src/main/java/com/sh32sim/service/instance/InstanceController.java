package com.sh32sim.service.instance;

import com.sh32sim.service.web.Bodies;
import java.net.URI;
import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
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
    Mono<ResponseEntity<Status>> create(ServerHttpRequest request) {
        return Bodies.fields(request)
                .map(Blueprint::parse)
                .flatMap(instances::create)
                .map(status -> ResponseEntity.created(URI.create(Instances.PATH + "/" + status.id()))
                        .body(status));
    }

    @GetMapping
    List<Status> list() {
        return instances.list();
    }

    @GetMapping("/{id}")
    Mono<Status> status(@PathVariable String id) {
        return instances.get(id).status();
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Mono<Void> delete(@PathVariable String id) {
        return instances.delete(id);
    }

    @PostMapping("/{id}/run")
    Mono<Status> run(@PathVariable String id, ServerHttpRequest request) {
        return Bodies.fields(request).flatMap(instances.get(id)::run);
    }

    @PostMapping("/{id}/step")
    Mono<Status> step(@PathVariable String id, ServerHttpRequest request) {
        return Bodies.fields(request).flatMap(instances.get(id)::step);
    }

    @PostMapping("/{id}/pause")
    Mono<Status> pause(@PathVariable String id, ServerHttpRequest request) {
        return Bodies.fields(request).flatMap(instances.get(id)::pause);
    }

    @PostMapping("/{id}/resume")
    Mono<Status> resume(@PathVariable String id, ServerHttpRequest request) {
        return Bodies.fields(request).flatMap(instances.get(id)::resume);
    }

    @PostMapping("/{id}/reset")
    Mono<Status> reset(@PathVariable String id, ServerHttpRequest request) {
        return Bodies.fields(request).flatMap(instances.get(id)::reset);
    }

    @PostMapping("/{id}/power-cycle")
    Mono<Status> powerCycle(@PathVariable String id, ServerHttpRequest request) {
        return Bodies.fields(request).flatMap(instances.get(id)::powerCycle);
    }
}
