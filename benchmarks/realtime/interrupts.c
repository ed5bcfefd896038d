/* The mix workload, which the driver has interrupted every 1,000 cycles. */
#include "../workloads/mix.c"
#include "job.h"

void job(void) {
    for (uint32_t seed = 1;; seed = run_round(seed)) {
    }
}
