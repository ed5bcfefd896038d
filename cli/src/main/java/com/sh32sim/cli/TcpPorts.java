package com.sh32sim.cli;

/** The range of TCP ports, which several options name. */
public final class TcpPorts {
    public static final int MAX = 65_535;

    private TcpPorts() {}

    public static BadInputException refusal(String option, String given) {
        return new BadInputException(option + ": " + given + " is not a port: they run from 0 to " + MAX + ".");
    }
}
