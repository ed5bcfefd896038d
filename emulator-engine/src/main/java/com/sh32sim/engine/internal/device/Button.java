package com.sh32sim.engine.internal.device;

import com.sh32sim.engine.Pin;
import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.internal.net.Terminal;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.text.Keys;
import com.sh32sim.engine.internal.text.Quantity;
import com.sh32sim.engine.internal.text.Values;
import com.sh32sim.engine.internal.time.Alarm;
import com.sh32sim.engine.internal.time.Time;
import com.sh32sim.engine.internal.time.Timeline;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A push button from a pin to ground, to the supply or, as in a keypad, to another pin. */
final class Button implements BoardDevice {
    static final DeviceType TYPE = new DeviceType("button", List.of("pin", "to", "pressed", "bounce"), Button::read);

    private static final long MAX_BOUNCE_NS = 1_000_000_000;
    /** Even, so that the contacts end as they began. */
    private static final int BOUNCES = 4;

    private interface Contacts {
        void setClosed(boolean closed);
    }

    private final Timeline timeline;
    private final Contacts contacts;
    private final long bounceTime;
    private final Alarm nextBounce;
    private boolean pressed;
    private int bouncesLeft;

    private Button(Socket socket, Contacts contacts, boolean pressed, long bounceTime) {
        this.timeline = socket.timeline();
        this.contacts = contacts;
        this.pressed = pressed;
        this.bounceTime = bounceTime;
        nextBounce = timeline.newAlarm(() -> move(bouncesLeft - 1));
        move(0);
    }

    private static DeviceType.Plan read(Keys keys) {
        Pin pin = keys.pin("pin");
        Function<Socket, Contacts> contacts = keys.get("to", to -> contacts(pin, to), contacts(pin, "ground"));
        boolean pressed = keys.get("pressed", Values::flag, false);
        long bounceTime = keys.get("bounce", Button::bounceTime, 0L);
        return socket -> new Button(socket, contacts.apply(socket), pressed, bounceTime);
    }

    private static Function<Socket, Contacts> contacts(Pin pin, String to) {
        if (to.chars().noneMatch(Character::isDigit)) {
            PinLevel rail = Values.rail(to);
            return socket -> {
                Terminal terminal = socket.terminal(pin);
                return closed -> terminal.drive(closed ? rail : PinLevel.FLOATING);
            };
        }
        Pin other = Pin.named(to);
        if (other.equals(pin)) {
            throw new IllegalArgumentException("Both sides of the button are on " + pin + ".");
        }
        return socket -> socket.pins().newSwitch(pin, other)::setClosed;
    }

    private static long bounceTime(String value) {
        long nanos = Quantity.DURATION.parse(value);
        Quantity.DURATION.requireWithin("The bounce", nanos, 0, MAX_BOUNCE_NS);
        return nanos * Time.NANOSECOND;
    }

    private void move(int bounces) {
        bouncesLeft = bounces;
        nextBounce.setAt(bounces <= 0 ? Time.NEVER : timeline.now() + bounceTime / BOUNCES);
        contacts.setClosed(pressed == (bounces % 2 == 0));
    }

    @Override
    public void describe(Map<String, Object> state) {
        state.put("pressed", pressed);
    }

    @Override
    public List<String> controls() {
        return List.of("pressed");
    }

    @Override
    public Runnable control(String name, String value) {
        boolean next = Values.flag(value);
        return () -> {
            if (next != pressed) {
                pressed = next;
                move(bounceTime == 0 ? 0 : BOUNCES);
            }
        };
    }

    @Override
    public void exchange(StateExchange state) {
        state.part("nextBounce", nextBounce);
        pressed = state.value("pressed", pressed);
        bouncesLeft = state.upTo(BOUNCES, "bouncesLeft", bouncesLeft);
    }
}
