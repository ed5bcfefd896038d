package com.sh32sim.service.instance;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.sh32sim.engine.Disassembly;
import com.sh32sim.engine.Firmware;
import com.sh32sim.engine.Machine;
import com.sh32sim.engine.Watchpoint;
import com.sh32sim.service.debug.Breakpoint;
import com.sh32sim.service.debug.Place;
import com.sh32sim.service.debug.Points;
import com.sh32sim.service.debug.Watch;
import com.sh32sim.service.web.Bodies;
import com.sh32sim.service.web.Fields;
import com.sh32sim.service.web.Names;
import com.sh32sim.service.web.Numbers;
import com.sh32sim.service.web.Refusal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;
import tools.jackson.databind.JsonNode;

/** Breakpoints, watchpoints, disassembly, and changes to memory and registers. */
@RestController
@RequestMapping(Instances.PATH + "/{id}")
final class DebugController {
    private static final int MAX_INSTRUCTIONS = 1024;

    record Instruction(
            long address,
            String hex,
            String text,
            @JsonUnwrapped Place place) {
        static Instruction of(Disassembly instruction, Machine machine) {
            long address = instruction.address();
            String hex = Memory.of(machine, address, instruction.size()).hex();
            return new Instruction(address, hex, instruction.text(), Place.of(address, machine.firmware()));
        }
    }

    @GetMapping("/breakpoints")
    Mono<List<Breakpoint>> breakpoints(Instance instance) {
        return instance.inspectRig(rig -> rig.points().breakpoints());
    }

    @PostMapping("/breakpoints")
    @ResponseStatus(HttpStatus.CREATED)
    Mono<Breakpoint> addBreakpoint(Instance instance, ServerHttpRequest request) {
        return Bodies.fields(request)
                .flatMap(fields -> changePoints(instance, breakpoint(fields, instance.firmware())));
    }

    @DeleteMapping("/breakpoints/{number}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Mono<Void> deleteBreakpoint(Instance instance, @PathVariable String number) {
        return changePoints(instance, points -> points.removeBreakpoint(id(number)))
                .then();
    }

    @GetMapping("/watchpoints")
    Mono<List<Watch>> watchpoints(Instance instance) {
        return instance.inspectRig(rig -> rig.points().watchpoints());
    }

    @PostMapping("/watchpoints")
    @ResponseStatus(HttpStatus.CREATED)
    Mono<Watch> addWatchpoint(Instance instance, ServerHttpRequest request) {
        return Bodies.fields(request).flatMap(fields -> {
            fields.allowOnly("address", "length", "access");
            String address = fields.requiredText("address");
            long start = Chip.address(address, instance.firmware());
            int length = Memory.length(fields.text("length").orElse(null), address, instance.firmware());
            Watchpoint.Access access =
                    Names.parse(Watchpoint.Access.class, fields.text("access").orElse("write"), "access");
            return changePoints(instance, points -> points.watch(start, length, access));
        });
    }

    @DeleteMapping("/watchpoints/{number}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Mono<Void> deleteWatchpoint(Instance instance, @PathVariable String number) {
        return changePoints(instance, points -> points.removeWatchpoint(id(number)))
                .then();
    }

    @GetMapping("/disassembly")
    Mono<List<Instruction>> disassemble(
            Instance instance,
            @RequestParam @Nullable String address,
            @RequestParam(defaultValue = "16") String count) {
        int wanted = (int) Numbers.whole("count", count, 1, MAX_INSTRUCTIONS);
        return instance.inspect(machine -> {
            long start = address == null ? machine.cpu().pc() : Chip.address(address, machine.firmware());
            return machine.probe().disassemble(start, wanted).stream()
                    .map(instruction -> Instruction.of(instruction, machine))
                    .toList();
        });
    }

    @PatchMapping("/cpu")
    Mono<CpuView> setRegisters(Instance instance, ServerHttpRequest request) {
        return Bodies.fields(request)
                .flatMap(fields -> instance.input(rig -> {
                    registers(fields, rig.machine()).forEach(rig.machine().probe()::setRegister);
                    return CpuView.of(rig);
                }));
    }

    @PatchMapping("/memory")
    Mono<Memory> writeMemory(Instance instance, ServerHttpRequest request) {
        return Bodies.fields(request).flatMap(fields -> {
            fields.allowOnly("address", "data", "hex");
            long address = Chip.address(fields.requiredText("address"), instance.firmware());
            byte[] bytes = Memory.bytes(fields);
            return instance.input(rig -> Refusal.ifRejected(() -> {
                rig.machine().probe().writeMemory(address, bytes);
                return Memory.of(rig.machine(), address, bytes.length);
            }));
        });
    }

    private static Function<Points, Breakpoint> breakpoint(Fields request, Firmware firmware) {
        request.allowOnly("address", "file", "line");
        boolean byLine =
                request.value("file").isPresent() || request.value("line").isPresent();
        if (byLine == request.value("address").isPresent()) {
            throw Refusal.badRequest("A breakpoint needs either 'address', or 'file' and 'line'.");
        }
        if (byLine) {
            String file = request.requiredText("file");
            int line = (int) Numbers.whole("line", request.requiredText("line"), 1, Integer.MAX_VALUE);
            return points -> points.breakOn(file, line);
        }
        long address = Chip.address(request.requiredText("address"), firmware);
        return points -> points.breakAt(address);
    }

    /** All are checked before the first is set. */
    private static Map<String, Long> registers(Fields request, Machine machine) {
        request.allowOnly("registers");
        JsonNode given =
                request.value("registers").orElseThrow(() -> Refusal.badRequest("The key 'registers' is missing."));
        Set<String> names = machine.cpu().registers().keySet();
        Map<String, Long> values = new LinkedHashMap<>();
        Fields.of(given, "'registers'").texts().forEach((name, value) -> {
            if (!names.contains(name.toLowerCase(Locale.ROOT))) {
                throw Refusal.badRequest(
                        "There is no register '" + name + "'. Choose from: " + String.join(", ", names) + ".");
            }
            values.put(name, Chip.address(value, machine.firmware()));
        });
        return values;
    }

    private static long id(String number) {
        return Numbers.whole("id", number, 1, Long.MAX_VALUE);
    }

    private static <T> Mono<T> changePoints(Instance instance, Function<Points, T> action) {
        return instance.input(rig -> Refusal.ifRejected(() -> action.apply(rig.points())));
    }
}
