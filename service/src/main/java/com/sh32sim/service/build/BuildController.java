package com.sh32sim.service.build;

import com.sh32sim.service.firmware.FirmwareStore;
import com.sh32sim.service.tenant.Caller;
import com.sh32sim.service.web.Fields;
import com.sh32sim.service.web.Intake;
import com.sh32sim.service.web.Refusal;
import com.sh32sim.service.web.Refusal.Reason;
import java.net.URI;
import java.util.List;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

@RestController
@RequestMapping("/api/v1")
final class BuildController {
    record Build(String firmwareId, List<Message> messages, String output) {}

    private final Builds builds;
    private final Compiler compiler;
    private final Sdk sdk;
    private final Mono<List<Examples.Example>> examples;
    private final FirmwareStore firmware;

    BuildController(Builds builds, Compiler compiler, Sdk sdk, Examples examples, FirmwareStore firmware) {
        this.builds = builds;
        this.compiler = compiler;
        this.sdk = sdk;
        this.examples = Mono.fromCallable(examples::list)
                .subscribeOn(Schedulers.boundedElastic())
                .cache();
        this.firmware = firmware;
    }

    @PostMapping("/builds")
    Mono<ResponseEntity<Build>> build(Caller caller, ServerHttpRequest request) {
        return Sources.body(request)
                .map(BuildController::sourcesIn)
                // The compiler's queue has a budget of its own.
                .doOnNext(sources -> Intake.of(request).endTurn())
                .flatMap(sources -> builds.build(caller.owner(), sources))
                .publishOn(Schedulers.boundedElastic())
                .map(built -> {
                    String id = firmware.addBuilt(caller.owner(), built.image());
                    Transcript transcript = built.transcript();
                    return ResponseEntity.created(URI.create("/api/v1/firmware/" + id))
                            .body(new Build(id, transcript.messages(), transcript.output()));
                });
    }

    @GetMapping("/compiler")
    Mono<Compiler.Availability> compiler() {
        return Mono.fromSupplier(compiler::availability).subscribeOn(Schedulers.boundedElastic());
    }

    @GetMapping("/sdk/{file}")
    ResponseEntity<String> sdkFile(@PathVariable String file) {
        String text = sdk.files().get(file);
        if (text == null) {
            throw Reason.NOT_FOUND.because("The SDK has no file '" + file + "'. Its files are: "
                    + String.join(", ", sdk.files().keySet()) + ".");
        }
        return ResponseEntity.ok()
                .contentType(MediaType.valueOf("text/plain;charset=UTF-8"))
                .body(text);
    }

    @GetMapping("/examples")
    Mono<List<Examples.Example>> examples() {
        return examples;
    }

    private static Sources sourcesIn(Fields body) {
        body.allowOnly("files");
        return Sources.parse(
                "files", body.value("files").orElseThrow(() -> Refusal.badRequest("The key 'files' is missing.")));
    }
}
