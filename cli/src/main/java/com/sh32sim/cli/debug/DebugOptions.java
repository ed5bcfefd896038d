package com.sh32sim.cli.debug;

import com.sh32sim.cli.BadInputException;
import com.sh32sim.cli.Specs;
import com.sh32sim.cli.StopSignal;
import com.sh32sim.cli.Terminal;
import com.sh32sim.engine.Durations;
import com.sh32sim.engine.Machine;
import com.sh32sim.engine.report.Job;
import com.sh32sim.engine.report.JobSpec;
import java.io.IOException;
import java.time.Duration;
import picocli.CommandLine.Model.CommandSpec;

/** What {@code run} offers for debugging: GDB and serial ports. */
public final class DebugOptions {
    private final CommandSpec run;
    private final PortOptions ports;

    /** Adds the options to the command. */
    public DebugOptions(CommandSpec run) {
        this.run = run;
        ports = new PortOptions(run);
    }

    public void refuseConflicts() throws BadInputException {
        refuseWith("--server", "--gdb", "--uart-port", "--save", "--record");
        refuseWith("--scenario", "--uart-port");
    }

    /** With a port someone is at the keyboard, so only {@code --for} sets a limit. */
    public void liftTimeLimit(JobSpec spec) {
        if (ports.given() && !isGiven("--scenario")) {
            spec.duration(Duration.ofNanos(Machine.MAX_TIME_NS));
        }
    }

    private void refuseWith(String option, String... others) throws BadInputException {
        for (String other : others) {
            if (isGiven(option) && isGiven(other)) {
                throw new BadInputException(other + " cannot be used with " + option + "."
                        + (option.equals("--server") ? " To debug on a service, see 'sh32sim attach --help'." : ""));
            }
        }
    }

    /** If a port was asked for, runs the job with it until the job ends or the user ends it. */
    public void serve(Job job, Terminal terminal, StopSignal signal) throws BadInputException {
        if (!ports.given()) {
            return;
        }
        if (job.progress().scenarios() > 1) {
            throw new BadInputException("--gdb takes one scenario at a time.");
        }
        String duration = run.findOption("--for").getValue();
        long endNs = duration == null || isGiven("--scenario")
                ? Machine.MAX_TIME_NS
                : job.machine().timeNs() + Durations.parse(duration).toNanos();
        try (LiveRun live = new LiveRun(job, terminal, signal, endNs)) {
            live.run(ports);
        } catch (IOException e) {
            throw new BadInputException("Cannot serve the ports", e);
        }
    }

    private boolean isGiven(String option) {
        return Specs.isGiven(run, option);
    }
}
