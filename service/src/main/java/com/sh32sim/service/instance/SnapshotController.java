package com.sh32sim.service.instance;

import com.sh32sim.engine.CpuSnapshot;
import com.sh32sim.engine.Diagnostic;
import com.sh32sim.engine.Firmware;
import com.sh32sim.engine.Machine;
import com.sh32sim.engine.PeripheralSnapshot;
import com.sh32sim.engine.Symbol;
import com.sh32sim.service.web.Numbers;
import com.sh32sim.service.web.Refusal;
import com.sh32sim.service.web.Refusal.Reason;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

/** Looks inside an instance, without changing what it does. */
@RestController
@RequestMapping(Instances.PATH + "/{id}")
final class SnapshotController {
    private static final int MAX_MEMORY_BYTES = 256 << 10;

    private final Instances instances;

    record Cycles(long cycles, long instructions, long timeNs, long sleepCycles, Map<String, Long> clocks) {}

    record Memory(long address, int length, String data, String hex) {}

    record Peripheral(String name, long address, boolean modelled) {}

    SnapshotController(Instances instances) {
        this.instances = instances;
    }

    @GetMapping("/cycles")
    Mono<Cycles> cycles(@PathVariable String id) {
        return instances
                .get(id)
                .inspect(machine -> new Cycles(
                        machine.cycles(),
                        machine.instructions(),
                        machine.timeNs(),
                        machine.sleepCycles(),
                        machine.clocks()));
    }

    @GetMapping("/cpu")
    Mono<CpuSnapshot> cpu(@PathVariable String id) {
        return instances.get(id).inspect(Machine::cpu);
    }

    @GetMapping("/diagnostics")
    Mono<List<Diagnostic>> diagnostics(@PathVariable String id) {
        return instances.get(id).inspect(machine -> List.copyOf(machine.diagnostics()));
    }

    @GetMapping("/memory")
    Mono<Memory> memory(
            @PathVariable String id, @RequestParam @Nullable String address, @RequestParam @Nullable String length) {
        Instance instance = instances.get(id);
        if (address == null) {
            throw Refusal.badRequest("The query needs an address, such as ?address=0x20000000&length=16.");
        }
        long start = Chip.address(address, instance.firmware());
        int count = (int)
                (length == null
                        ? defaultLength(address, instance.firmware())
                        : Numbers.whole("length", length, 1, MAX_MEMORY_BYTES));
        return instance.inspect(machine -> machine.readMemory(start, count))
                .map(bytes -> new Memory(
                        start,
                        count,
                        Base64.getEncoder().encodeToString(bytes),
                        HexFormat.of().formatHex(bytes)));
    }

    @GetMapping("/peripherals")
    Mono<List<Peripheral>> peripherals(@PathVariable String id) {
        return instances
                .get(id)
                .inspect(machine -> machine.peripheralNames().stream()
                        .flatMap(name -> machine.peripheral(name).stream())
                        .map(found -> new Peripheral(found.name(), found.address(), found.modelled()))
                        .toList());
    }

    @GetMapping("/peripherals/{name}")
    Mono<PeripheralSnapshot> peripheral(@PathVariable String id, @PathVariable String name) {
        return instances
                .get(id)
                .inspect(machine -> machine.peripheral(name)
                        .orElseThrow(() -> Reason.NOT_FOUND.because("There is no peripheral '" + name
                                + "'. The chip has: " + String.join(", ", machine.peripheralNames()) + ".")));
    }

    /** All of a symbol, or else a word. */
    private static long defaultLength(String address, Firmware firmware) {
        return firmware.symbol(address)
                .map(Symbol::size)
                .filter(size -> size > 0)
                .map(size -> Math.min(size, MAX_MEMORY_BYTES))
                .orElse((long) Integer.BYTES);
    }
}
