package com.sh32sim.engine.internal.bus.register;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The registers of one kind of peripheral. It is declared once, in constants, and shared by every instance. */
public final class Layout {
    private final List<Register> registers = new ArrayList<>();
    private Register[] byWord = new Register[0];

    public Register register(String name, int offset) {
        Register register = new Register(name, offset, registers.size());
        registers.add(register);
        byWord = Arrays.copyOf(byWord, Math.max(byWord.length, offset / 4 + 1));
        byWord[offset / 4] = register;
        return register;
    }

    /** The register at a word-aligned offset, or null where the offset is reserved. */
    public @Nullable Register at(int offset) {
        int word = offset >>> 2;
        return word < byWord.length ? byWord[word] : null;
    }

    public List<Register> registers() {
        return Collections.unmodifiableList(registers);
    }
}
