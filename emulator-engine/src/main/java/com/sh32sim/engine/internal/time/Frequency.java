package com.sh32sim.engine.internal.time;

/** An exact frequency: {@code numerator / denominator} hertz, in lowest terms. */
public record Frequency(long numerator, long denominator) {
    public static final Frequency STOPPED = new Frequency(0, 1);

    public Frequency {
        long common = gcd(numerator, denominator);
        numerator /= common;
        denominator /= common;
    }

    public static Frequency hertz(long hertz) {
        return new Frequency(hertz, 1);
    }

    public Frequency times(long factor) {
        return new Frequency(numerator * factor, denominator);
    }

    public Frequency dividedBy(long divisor) {
        return new Frequency(numerator, denominator * divisor);
    }

    public boolean isStopped() {
        return numerator == 0;
    }

    /** Whether it is above a limit by more than 1%, which is more than trimming an oscillator can add. */
    public boolean exceeds(long limitHertz) {
        return roundedHertz() > limitHertz + limitHertz / 100;
    }

    public long roundedHertz() {
        return (numerator + denominator / 2) / denominator;
    }

    static long gcd(long a, long b) {
        return b == 0 ? a : gcd(b, a % b);
    }
}
