package com.sh32sim.engine.internal.core.system;

import com.sh32sim.engine.MachineListener;
import com.sh32sim.engine.internal.core.cpu.Core;
import com.sh32sim.engine.internal.core.cpu.CycleMeter;
import com.sh32sim.engine.internal.core.cpu.Fault;
import com.sh32sim.engine.internal.core.memory.MemoryPort;
import com.sh32sim.engine.internal.diagnostic.Diagnostics;
import com.sh32sim.engine.internal.diagnostic.Problem;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;
import com.sh32sim.engine.internal.time.Time;
import java.util.function.IntConsumer;

/** The requests behind BKPT 0xAB. There is a console, a clock and a way to exit, and nothing of the host. */
public final class Semihosting implements Stateful {
    public static final int BREAKPOINT_NUMBER = 0xAB;

    private static final Problem REFUSED = new Problem(
            "semihosting-refused",
            "Semihosting offers the console, the clock and exit only. Build data into the image.");

    private static final int SYS_OPEN = 0x01;
    private static final int SYS_CLOSE = 0x02;
    private static final int SYS_WRITEC = 0x03;
    private static final int SYS_WRITE0 = 0x04;
    private static final int SYS_WRITE = 0x05;
    private static final int SYS_READ = 0x06;
    private static final int SYS_READC = 0x07;
    private static final int SYS_ISERROR = 0x08;
    private static final int SYS_ISTTY = 0x09;
    private static final int SYS_SEEK = 0x0A;
    private static final int SYS_FLEN = 0x0C;
    private static final int SYS_CLOCK = 0x10;
    private static final int SYS_TIME = 0x11;
    private static final int SYS_ERRNO = 0x13;
    private static final int SYS_GET_CMDLINE = 0x15;
    private static final int SYS_HEAPINFO = 0x16;
    private static final int SYS_EXIT = 0x18;
    private static final int SYS_EXIT_EXTENDED = 0x20;
    private static final int SYS_ELAPSED = 0x30;
    private static final int SYS_TICKFREQ = 0x31;

    private static final int APPLICATION_EXIT = 0x2_0026;
    private static final int FAILURE = -1;
    private static final int EACCES = 13;
    private static final int CONSOLE = 1;
    private static final int FEATURES_FILE = 2;
    private static final int LONGEST_NAME = 80;

    /** The magic number, then the bits that announce SYS_EXIT_EXTENDED and a separate standard error. */
    private static final byte[] FEATURES = {'S', 'H', 'F', 'B', 3};

    private final Core core;
    private final MemoryPort memory;
    private final MachineListener listener;
    private final IntConsumer exit;
    private int featuresPosition;
    private int errno;

    public Semihosting(Core core, MemoryPort memory, MachineListener listener, IntConsumer exit) {
        this.core = core;
        this.memory = memory;
        this.listener = listener;
        this.exit = exit;
    }

    /** Serves the request in r0 and r1. */
    public void call() {
        int[] r = core.cpu().r;
        try {
            r[0] = serve(r[0], r[1]);
        } catch (Fault badPointer) {
            // On a board the debugger makes these accesses, so the processor takes no fault.
            r[0] = FAILURE;
        }
    }

