package com.sh32sim.engine;

/** An image cannot be loaded. The message names the cause, in words for the user. */
public final class FirmwareException extends Exception {
    private static final long serialVersionUID = 1L;

    public FirmwareException(String message) {
        super(message);
    }
}
