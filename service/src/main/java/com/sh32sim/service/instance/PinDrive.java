package com.sh32sim.service.instance;

import com.sh32sim.engine.Machine;
import com.sh32sim.engine.Pin;
import com.sh32sim.engine.PinLevel;
import com.sh32sim.service.event.Detail;
import com.sh32sim.service.web.Fields;
import com.sh32sim.service.web.Numbers;
import com.sh32sim.service.web.Refusal;

/** What a client applies to a pin. */
sealed interface PinDrive {
    void applyTo(Machine machine);

    Detail asEvent();

    static PinDrive parse(Pin pin, Fields request, int supplyMillivolts) {
        request.allowOnly("level", "volts");
        if (request.value("volts").isEmpty()) {
            return new Level(pin, Levels.parse(request));
        }
        if (request.value("level").isPresent()) {
            throw Refusal.badRequest("Give 'level' or 'volts', not both.");
        }
        String text = request.requiredText("volts");
        double millivolts = Math.rint(Numbers.decimal(text) * Levels.MILLIVOLTS_PER_VOLT);
        if (millivolts >= 0 && millivolts <= supplyMillivolts) {
            return new Voltage(pin, (int) millivolts);
        }
        throw Refusal.badRequest("'volts' must be a number from 0 to the supply of "
                + supplyMillivolts / Levels.MILLIVOLTS_PER_VOLT + ", not '" + text + "'.");
    }

    record Level(Pin pin, PinLevel level) implements PinDrive {
        @Override
        public void applyTo(Machine machine) {
            machine.drivePin(pin, level);
        }

        @Override
        public Detail asEvent() {
            return new Detail.PinInput(pin, Levels.json(level), null);
        }
    }

    record Voltage(Pin pin, int millivolts) implements PinDrive {
        @Override
        public void applyTo(Machine machine) {
            machine.drivePinMillivolts(pin, millivolts);
        }

        @Override
        public Detail asEvent() {
            return new Detail.PinInput(pin, null, millivolts / Levels.MILLIVOLTS_PER_VOLT);
        }
    }
}
