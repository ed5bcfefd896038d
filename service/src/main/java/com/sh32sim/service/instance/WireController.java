package com.sh32sim.service.instance;

import com.sh32sim.engine.Pin;
import com.sh32sim.engine.UartFrame;
import com.sh32sim.service.event.ByteLog;
import com.sh32sim.service.web.Bodies;
import com.sh32sim.service.web.Numbers;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

/** An instance's pins and UARTs. */
@RestController
@RequestMapping(Instances.PATH + "/{id}")
final class WireController {
    private final Instances instances;

    WireController(Instances instances) {
        this.instances = instances;
    }

    @GetMapping("/pins")
    Mono<List<PinView>> pins(@PathVariable String id) {
        return view(id, Pin.all());
    }

    @GetMapping("/signals")
    Mono<List<PinView>> signals(@PathVariable String id) {
        return view(id, Pin.withSignals().stream().filter(Pin::isSignal).toList());
    }

    @GetMapping("/pins/{pin}")
    Mono<PinView> pin(@PathVariable String id, @PathVariable("pin") String name) {
        Instance instance = instances.get(id);
        Pin pin = Chip.pin(name);
        return instance.call(simulation -> PinView.of(simulation, pin));
    }

    @PutMapping("/pins/{pin}")
    Mono<PinView> drive(@PathVariable String id, @PathVariable("pin") String name, ServerHttpRequest request) {
        Instance instance = instances.get(id);
        Pin pin = Chip.pin(name);
        return Bodies.fields(request).flatMap(fields -> instance.drivePin(pin, fields));
    }

    @GetMapping("/uart/{n}")
    Mono<ResponseEntity<byte[]>> output(
            @PathVariable String id, @PathVariable String n, @RequestParam(defaultValue = "0") String offset) {
        Instance instance = instances.get(id);
        ByteLog log = instance.journal().uart(Chip.uart(n));
        long from = Numbers.whole("offset", offset, 0, Long.MAX_VALUE);
        // Asking for the status brings a real-time instance up to the present.
        return instance.status()
                .map(status -> log.read(from, Integer.MAX_VALUE))
                .map(span -> ResponseEntity.ok()
                        .contentType(MediaType.APPLICATION_OCTET_STREAM)
                        .header("Uart-Offset", Long.toString(span.offset()))
                        .header("Uart-Next-Offset", Long.toString(span.end()))
                        .body(span.bytes()));
    }

    @PostMapping("/uart/{n}")
    @ResponseStatus(HttpStatus.ACCEPTED)
    Mono<Queued> input(
            @PathVariable String id,
            @PathVariable String n,
            @RequestParam("frame") @Nullable String frameName,
            ServerHttpRequest request) {
        Instance instance = instances.get(id);
        int uart = Chip.uart(n);
        UartFrame frame = Chip.frame(frameName);
        return Bodies.bytes(request, Bodies.MAX_BYTES).flatMap(bytes -> instance.sendUart(uart, bytes, frame));
    }

    private Mono<List<PinView>> view(String id, List<Pin> pins) {
        return instances
                .get(id)
                .call(simulation ->
                        pins.stream().map(pin -> PinView.of(simulation, pin)).toList());
    }
}
