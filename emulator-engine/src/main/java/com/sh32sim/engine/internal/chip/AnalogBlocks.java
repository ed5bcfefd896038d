package com.sh32sim.engine.internal.chip;

import com.sh32sim.engine.internal.peripheral.DmaRequest;
import com.sh32sim.engine.internal.peripheral.Environment;
import com.sh32sim.engine.internal.peripheral.Signal;
import com.sh32sim.engine.internal.peripheral.adc.Adc;
import com.sh32sim.engine.internal.peripheral.adc.AnalogInputs;
import com.sh32sim.engine.internal.peripheral.adc.TemperatureSensor;
import com.sh32sim.engine.internal.peripheral.touch.TouchKeys;

/** Wires the ADC, the temperature sensor and the touch block. */
public final class AnalogBlocks {
    private final AnalogInputs inputs;
    private final TouchKeys touch;

    AnalogBlocks(Wiring wiring) {
        Signal[] pins = new Signal[AnalogInputs.PINS];
        for (int channel = 0; channel < pins.length; channel++) {
            pins[channel] = wiring.pins().signal("AN" + channel);
        }
        Environment environment = wiring.environment();
        TemperatureSensor sensor = wiring.place(Block.TPS, site -> new TemperatureSensor(site, environment));
        inputs = new AnalogInputs(pins, sensor, environment);
        DmaRequest request = wiring.dmaRequests().named("ADC");
        wiring.place(
                Block.ADC,
                site -> new Adc(
                        site, inputs, wiring.triggers(), request, wiring.core().irq(11)));
        touch = wiring.place(
                Block.TOUCHKEY, site -> new TouchKeys(site, wiring.core().irq(41)));
    }

    /** Applies a voltage to the VREF pin, or with 0 ties it to the supply. */
    public void setReferenceMillivolts(int millivolts) {
        inputs.setReferencePinMillivolts(millivolts);
    }

    public int touchCount(int channel) {
        return touch.count(channel);
    }

    /** A channel outside 0 to 23, or a count outside 16 bits, throws {@link IllegalArgumentException}. */
    public void setTouchCount(int channel, int count) {
        touch.setCount(channel, count);
    }
}
