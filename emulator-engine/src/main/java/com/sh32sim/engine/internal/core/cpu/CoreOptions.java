package com.sh32sim.engine.internal.core.cpu;

/**
 * What the maker of a chip chooses about its Cortex-M3, and what the image tells.
 *
 * @param sysTickDivider how much slower than HCLK the SysTick's reference clock is
 * @param vectorTable where the vectors are at reset
 * @param dataEnd where the variables below the main stack end, or 0 if that is not known
 */
public record CoreOptions(int irqCount, int sysTickDivider, int sysTickCalibration, int vectorTable, int dataEnd) {}
