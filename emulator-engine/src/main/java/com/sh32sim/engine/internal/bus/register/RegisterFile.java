package com.sh32sim.engine.internal.bus.register;

import com.sh32sim.engine.internal.bus.Device;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;

/** The values of a {@link Layout}'s registers, as the hardware behind them sees them: no access mode applies here. */
public abstract class RegisterFile implements Device, Stateful {
    private final Layout layout;
    private final int[] values;

    protected RegisterFile(Layout layout) {
        this.layout = layout;
        this.values = new int[layout.registers().size()];
        for (Register register : layout.registers()) {
            values[register.index()] = register.atPowerOn();
        }
    }

    public final Layout layout() {
        return layout;
    }

    @Override
    public int peek(int offset) {
        Register register = layout.at(offset);
        return register == null ? 0 : get(register);
    }

    protected final int get(Register register) {
        return values[register.index()];
    }

    protected final int get(Field field) {
        return field.of(values[field.index()]);
    }

    protected final boolean isSet(Field field) {
        return (values[field.index()] & field.mask()) != 0;
    }

    protected final void set(Register register, int value) {
        values[register.index()] = value;
    }

    protected final void set(Field field, int value) {
        values[field.index()] = (values[field.index()] & ~field.mask()) | ((value << field.lsb()) & field.mask());
    }

    protected final void set(Field field, boolean value) {
        set(field, value ? 1 : 0);
    }

    protected final void resetRegisters() {
        for (Register register : layout.registers()) {
            set(register, register.afterReset(get(register)));
        }
    }

    @Override
    public void exchange(StateExchange state) {
        state.words("registers", values);
    }
}
