package com.sh32sim.cli;

import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** Buffers the firmware's bytes for standard output. A failure is kept for later: it must not unwind the machine. */
final class FirmwareOutput {
    private final OutputStream stdout;
    private final byte[] buffer = new byte[1 << 16];
    private int length;
    private boolean midLine;
    private @Nullable IOException failure;

    FirmwareOutput(OutputStream stdout) {
        this.stdout = stdout;
    }

    void write(byte value) {
        buffer[length++] = value;
        midLine = value != '\n';
        if (length == buffer.length) {
            flush();
        }
    }

    void flush() {
        try {
            if (length > 0 && failure == null) {
                stdout.write(buffer, 0, length);
                stdout.flush();
            }
        } catch (IOException e) {
            failure = e;
        }
        length = 0;
    }

    /** Makes way for a message, and says whether that has to start a new line on a shared terminal. */
    boolean yieldMidLine() {
        flush();
        boolean wasMidLine = midLine;
        midLine = false;
        return wasMidLine;
    }

    boolean failed() {
        return failure != null;
    }

    /** A reader that has seen enough, such as {@code head}, is no error. A full disk is. */
    void requireWritten() throws BadInputException {
        if (failure != null && !"Broken pipe".equals(failure.getMessage())) {
            throw new BadInputException("Cannot write to standard output", failure);
        }
    }
}
