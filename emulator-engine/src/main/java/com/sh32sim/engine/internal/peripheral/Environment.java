package com.sh32sim.engine.internal.peripheral;

import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;
import java.util.ArrayList;
import java.util.List;

/** The supply and the temperature of the die. */
public final class Environment implements Stateful {
    private final List<Runnable> listeners = new ArrayList<>();
    private int supplyMillivolts;
    private int temperatureMillidegrees;

    public Environment(int supplyMillivolts, int temperatureMillidegrees) {
        this.supplyMillivolts = supplyMillivolts;
        this.temperatureMillidegrees = temperatureMillidegrees;
    }

    public int supplyMillivolts() {
        return supplyMillivolts;
    }

    /** In thousandths of a degree Celsius. */
    public int temperatureMillidegrees() {
        return temperatureMillidegrees;
    }

    public void setSupplyMillivolts(int millivolts) {
        change(millivolts, temperatureMillidegrees);
    }

    public void setTemperatureMillidegrees(int millidegrees) {
        change(supplyMillivolts, millidegrees);
    }

    /** Calls {@code listener} after either value has changed. */
    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    private void change(int millivolts, int millidegrees) {
        if (millivolts != supplyMillivolts || millidegrees != temperatureMillidegrees) {
            supplyMillivolts = millivolts;
            temperatureMillidegrees = millidegrees;
            listeners.forEach(Runnable::run);
        }
    }

    @Override
    public void exchange(StateExchange state) {
        supplyMillivolts = state.value("supply", supplyMillivolts);
        temperatureMillidegrees = state.value("temperature", temperatureMillidegrees);
    }
}
