/* Ordinary C on newlib. Each line of output is a result that the compiler could not work out beforehand. */
#include <inttypes.h>
#include <math.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

static volatile uint64_t state = 1;

static uint64_t next_random(void) {
    state = state * 6364136223846793005u + 1442695040888963407u;
    return state ^ state >> 29;
}

static void print_wide(uint64_t value) {
    printf(" %08" PRIx32 "%08" PRIx32, (uint32_t)(value >> 32), (uint32_t)value);
}

static void integers(void) {
    int64_t a = (int64_t)next_random(), b = (int64_t)next_random() >> next_random() % 63 | 1;
    unsigned shift = next_random() % 64;
    print_wide((uint64_t)(a / b));
    print_wide((uint64_t)a % (uint64_t)b);
    print_wide((uint64_t)a * (uint64_t)b);
    print_wide((uint64_t)(a >> shift) ^ (uint64_t)b << shift);
    int32_t sum;
    int overflows = __builtin_add_overflow((int32_t)a, (int32_t)b, &sum);
    printf(" %d %" PRId32 " %d %d %d\n", overflows, sum, a < b, __builtin_popcountll(a), (int8_t)a / 7 + (int16_t)b % 10);
}

static void doubles(void) {
    static const volatile double special[] = {0.0, -0.0, 1.0, 4.9e-324, 1.7e308, INFINITY, NAN};
    double x = ldexp((double)(int64_t)next_random(), (int)(next_random() % 20) - 70);
    double y = next_random() % 3 == 0 ? special[next_random() % 7] : (int32_t)next_random() / 1e6;
    printf("%.17g %.17g %.17g %.17g %d%d%d ", x + y, x - y, x * y, x / y, x < y, x == y, x >= y);
    printf("%.15e %.12f %g %g %g %g\n", sin(x), atan2(x, y), pow(fabs(x), y / 1e3), log(y), sqrt(y), fmod(x, y));
    char text[32];
    snprintf(text, sizeof text, "%.17g", x);
    printf("%d %ld\n", strtod(text, NULL) == x, lround(x));
}

static void floats(void) {
    float x = (float)(int32_t)next_random() / 65536, y = (float)(uint16_t)next_random() + 0.5f;
    printf("%.9g %.9g %.9g %.9g %.9g %d\n", x * y + x, x / y, cosf(x), expf(x / y / 100), floorf(x), (int)x);
}

static int descending(const void *left, const void *right) {
    return strcmp(*(char *const *)right, *(char *const *)left);
}

static void strings(void) {
    char *words[12], line[160] = "";
    for (int index = 0; index < 12; index++) {
        words[index] = realloc(malloc(1 + next_random() % 40), 16);
        sprintf(words[index], "%*o,", (int)(next_random() % 9), (unsigned)(next_random() % 70000));
    }
    qsort(words, 12, sizeof words[0], descending);
    for (int index = 0; index < 12; index++) {
        strcat(line, words[index]);
        free(words[index]);
    }
    memmove(line + next_random() % 4, line + next_random() % 8, 30);
    unsigned first = 0;
    int fields = sscanf(line, "%o", &first);
    time_t moment = (time_t)(next_random() % 2000000000);
    printf("%s %d %u %d %s", line, fields, first, (int)strcspn(line, "7"), asctime(gmtime(&moment)));
}

struct __attribute__((packed)) message {
    uint8_t kind;
    uint32_t value;
    int32_t small : 5, large : 22;
    int16_t tail[3];
};

static jmp_buf escape;
static atomic_uint counter;

__attribute__((noinline)) static struct message altered(struct message message, int count, ...) {
    va_list arguments;
    va_start(arguments, count);
    int16_t values[count];
    for (int index = 0; index < count; index++) {
        values[index] = (int16_t)va_arg(arguments, double);
    }
    va_end(arguments);
    switch (message.kind % 8) {
    case 0: message.value = __builtin_bswap32(message.value); break;
    case 1: message.small = values[0]; break;
    case 2: message.large -= values[count - 1]; break;
    case 3: message.tail[count % 3] ^= values[0]; break;
    case 4: message.value = atomic_fetch_add(&counter, message.value); break;
    case 5: longjmp(escape, message.small | 1);
    default: message.large = message.small * message.tail[1];
    }
    return message;
}

static void language(void) {
    static struct message message;
    for (size_t index = 0; index < sizeof message; index++) {
        ((uint8_t *)&message)[index] = (uint8_t)next_random();
    }
    if (setjmp(escape) == 0) {
        message = altered(message, 1 + next_random() % 3, 1.5, -200.25, 3e3);
    } else {
        printf("escaped ");
    }
    printf("%" PRIx32 " %d %d %d\n", message.value, (int)message.small, (int)message.large, message.tail[2]);
}

int main(void) {
    for (int round = 0; round < 40; round++) {
        integers();
        doubles();
        floats();
        strings();
        language();
    }
    puts("done");
    fflush(stdout);
    return 7;
}
