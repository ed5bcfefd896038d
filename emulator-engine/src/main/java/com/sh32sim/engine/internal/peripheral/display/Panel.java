package com.sh32sim.engine.internal.peripheral.display;

import com.sh32sim.engine.internal.peripheral.Display;
import com.sh32sim.engine.internal.peripheral.Signal;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;
import com.sh32sim.engine.internal.time.Alarm;
import com.sh32sim.engine.internal.time.Time;
import com.sh32sim.engine.internal.time.Timeline;
import java.util.List;

/**
 * A driver's lines and the picture that they make. The picture outlasts a short pause of the scan, as it does for the
 * eye: firmware that shares the pins with touch keys pauses in every frame.
 */
public final class Panel implements Stateful {
    private static final long PERSISTENCE = 20 * Time.MILLISECOND;

    private final Timeline timeline;
    private final Display display;
    private final List<Signal> lines;
    private final int coms;
    private final Alarm fade;
    private boolean dark = true;

    /** @param lines the COM lines, as many as the display has, and then the SEG lines */
    public Panel(Timeline timeline, Display display, List<Signal> lines) {
        this.timeline = timeline;
        this.display = display;
        this.lines = lines;
        coms = display.coms();
        fade = timeline.newAlarm(this::blank);
    }

    List<Signal> lines() {
        return lines;
    }

    void onRoutingChange(Runnable listener) {
        for (Signal line : lines) {
            line.onRoutingChange(listener);
        }
    }

    /** Hands the pins of the lines whose bits are set to GPIO, and takes the others back. */
    void lend(long lent) {
        for (int line = 0; line < lines.size(); line++) {
            lines.get(line).lendPinsToGpio(((lent >> line) & 1) != 0);
        }
    }

    /** Says whether the scan is reaching the pins. */
    void setDriven(boolean driven) {
        if (driven) {
            dark = false;
            fade.cancel();
        } else if (!dark && !fade.isSet()) {
            fade.setAt(timeline.now() + PERSISTENCE);
        }
    }

    boolean isDark() {
        return dark;
    }

    /** Sets a crossing whose SEG line has the usual pin. */
    void draw(int com, int seg, int brightness) {
        draw(com, seg, coms + seg, brightness);
    }

    /** Sets a crossing, which stays dark unless both its lines lead somewhere. */
    void draw(int com, int seg, int segLine, int brightness) {
        display.set(com, seg, brightness > 0 && reachesOut(com) && reachesOut(segLine) ? brightness : 0);
    }

    private boolean reachesOut(int line) {
        Signal signal = lines.get(line);
        signal.checkRouting();
        return signal.isConnected();
    }

    void publish() {
        display.publish();
    }

    void blank() {
        fade.cancel();
        if (!dark) {
            dark = true;
            for (int com = 0; com < coms; com++) {
                for (int seg = 0; seg < display.segs(); seg++) {
                    display.set(com, seg, 0);
                }
            }
            display.publish();
        }
    }

    @Override
    public void exchange(StateExchange state) {
        state.part("fade", fade);
        dark = state.value("dark", dark);
    }
}
