package com.sh32sim.engine.internal.core.translate;

import com.sh32sim.engine.internal.bus.WaitStates;

/**
 * The settings that translated code has built in. A change to any of them ends the burst.
 *
 * @param markedMemories a bit for each direct memory in which stores have to look at the marks
 * @param dataEnd as in {@code CoreOptions}: the same for all who share the code
 */
record Mode(WaitStates waits, boolean mpu, int markedMemories, int dataEnd) {
    // Written out because a record's own versions cost tens of milliseconds on first use.
    boolean matches(WaitStates otherWaits, boolean otherMpu, int otherMarked) {
        return waits.loop() == otherWaits.loop()
                && waits.branch() == otherWaits.branch()
                && waits.data() == otherWaits.data()
                && mpu == otherMpu
                && markedMemories == otherMarked;
    }
}
