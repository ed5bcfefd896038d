package com.sh32sim.cli;

import com.sh32sim.engine.Diagnostic;
import com.sh32sim.engine.MachineListener;
import com.sh32sim.engine.ResetCause;
import org.jspecify.annotations.Nullable;

/** Sends what the firmware prints to standard output, and what is said about it to the report. */
record Console(
        FirmwareOutput output, Report report, @Nullable Integer onlyUart) implements MachineListener {
    @Override
    public void uartByte(int uart, byte value, long timeNs) {
        if (onlyUart == null || onlyUart == uart) {
            output.write(value);
        }
    }

    @Override
    public void semihostingByte(byte value, long timeNs) {
        debugByte(value);
    }

    @Override
    public void itmByte(byte value, long timeNs) {
        debugByte(value);
    }

    @Override
    public void diagnostic(Diagnostic diagnostic) {
        report.diagnostic(diagnostic);
    }

    @Override
    public void reset(ResetCause cause, long timeNs) {
        if (cause != ResetCause.POWER_ON) {
            report.countReset();
        }
    }

    private void debugByte(byte value) {
        if (onlyUart == null) {
            output.write(value);
        }
    }
}
