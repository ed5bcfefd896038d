package com.sh32sim.engine.internal.chip;

import com.sh32sim.engine.internal.bus.register.Access;
import com.sh32sim.engine.internal.bus.register.Layout;
import com.sh32sim.engine.internal.bus.register.Register;
import com.sh32sim.engine.internal.peripheral.Peripheral;
import com.sh32sim.engine.internal.peripheral.RegisterPeripheral;
import com.sh32sim.engine.internal.peripheral.Site;
import com.sh32sim.engine.internal.state.StateExchange;
import org.jspecify.annotations.Nullable;

/** A block without a model: it stores what the SVD calls writable, and reports that it is in use. */
final class UnmodelledBlock implements Peripheral {
    private final Site site;
    // Made at the first touch, so that firmware which leaves the block alone never waits for the SVD.
    private @Nullable Storage storage;
    private boolean written;

    private static final class Storage extends RegisterPeripheral {
        Storage(Site site) {
            super(layoutOf(Svd.find(site.name()).orElseThrow()), site);
        }

        private static Layout layoutOf(Svd.Device description) {
            Layout layout = new Layout();
            for (Svd.Register described : description.registers()) {
                int offset = described.offset() & ~3;
                int shift = 8 * (described.offset() & 3);
                Register word = layout.at(offset);
                if (word == null) {
                    word = layout.register(described.name(), offset).resetsTo(described.resetValue());
                }
                word.stores(described.bitsThatAre(Access.READ_WRITE) << shift)
                        .strobes(described.bitsThatAre(Access.WRITE_ONLY) << shift)
                        .unmodelled(ALL_BITS);
            }
            return layout;
        }

        @Override
        public void reset() {
            resetRegisters();
        }

        @Override
        protected void written(Register register, int before, int value) {}
    }

    UnmodelledBlock(Site site) {
        this.site = site;
    }

    private Storage storage() {
        if (storage == null) {
            storage = new Storage(site);
        }
        return storage;
    }

    @Override
    public int peek(int offset) {
        return storage().peek(offset);
    }

    @Override
    public int read(int offset, int lanes) {
        return storage().read(offset, lanes);
    }

    @Override
    public void write(int offset, int value, int lanes) {
        written = true;
        storage().write(offset, value, lanes);
    }

    @Override
    public void reset() {
        written = false;
        if (storage != null) {
            storage.reset();
        }
    }

    @Override
    public void exchange(StateExchange state) {
        written = state.value("written", written);
        if (written) {
            storage().exchange(state);
        } else {
            reset();
        }
    }
}
