package com.sh32sim.service.firmware;

import com.sh32sim.engine.Firmware;
import com.sh32sim.service.storage.Database;
import com.sh32sim.service.tenant.Caller;
import com.sh32sim.service.web.Intake;
import com.sh32sim.service.web.Refusal;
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
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

@RestController
@RequestMapping(FirmwareController.PATH)
final class FirmwareController {
    static final String PATH = "/api/v1/firmware";

    private final FirmwareStore store;
    private final Database database;

    FirmwareController(FirmwareStore store, Database database) {
        this.store = store;
        this.database = database;
    }

    @PostMapping
    Mono<ResponseEntity<FirmwareInfo>> upload(
            Caller caller, ServerHttpRequest request, @RequestParam(defaultValue = "false") String temporary) {
        if (!temporary.matches("true|false")) {
            throw Refusal.badRequest("'temporary' must be true or false, not '" + temporary + "'.");
        }
        return Upload.read(request, Firmware.MAX_FILE_BYTES)
                .flatMap(file -> Intake.of(request)
                        .check(() -> store.describe(caller.owner(), file))
                        .flatMap(info -> database.offload(
                                () -> store.add(caller.owner(), info, file, Boolean.parseBoolean(temporary)))))
                .map(info -> ResponseEntity.created(URI.create(PATH + "/" + info.id()))
                        .body(info));
    }

    @GetMapping
    Mono<List<FirmwareInfo>> list(Caller caller) {
        return database.offload(() -> store.list(caller));
    }

    @GetMapping("/{id}")
    Mono<FirmwareInfo> get(Caller caller, @PathVariable String id) {
        return database.offload(() -> store.info(caller, id));
    }

    @GetMapping("/{id}/lines")
    Mono<LineTable> lines(Caller caller, @PathVariable String id) {
        return database.offload(() -> LineTable.of(store.open(caller, id).image()));
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Mono<Void> delete(Caller caller, @PathVariable String id) {
        return database.change(sql -> store.delete(caller, id));
    }
}
