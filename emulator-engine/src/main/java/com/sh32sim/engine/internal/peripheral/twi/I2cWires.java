package com.sh32sim.engine.internal.peripheral.twi;

/** One party's hold on an I2C bus. Each line is high unless somebody pulls it low. */
public interface I2cWires {
    boolean isSclHigh();

    boolean isSdaHigh();

    void pullScl(boolean low);

    void pullSda(boolean low);
}
