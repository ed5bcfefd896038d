package com.sh32sim.engine.internal.peripheral.pca;

/** What a channel does, as ECOMn, SMn and FSn choose it. */
enum Mode {
    OFF("off"),
    CAPTURE("capture"),
    TIMER("software timer"),
    SINGLE_TIMER("single software timer"),
    FREQUENCY("frequency output"),
    PWM_8("8-bit PWM"),
    PWM_16("16-bit PWM"),
    PHASE_CORRECT("phase-correct PWM"),
    FREQUENCY_CORRECT("phase- and frequency-correct PWM");

    private final String description;

    Mode(String description) {
        this.description = description;
    }

    static Mode of(int sm, int fs) {
        return switch (sm) {
            case 0 -> CAPTURE;
            case 1 -> fs == 0 ? TIMER : SINGLE_TIMER;
            case 2 -> FREQUENCY;
            default ->
                switch (fs) {
                    case 0 -> PWM_8;
                    case 1 -> PWM_16;
                    case 2 -> PHASE_CORRECT;
                    default -> FREQUENCY_CORRECT;
                };
        };
    }

    String description() {
        return description;
    }

    boolean compares() {
        return this != OFF && this != CAPTURE;
    }

    boolean isTimer() {
        return this == TIMER || this == SINGLE_TIMER;
    }

    boolean isPwm() {
        return this == PWM_8 || this == PWM_16 || needsDualSlope();
    }

    boolean needsDualSlope() {
        return this == PHASE_CORRECT || this == FREQUENCY_CORRECT;
    }
}
