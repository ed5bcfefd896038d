package com.sh32sim.engine.internal.core.translate;

import com.sh32sim.engine.internal.bus.Bus;
import com.sh32sim.engine.internal.core.interpret.Fetcher;
import com.sh32sim.engine.internal.core.memory.MemoryPort;
import com.sh32sim.engine.internal.core.memory.Mpu;

/** Where one machine's code and data come from. */
public record CodeAccess(Bus bus, MemoryPort memory, Mpu mpu, Fetcher fetcher, Translations flash) {}
