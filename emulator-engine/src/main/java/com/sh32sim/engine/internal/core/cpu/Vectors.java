package com.sh32sim.engine.internal.core.cpu;

/** Exception numbers. */
public final class Vectors {
    public static final int RESET = 1;
    public static final int NMI = 2;
    public static final int HARD_FAULT = 3;
    public static final int MEM_MANAGE = 4;
    public static final int BUS_FAULT = 5;
    public static final int USAGE_FAULT = 6;
    public static final int SVCALL = 11;
    public static final int DEBUG_MONITOR = 12;
    public static final int PENDSV = 14;
    public static final int SYSTICK = 15;
    public static final int FIRST_IRQ = 16;

    private Vectors() {}

    public static String name(int exception) {
        return switch (exception) {
            case 0 -> "Thread";
            case RESET -> "Reset";
            case NMI -> "NMI";
            case HARD_FAULT -> "HardFault";
            case MEM_MANAGE -> "MemManage";
            case BUS_FAULT -> "BusFault";
            case USAGE_FAULT -> "UsageFault";
            case SVCALL -> "SVCall";
            case DEBUG_MONITOR -> "DebugMonitor";
            case PENDSV -> "PendSV";
            case SYSTICK -> "SysTick";
            default -> exception < FIRST_IRQ ? "Exception" + exception : "IRQ" + (exception - FIRST_IRQ);
        };
    }
}
