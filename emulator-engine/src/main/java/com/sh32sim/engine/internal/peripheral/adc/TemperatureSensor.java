package com.sh32sim.engine.internal.peripheral.adc;

import com.sh32sim.engine.internal.bus.register.Field;
import com.sh32sim.engine.internal.bus.register.Layout;
import com.sh32sim.engine.internal.bus.register.Register;
import com.sh32sim.engine.internal.peripheral.Environment;
import com.sh32sim.engine.internal.peripheral.RegisterPeripheral;
import com.sh32sim.engine.internal.peripheral.Site;
import java.util.Map;

/** TPS: the temperature sensor and the internal reference. Both are ideal, so the choppers have no offset to cancel. */
public final class TemperatureSensor extends RegisterPeripheral {
    private static final Layout LAYOUT = new Layout();
    private static final Register AVREFCON = LAYOUT.register("AVREFCON", 0x04).stores(0xF);
    private static final Field VREFEN = AVREFCON.bit("VREFEN", 0);
    private static final Field VREFSEL = AVREFCON.bit("VREFSEL", 1);
    private static final Field TPSEN =
            LAYOUT.register("TPSCON", 0x08).stores(0x3).bit("TPSEN", 0);

    private static final long MICROVOLTS_AT_25_DEGREES = 1_500_000;
    private static final long MICROVOLTS_PER_DEGREE = 5_153;

    private final Environment environment;
    private Runnable changed = () -> {};

    public TemperatureSensor(Site site, Environment environment) {
        super(LAYOUT, site);
        this.environment = environment;
    }

    void onChange(Runnable listener) {
        changed = listener;
    }

    boolean isSensorOn() {
        return isSet(TPSEN);
    }

    long sensorMicrovolts() {
        return MICROVOLTS_AT_25_DEGREES
                + (environment.temperatureMillidegrees() - 25_000L) * MICROVOLTS_PER_DEGREE / 1_000;
    }

    boolean isReferenceOn() {
        return isSet(VREFEN);
    }

    int referenceMillivolts() {
        return isSet(VREFSEL) ? 3_300 : 2_500;
    }

    @Override
    public void reset() {
        resetRegisters();
        changed.run();
    }

    @Override
    protected void written(Register register, int before, int value) {
        changed.run();
    }

    @Override
    public void explain(Map<String, Object> meaning) {
        meaning.put("sensorMicrovolts", sensorMicrovolts());
        meaning.put("referenceMillivolts", referenceMillivolts());
    }
}
