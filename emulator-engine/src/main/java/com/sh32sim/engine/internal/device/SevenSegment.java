package com.sh32sim.engine.internal.device;

import com.sh32sim.engine.Pin;
import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.internal.net.DutyMeter;
import com.sh32sim.engine.internal.net.Net;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.text.Keys;
import com.sh32sim.engine.internal.text.Values;
import com.sh32sim.engine.internal.time.Alarm;
import com.sh32sim.engine.internal.time.Time;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Digits on any pins: one that is lit steadily, or several that share their segment lines and take turns. */
final class SevenSegment implements BoardDevice {
    static final DeviceType TYPE = new DeviceType(
            "seven-segment",
            List.of("segments", "commons", "segmentsActive", "commonsActive", "driver", "digits"),
            SevenSegment::read);

    private static final int MAX_DIGITS = 16;
    // Long enough for every digit of a slow scan to have its turn.
    private static final long SCANNED_EXPOSURE = 40 * Time.MILLISECOND;
    private static final long STEADY_EXPOSURE = 5 * Time.MILLISECOND;
    private static final double DIMMEST = 1.0 / 64;

    private final Socket socket;
    private final List<DutyMeter> segments = new ArrayList<>();
    private final List<DutyMeter> commons = new ArrayList<>();
    private final Alarm exposureOver;
    private final int[] digits;
    // The shares of the segment lines and then of the commons, as they have been since countedTo.
    private final int[] shares;
    // In this exposure: how long each digit had its turn, and how long each of its segments was lit.
    private final long[] turns;
    private final long[] light;
    private long countedTo;
    private boolean stirred;

    private record Lines(List<Pin> pins, PinLevel active) {}

    private SevenSegment(Socket socket, Lines segmentLines, Lines commonLines) {
        this.socket = socket;
        digits = new int[Math.max(1, commonLines.pins().size())];
        shares = new int[Glyphs.SEGMENTS + digits.length];
        shares[Glyphs.SEGMENTS] = commonLines.pins().isEmpty() ? Net.ALWAYS : 0;
        turns = new long[digits.length];
        light = new long[digits.length * Glyphs.SEGMENTS];
        exposureOver = socket.timeline().newAlarm(this::develop);
        attach(segmentLines, segments, 0);
        attach(commonLines, commons, Glyphs.SEGMENTS);
    }

    private static DeviceType.Plan read(Keys keys) {
        if (keys.has("driver")) {
            keys.forbid("It does not go with 'driver'.", "segments", "commons", "segmentsActive", "commonsActive");
            return Glass.readDigitsOnLedDriver(keys);
        }
        keys.forbid("It goes only with 'driver'. On pins, there is a digit for each of 'commons'.", "digits");
        Lines segments = new Lines(
                keys.list("segments", Glyphs.SEGMENTS - 1, Glyphs.SEGMENTS, Pin::named),
                keys.get("segmentsActive", Values::level, PinLevel.HIGH));
        Lines commons = new Lines(
                keys.has("commons") ? keys.list("commons", 1, MAX_DIGITS, Pin::named) : List.of(),
                keys.get("commonsActive", Values::level, PinLevel.LOW));
        return socket -> new SevenSegment(socket, segments, commons);
    }

    private void attach(Lines lines, List<DutyMeter> meters, int firstShare) {
        for (Pin pin : lines.pins()) {
            int line = meters.size();
            meters.add(socket.meter(
                    pin,
                    lines.active(),
                    () -> change(firstShare + line, meters.get(line).share())));
        }
    }

    private void change(int line, int share) {
        if (exposureOver.isSet()) {
            count();
        } else {
            expose();
        }
        shares[line] = share;
        stirred = true;
    }

    private void expose() {
        countedTo = socket.timeline().now();
        exposureOver.setAt(countedTo + (commons.isEmpty() ? STEADY_EXPOSURE : SCANNED_EXPOSURE));
        stirred = false;
    }

    private void count() {
        long span = socket.timeline().now() - countedTo;
        countedTo += span;
        for (int digit = 0; digit < digits.length && span > 0; digit++) {
            long turn = span * shares[Glyphs.SEGMENTS + digit];
            turns[digit] += turn;
            for (int segment = 0; segment < Glyphs.SEGMENTS && turn > 0; segment++) {
                light[digit * Glyphs.SEGMENTS + segment] += turn * shares[segment];
            }
        }
    }

    /** A segment shows if it is at least half as bright as the brightest, which leaves out a neighbour's ghost. */
    private void develop() {
        count();
        double brightest = 0;
        for (int cell = 0; cell < light.length; cell++) {
            brightest = Math.max(brightest, duty(cell));
        }
        int[] before = digits.clone();
        Arrays.fill(digits, 0);
        for (int cell = 0; cell < light.length; cell++) {
            if (duty(cell) >= Math.max(DIMMEST, brightest / 2)) {
                digits[cell / Glyphs.SEGMENTS] |= 1 << (cell % Glyphs.SEGMENTS);
            }
        }
        Arrays.fill(turns, 0);
        Arrays.fill(light, 0);
        if (stirred) {
            expose();
        }
        if (!Arrays.equals(before, digits)) {
            socket.changed();
        }
    }

    /** How much of its digit's turn a segment was lit for. */
    private double duty(int cell) {
        return light[cell] == 0 ? 0 : (double) light[cell] / turns[cell / Glyphs.SEGMENTS] / Net.ALWAYS;
    }

    @Override
    public void describe(Map<String, Object> state) {
        Glyphs.describe(digits, state);
    }

    @Override
    public void exchange(StateExchange state) {
        state.part("exposureOver", exposureOver);
        state.words("digits", digits);
        state.words("shares", shares);
        exchange(state, "turn", turns);
        exchange(state, "light", light);
        countedTo = state.value("countedTo", countedTo);
        stirred = state.value("stirred", stirred);
    }

    private static void exchange(StateExchange state, String name, long[] values) {
        for (int index = 0; index < values.length; index++) {
            values[index] = state.value(name + index, values[index]);
        }
    }
}
