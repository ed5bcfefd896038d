package com.sh32sim.engine.internal.device.serial;

import com.sh32sim.engine.internal.device.DeviceType;
import java.util.List;

/** The devices that sit on an SPI or I2C bus. */
public final class SerialDevices {
    private SerialDevices() {}

    public static List<DeviceType> types() {
        return List.of(At24c02.TYPE, I2cSensor.TYPE, I2cMaster.TYPE, SpiLoopback.TYPE, SpiFlash.TYPE, SpiMaster.TYPE);
    }
}
