/* The C library: printf, strtod, and software floating point in both precisions. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "workload.h"

uint32_t run_round(uint32_t seed) {
    uint32_t hash = 0;
    float estimate = 0, variance = 1;
    for (int sample = 0; sample < 8; sample++) {
        double angle = next_random(&seed) / 2.0e6;
        double reading = 20 * sin(angle) + sqrt(angle) * exp(-angle / 4) + log(angle + 1);
        for (int step = 0; step < 8; step++) {
            float gain = variance / (variance + 0.25f);
            estimate += gain * ((float)reading - estimate);
            variance = (1 - gain) * variance + 0.01f;
        }
        char line[96];
        int length = snprintf(line, sizeof line, "%.5f %-8s #%03d %08lx %g", reading, reading < 0 ? "below" : "above",
            sample, (unsigned long)seed, (double)atan2f(estimate, variance));
        for (int index = 0; index < length; index++) {
            hash = combine(hash, (uint8_t)line[index]);
        }
        hash += (uint32_t)(int32_t)(strtod(line, NULL) * 1000);
    }
    return hash;
}
