package com.sh32sim.engine.internal.diagnostic;

/**
 * A kind of mistake that firmware can make.
 *
 * @param code stable, in kebab case, and listed in docs/diagnostics.md
 * @param fix what to change, as a sentence
 */
public record Problem(String code, String fix) {}
