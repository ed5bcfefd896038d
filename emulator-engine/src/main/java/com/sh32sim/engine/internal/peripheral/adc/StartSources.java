package com.sh32sim.engine.internal.peripheral.adc;

import com.sh32sim.engine.internal.peripheral.Lines;
import com.sh32sim.engine.internal.peripheral.Trigger;
import java.util.StringJoiner;

/** The events that ADSTRS can choose to start the ADC. */
final class StartSources {
    static final int SOFTWARE = 0;

    // The low three bits of a code are a mask within the group that the high three select.
    private static final int GROUP = 0b111_000;
    private static final int[] CODES = {1, 2, 4, 8, 16, 24, 33, 34, 41, 42, 49, 50, 57, 58};
    private static final String[] NAMES = {
        "EXTI0", "EXTI1", "EXTI2", "TIM7", "PWM0", "PWM1", "PCA0", "PCA1", "PCA2", "PCA3", "PCA4", "PCA5", "PCA6",
        "PCA7"
    };

    private final Trigger.Subscription[] subscriptions = new Trigger.Subscription[CODES.length];

    StartSources(Lines<Trigger> triggers, Runnable start) {
        for (int index = 0; index < CODES.length; index++) {
            subscriptions[index] = triggers.named(NAMES[index]).subscribe(start);
        }
    }

    void listenTo(int adstrs) {
        for (int index = 0; index < CODES.length; index++) {
            subscriptions[index].setListening(selects(adstrs, CODES[index]));
        }
    }

    static String describe(int adstrs) {
        StringJoiner names = new StringJoiner(" or ").setEmptyValue("software");
        for (int index = 0; index < CODES.length; index++) {
            if (selects(adstrs, CODES[index])) {
                names.add(NAMES[index]);
            }
        }
        return names.toString();
    }

    private static boolean selects(int adstrs, int code) {
        return (adstrs & (GROUP | code)) == code;
    }
}
