package com.sh32sim.engine.internal.core.cpu;

/**
 * What the maker of a chip chooses about its Cortex-M3.
 *
 * @param sysTickDivider how much slower than HCLK the SysTick's reference clock is
 * @param vectorTable where the vectors are at reset
 */
public record CoreOptions(int irqCount, int sysTickDivider, int sysTickCalibration, int vectorTable) {}
