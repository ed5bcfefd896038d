package com.sh32sim.engine.internal.scenario;

import static com.sh32sim.engine.internal.scenario.StepType.TIMEOUT;

import com.sh32sim.engine.DeviceSnapshot;
import com.sh32sim.engine.Machine;
import com.sh32sim.engine.internal.text.Keys;
import com.sh32sim.engine.internal.text.YamlDocument;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Steps on the board's devices. */
final class DeviceSteps {
    static final List<StepType> TYPES = List.of(
            StepType.input("set-control", DeviceSteps::control, "device", "part-id", "control", "value", "controls"),
            StepType.check("expect-device", DeviceSteps::expect, "device", "state", TIMEOUT),
            StepType.check("expect-display", DeviceSteps::expectText, "text", "device", TIMEOUT));

    private DeviceSteps() {}

    private static DeviceSnapshot find(Machine machine, String name) {
        return machine.device(name).orElseGet(() -> {
            List<String> names =
                    machine.devices().stream().map(DeviceSnapshot::name).toList();
            return find(machine, Names.find(name, names, "The board has no device"));
        });
    }

    private static Plan control(Keys keys) {
        String device = keys.get(keys.oneOf("device", "part-id"), name -> name);
        Map<String, String> values = new LinkedHashMap<>();
        if (keys.oneOf("control", "controls").equals("control")) {
            values.put(keys.get("control", name -> name), keys.get("value", text -> text));
        } else {
            keys.forbid("This goes with 'control', not with 'controls'.", "value");
            YamlDocument.entries(keys.node("controls"))
                    .forEach((name, value) -> values.put(name, YamlDocument.scalar(value)));
        }
        return controlling(device, values);
    }

    static Plan controlling(String name, Map<String, String> written) {
        return stage -> {
            DeviceSnapshot device = find(stage.machine(), name);
            Map<String, String> values = new LinkedHashMap<>();
            written.forEach((control, text) -> {
                String known =
                        Names.find(control, device.controls(), "The device '" + device.name() + "' has no control");
                values.put(
                        known,
                        device.state().get(known) instanceof Boolean ? String.valueOf(ExpectedState.flag(text)) : text);
            });
            return Plan.rehearsed(machine -> machine.control(device.name(), values))
                    .bind(stage);
        };
    }

    private static Plan expect(Keys keys) {
        String name = keys.get("device", text -> text);
        ExpectedState wanted = ExpectedState.read(keys, "state");
        return Check.plan(keys, stage -> {
            DeviceSnapshot device = find(stage.machine(), name);
            for (String key : wanted.keys()) {
                Names.find(key, device.state().keySet(), "The state of '" + device.name() + "' has no");
            }
            return () -> wanted.test(
                    device.name(), find(stage.machine(), device.name()).state());
        });
    }

    private static Plan expectText(Keys keys) {
        String wanted = Payload.exactText("text", keys.node("text"));
        String named = keys.get("device", name -> name, "");
        // Dark digits at the ends count only if the step writes some.
        boolean exact = !wanted.equals(wanted.strip());
        return Check.plan(keys, stage -> {
            String name = display(stage.machine(), named);
            return () -> {
                String shown =
                        String.valueOf(find(stage.machine(), name).state().get("text"));
                return wanted.equals(exact ? shown : shown.strip())
                        ? null
                        : new Mismatch(Payload.quote(wanted) + " on " + name, Payload.quote(shown));
            };
        });
    }

    private static String display(Machine machine, String name) {
        List<String> displays = machine.devices().stream()
                .filter(device -> device.state().containsKey("text"))
                .map(DeviceSnapshot::name)
                .toList();
        if (displays.isEmpty()) {
            throw new IllegalArgumentException("The board has no seven-segment or lcd-glass device to show text.");
        }
        if (name.isEmpty() && displays.size() > 1) {
            throw new IllegalArgumentException("Name the 'device': " + String.join(" or ", displays) + ".");
        }
        return name.isEmpty() ? displays.get(0) : Names.find(name, displays, "The board has no display");
    }
}
