package com.sh32sim.engine.internal.peripheral.adc;

import com.sh32sim.engine.internal.diagnostic.Problem;
import com.sh32sim.engine.internal.peripheral.Environment;
import com.sh32sim.engine.internal.peripheral.RegisterPeripheral;
import com.sh32sim.engine.internal.peripheral.Signal;
import com.sh32sim.engine.internal.peripheral.Site;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;

/** What the ADC can measure, and what it measures against. */
public final class AnalogInputs implements Stateful {
    public static final int PINS = 24;

    private static final Problem FLOATING =
            new Problem("adc-input-floating", "Apply a voltage to the pin, or attach one in the board file.");
    private static final Problem SOURCE_OFF = new Problem(
            "adc-source-off", "Set TPSEN for the sensor or VREFEN for the reference, with RCC.APB1ENR.AMOCEN set.");

    private static final int SENSOR_CHANNEL = 25;
    private static final int PIN_REFERENCE = 1;
    private static final int INTERNAL_REFERENCE = 2;

    private final Signal[] pins;
    private final TemperatureSensor sensor;
    private final Environment environment;
    private Runnable changed = () -> {};
    private int referencePinMillivolts;

    /** {@code pins} holds AN0 and up. */
    public AnalogInputs(Signal[] pins, TemperatureSensor sensor, Environment environment) {
        this.pins = pins.clone();
        this.sensor = sensor;
        this.environment = environment;
    }

    /** Applies a voltage to the VREF pin, or with 0 ties it to the supply. */
    public void setReferencePinMillivolts(int millivolts) {
        referencePinMillivolts = millivolts;
        changed.run();
    }

    /** {@code listener} hears the references, the sensor, and the pins that are followed. */
    void onChange(Runnable listener) {
        changed = listener;
        sensor.onChange(listener);
        environment.onChange(listener);
        for (Signal pin : pins) {
            pin.listenToVoltage(listener);
            pin.setListening(false);
        }
    }

    void follow(int channel, boolean followed) {
        if (channel < PINS) {
            pins[channel].setListening(followed);
        }
    }

    int referenceMillivolts(int refc) {
        int supply = environment.supplyMillivolts();
        if (refc == INTERNAL_REFERENCE) {
            return Math.min(sensor.referenceMillivolts(), supply);
        }
        return refc == PIN_REFERENCE && referencePinMillivolts > 0 ? referencePinMillivolts : supply;
    }

    /** The nearest count. */
    int convert(int channel, int refc, int bits) {
        long reference = 1_000L * Math.max(1, referenceMillivolts(refc));
        long count = ((Math.max(0, microvolts(channel)) << bits) + reference / 2) / reference;
        return (int) Math.min(count, (1L << bits) - 1);
    }

    private long microvolts(int channel) {
        if (channel == SENSOR_CHANNEL) {
            return sensor.sensorMicrovolts();
        }
        int millivolts = channel < PINS ? pins[channel].millivolts() : Signal.FLOATING;
        return millivolts == Signal.FLOATING ? 0 : 1_000L * millivolts;
    }

    /** Reports whatever would make the chip's result worthless. */
    void audit(Site adc, int channel, int refc) {
        if (refc == INTERNAL_REFERENCE && !sensor.isReferenceOn()) {
            adc.diagnostics().report(SOURCE_OFF, "VREFEN", () -> "The ADC uses the internal reference, which is off.");
        }
        if (channel == SENSOR_CHANNEL) {
            if (!sensor.isSensorOn()) {
                adc.diagnostics()
                        .report(SOURCE_OFF, "TPSEN", () -> "The ADC reads the temperature sensor, which is off.");
            }
        } else if (channel >= PINS) {
            adc.report(
                    RegisterPeripheral.NOT_MODELLED,
                    () -> "The ADC converts channel " + channel + ", whose source is not known. It reads 0.");
        } else if (!pins[channel].isConnected()) {
            pins[channel].checkRouting();
        } else if (pins[channel].millivolts() == Signal.FLOATING) {
            String name = describe(channel);
            adc.diagnostics().report(FLOATING, name, () -> "The ADC converts " + name + ", which floats. It reads 0.");
        }
    }

    static String describe(int channel) {
        return channel == SENSOR_CHANNEL ? "temperature" : "AN" + channel;
    }

    @Override
    public void exchange(StateExchange state) {
        referencePinMillivolts = state.value("referencePinMillivolts", referencePinMillivolts);
    }
}
