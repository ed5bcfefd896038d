package com.sh32sim.engine.internal.device.serial;

import com.sh32sim.engine.Pin;
import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.internal.device.Socket;
import com.sh32sim.engine.internal.net.Terminal;
import com.sh32sim.engine.internal.peripheral.twi.I2cShifter;
import com.sh32sim.engine.internal.peripheral.twi.I2cWires;
import com.sh32sim.engine.internal.text.Keys;

/** A device's two legs on an I2C bus. Each brings a pull-up resistor, as a breakout board does. */
final class I2cLegs implements I2cWires {
    /** Where the legs go. */
    record Places(Pin scl, Pin sda) {
        static Places read(Keys keys) {
            Places places =
                    new Places(BusKeys.line(keys, "scl", "TWI", "SCL"), BusKeys.line(keys, "sda", "TWI", "SDA"));
            BusKeys.requireDistinct(keys, "sda", places.scl, places.sda);
            return places;
        }
    }

    private final Terminal scl;
    private final Terminal sda;

    I2cLegs(Socket socket, Places places) {
        scl = socket.terminal(places.scl());
        sda = socket.terminal(places.sda());
        scl.pull(PinLevel.HIGH);
        sda.pull(PinLevel.HIGH);
    }

    I2cShifter shifterFor(I2cShifter.Owner owner) {
        I2cShifter shifter = new I2cShifter(this, owner);
        scl.listen(shifter::follow);
        sda.listen(shifter::follow);
        return shifter;
    }

    // The nets are asked, not the terminals, so that one store which moves both lines is seen as one change.
    @Override
    public boolean isSclHigh() {
        return scl.net().level() != PinLevel.LOW;
    }

    @Override
    public boolean isSdaHigh() {
        return sda.net().level() != PinLevel.LOW;
    }

    @Override
    public void pullScl(boolean low) {
        scl.sink(low);
    }

    @Override
    public void pullSda(boolean low) {
        sda.sink(low);
    }
}
