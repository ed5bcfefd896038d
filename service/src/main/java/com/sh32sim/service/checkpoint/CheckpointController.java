package com.sh32sim.service.checkpoint;

import com.sh32sim.engine.Checkpoint;
import com.sh32sim.service.firmware.Upload;
import com.sh32sim.service.tenant.Caller;
import com.sh32sim.service.web.Intake;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

/** Stored checkpoints and their files. */
@RestController
@RequestMapping(CheckpointController.PATH)
final class CheckpointController {
    static final String PATH = "/api/v1/checkpoints";

    private final Checkpoints checkpoints;

    CheckpointController(Checkpoints checkpoints) {
        this.checkpoints = checkpoints;
    }

    @PostMapping
    Mono<ResponseEntity<CheckpointInfo>> upload(
            Caller caller, @RequestParam @Nullable String name, ServerHttpRequest request) {
        return Upload.read(request, Checkpoint.MAX_FILE_BYTES)
                .flatMap(file -> checkpoints.upload(caller.owner(), name, file, Intake.of(request)))
                .map(CheckpointInfo::created);
    }

    @GetMapping
    Mono<List<CheckpointInfo>> list(Caller caller) {
        return checkpoints.list(caller, null);
    }

    @GetMapping("/{id}")
    Mono<CheckpointInfo> info(Caller caller, @PathVariable String id) {
        return checkpoints.info(caller, id);
    }

    @GetMapping("/{id}/file")
    Mono<ResponseEntity<byte[]>> download(Caller caller, @PathVariable String id) {
        return checkpoints
                .file(caller, id)
                .map(file -> ResponseEntity.ok()
                        .contentType(MediaType.APPLICATION_OCTET_STREAM)
                        .header(
                                HttpHeaders.CONTENT_DISPOSITION,
                                ContentDisposition.attachment()
                                        .filename(id + ".checkpoint")
                                        .build()
                                        .toString())
                        .body(file));
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Mono<Void> delete(Caller caller, @PathVariable String id) {
        return checkpoints.delete(caller, id);
    }
}
