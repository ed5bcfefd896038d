package com.sh32sim.engine.internal.device;

/** A device as its board file gives it. */
public record Fitting(String name, String type, DeviceType.Plan plan) {}
