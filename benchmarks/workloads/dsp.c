/* Fixed-point signal processing: a FIR filter, a cascade of biquads, a Walsh-Hadamard transform and an RMS. */
#include "workload.h"

enum { SAMPLES = 256, TAPS = 32, STAGES = 4 };

struct biquad {
    int32_t b0, b1, b2, a1, a2;
    int32_t x1, x2, y1, y2;
};

static int16_t input[SAMPLES + TAPS], taps[TAPS];
static int32_t signal[SAMPLES];

static int32_t saturate(int32_t value) {
    return value > 32767 ? 32767 : value < -32768 ? -32768 : value;
}

static void fir(void) {
    for (int sample = 0; sample < SAMPLES; sample++) {
        int32_t sum = 0;
        for (int tap = 0; tap < TAPS; tap++) {
            sum += input[sample + tap] * taps[tap];
        }
        signal[sample] = saturate(sum >> 12);
    }
}

__attribute__((noinline)) static void filter(struct biquad *f) {
    for (int sample = 0; sample < SAMPLES; sample++) {
        int32_t x = signal[sample];
        int64_t sum = (int64_t)f->b0 * x + (int64_t)f->b1 * f->x1 + (int64_t)f->b2 * f->x2 + (int64_t)f->a1 * f->y1
            + (int64_t)f->a2 * f->y2;
        f->x2 = f->x1;
        f->x1 = x;
        f->y2 = f->y1;
        f->y1 = signal[sample] = saturate((int32_t)(sum >> 30));
    }
}

static void transform(void) {
    for (int span = 1; span < SAMPLES; span *= 2) {
        for (int group = 0; group < SAMPLES; group += 2 * span) {
            for (int index = group; index < group + span; index++) {
                int32_t upper = signal[index], lower = signal[index + span];
                signal[index] = (upper + lower) >> 1;
                signal[index + span] = (upper - lower) >> 1;
            }
        }
    }
}

static uint32_t root_mean_square(void) {
    uint64_t energy = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
        energy += (int64_t)signal[sample] * signal[sample];
    }
    uint32_t mean = (uint32_t)(energy / SAMPLES) + 1, root = mean;
    for (uint32_t next = (root + 1) / 2; next < root; next = (root + mean / root) / 2) {
        root = next;
    }
    return root;
}

uint32_t run_round(uint32_t seed) {
    for (uint32_t index = 0; index < COUNT(input); index++) {
        input[index] = (int16_t)next_random(&seed);
    }
    for (int tap = 0; tap < TAPS; tap++) {
        taps[tap] = (int16_t)next_random(&seed) >> 5;
    }
    fir();
    for (int stage = 0; stage < STAGES; stage++) {
        struct biquad lowpass = {.b0 = 1 << 27, .b1 = 1 << 28, .b2 = 1 << 27, .a1 = 3 << 28, .a2 = -(stage << 26)};
        filter(&lowpass);
    }
    transform();
    uint32_t hash = root_mean_square();
    for (int sample = 0; sample < SAMPLES; sample++) {
        hash = combine(hash, (uint32_t)signal[sample]);
    }
    return hash;
}
