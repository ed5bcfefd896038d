package com.sh32sim.engine.checkpoint;

import com.sh32sim.engine.Conditions;
import com.sh32sim.engine.DeviceSnapshot;
import com.sh32sim.engine.Machine;
import com.sh32sim.engine.MachineListener;
import com.sh32sim.engine.Pin;
import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.UartFrame;
import com.sh32sim.engine.Watchpoint;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** A user who stops a machine in every way that there is, and gives it every kind of input. */
final class Inputs {
    private static final long RAM = 0x2000_0000L;
    private static final Map<String, String> CONTROLS =
            Map.of("pressed", "true", "touched", "true", "position", "37%", "volts", "1.2V");

    private Inputs() {}

    /** Runs for up to {@code mostNs}. */
    static void runAndStop(Machine machine, Random random, int mostNs) {
        long limitNs = machine.timeNs() + random.nextInt(mostNs);
        switch (random.nextInt(5)) {
            case 0 -> machine.step(1 + random.nextInt(3_000), limitNs);
            case 1 -> {
                long pc = machine.cpu().pc();
                machine.probe().addBreakpoint(pc);
                machine.probe().passBreakpoint();
                machine.runUntil(limitNs);
                machine.probe().removeBreakpoint(pc);
            }
            case 2 -> {
                Watchpoint peripherals = new Watchpoint(0x4000_0000L, 0x8_0000, Watchpoint.Access.WRITE);
                machine.probe().addWatchpoint(peripherals);
                machine.runUntil(limitNs);
                machine.probe().removeWatchpoint(peripherals);
            }
            case 3 -> runToEdge(machine, limitNs);
            default -> machine.runUntil(limitNs);
        }
    }

    /** If the firmware makes the edge, the run stops inside the instruction that does. */
    private static void runToEdge(Machine machine, long limitNs) {
        MachineListener stopper = new MachineListener() {
            @Override
            public void pinChanged(Pin pin, PinLevel level, long timeNs) {
                machine.stop();
            }
        };
        machine.addListener(stopper);
        Pin.all().forEach(pin -> machine.watchPin(stopper, pin, true));
        machine.runUntil(limitNs);
        machine.removeListener(stopper);
    }

    static void give(Machine machine, Random random) {
        Pin pin = Pin.all().get(random.nextInt(40));
        PinLevel level = pick(List.of(PinLevel.values()), random);
        byte[] bytes = new byte[1 + random.nextInt(4)];
        random.nextBytes(bytes);
        switch (random.nextInt(14)) {
            case 0 -> machine.sendUart(0, bytes, pick(List.of(UartFrame.values()), random));
            case 1, 2 -> machine.sendUart(0, " \"a\\b\": #\r\n".getBytes(StandardCharsets.US_ASCII));
            case 3, 4 -> machine.drivePin(pin, level);
            case 5 -> machine.drivePinMillivolts(pin, random.nextInt(3_000));
            case 6 ->
                machine.setConditions(
                        new Conditions(4_000 + random.nextInt(1_000), random.nextInt(60_000) - 9_000, 7_372_800, 0));
            case 7 -> machine.reset();
            case 8 -> machine.powerCycle();
            case 9 -> machine.probe().setRegister("R" + random.nextInt(13), random.nextInt());
            case 10 -> machine.probe().writeMemory(pick(List.of(RAM, 0x3_0000L), random) + random.nextInt(64), bytes);
            case 11 -> machine.probe().stickBit(RAM + random.nextInt(64), random.nextInt(32), level);
            default -> operate(machine, pick(machine.devices(), random));
        }
    }

    private static void operate(Machine machine, DeviceSnapshot device) {
        for (String control : device.controls()) {
            if (CONTROLS.containsKey(control)) {
                machine.control(device.name(), Map.of(control, CONTROLS.get(control)));
            }
        }
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
