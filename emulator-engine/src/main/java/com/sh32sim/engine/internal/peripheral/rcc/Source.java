package com.sh32sim.engine.internal.peripheral.rcc;

import com.sh32sim.engine.internal.bus.register.Field;
import com.sh32sim.engine.internal.time.Time;
import org.jspecify.annotations.Nullable;

/** The clock sources, in the order of their SW codes. The start-up times are ours: the vendor publishes none. */
@SuppressWarnings("ImmutableEnumChecker") // Field is a record of a string and numbers.
enum Source {
    HSI(RccLayout.HSION, RccLayout.HSIRDY, null, 5),
    PLL(RccLayout.PLLON, RccLayout.PLLRDY, RccLayout.PLLRDYIF, 100),
    LSE(RccLayout.LSEON, RccLayout.LSERDY, RccLayout.LSERDYIF, 500),
    HSE(RccLayout.HSEON, RccLayout.HSERDY, RccLayout.HSERDYIF, 500),
    LSI(RccLayout.LSION, RccLayout.LSIRDY, null, 50);

    final Field on;
    final Field ready;
    final @Nullable Field readyFlag;
    final long startUp;

    Source(Field on, Field ready, @Nullable Field readyFlag, int startUpMicros) {
        this.on = on;
        this.ready = ready;
        this.readyFlag = readyFlag;
        this.startUp = startUpMicros * Time.MICROSECOND;
    }
}