    private int serve(int operation, int block) {
        long now = core.timeline().now();
        return switch (operation) {
            case SYS_OPEN -> open(word(block, 0), word(block, 2));
            case SYS_CLOSE -> word(block, 0) == CONSOLE || word(block, 0) == FEATURES_FILE ? 0 : FAILURE;
            case SYS_WRITEC -> print(block, 1, false);
            case SYS_WRITE0 -> print(block, Integer.MAX_VALUE, true);
            case SYS_WRITE -> word(block, 2) - (word(block, 0) == CONSOLE ? printBuffer(block) : 0);
            case SYS_READ -> word(block, 2) - (word(block, 0) == FEATURES_FILE ? readFeatures(block) : 0);
            case SYS_READC -> FAILURE;
            case SYS_ISERROR -> word(block, 0) >>> 31;
            case SYS_ISTTY -> word(block, 0) == CONSOLE ? 1 : 0;
            case SYS_SEEK -> seek(word(block, 0), word(block, 1));
            case SYS_FLEN -> word(block, 0) == FEATURES_FILE ? FEATURES.length : 0;
            case SYS_CLOCK -> (int) (now / (10 * Time.MILLISECOND));
            case SYS_TIME -> (int) (now / Time.SECOND);
            case SYS_ERRNO -> errno;
            case SYS_GET_CMDLINE -> giveEmptyCommandLine(block);
            case SYS_HEAPINFO -> describeHeap(word(block, 0));
            case SYS_EXIT -> stop(block, 0);
            case SYS_EXIT_EXTENDED -> stop(word(block, 0), word(block, 1));
            case SYS_ELAPSED -> putWords(block, (int) Time.toNanos(now), (int) (Time.toNanos(now) >>> 32));
            case SYS_TICKFREQ -> 1_000_000_000;
            default -> refuse("operation " + Diagnostics.hex(operation));
        };
    }

    private int open(int nameAddress, int length) {
        StringBuilder name = new StringBuilder();
        for (int i = 0; i < Math.min(length, LONGEST_NAME); i++) {
            int character = memory.peekByte(nameAddress + i);
            name.append(character >= ' ' && character <= '~' ? (char) character : '?');
        }
        if (":semihosting-features".contentEquals(name)) {
            featuresPosition = 0;
            return FEATURES_FILE;
        }
        return ":tt".contentEquals(name) ? CONSOLE : refuse("the file '" + name + "'");
    }

    private int printBuffer(int block) {
        return print(word(block, 1), word(block, 2), false);
    }

    /** Each byte takes a cycle, so that firmware cannot print without bound in no virtual time. */
    private int print(int address, int length, boolean stopAtNul) {
        long timeNs = Time.toNanos(core.timeline().now());
        int most = Math.min(length, CycleMeter.LONGEST_BURST);
        int count = 0;
        while (count < most && memory.isMapped(address + count)) {
            byte value = memory.peekByte(address + count);
            if (stopAtNul && value == 0) {
                break;
            }
            listener.semihostingByte(value, timeNs);
            count++;
        }
        core.meter().spend(count);
        return count;
    }

    private int readFeatures(int block) {
        int count = 0;
        while (count < word(block, 2) && featuresPosition < FEATURES.length) {
            memory.store(word(block, 1) + count++, FEATURES[featuresPosition++], 1, true);
        }
        return count;
    }

    private int seek(int handle, int position) {
        if (handle != FEATURES_FILE || position < 0) {
            return FAILURE;
        }
        featuresPosition = position;
        return 0;
    }

    private int giveEmptyCommandLine(int block) {
        if (word(block, 1) == 0) {
            return FAILURE;
        }
        memory.store(word(block, 0), 0, 1, true);
        return putWords(block + 4, 0);
    }

    /** Zero leaves the heap's start and the stack's limit to the C library. Both end at the initial stack pointer. */
    private int describeHeap(int address) {
        int top = memory.peekWord(core.options().vectorTable());
        return putWords(address, 0, top, top, 0);
    }

    private int stop(int reason, int status) {
        exit.accept(reason == APPLICATION_EXIT ? status : 1);
        return 0;
    }

    private int refuse(String what) {
        errno = EACCES;
        core.diagnostics().report(REFUSED, what, () -> "The firmware asked semihosting for " + what + ".");
        return FAILURE;
    }

    private int word(int block, int index) {
        int value = 0;
        for (int i = 3; i >= 0; i--) {
            value = value << 8 | Byte.toUnsignedInt(memory.peekByte(block + 4 * index + i));
        }
        return value;
    }

    private int putWords(int address, int... values) {
        for (int i = 0; i < values.length; i++) {
            memory.store(address + 4 * i, values[i], 4, true);
        }
        return 0;
    }

    @Override
    public void exchange(StateExchange state) {
        featuresPosition = state.value("featuresPosition", featuresPosition);
        errno = state.value("errno", errno);
    }
}
