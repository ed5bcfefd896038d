/* Connects newlib to the console and the heap. It is linked only into programs that use stdio or malloc. */
#include <errno.h>
#include <stdio.h>

#include "board.h"

/* From the linker script. */
extern char __heap_start[], __heap_end[];

/* Text then appears as it is printed, and in order with console_print. */
__attribute__((constructor)) static void unbuffer(void) {
    setvbuf(stdout, NULL, _IONBF, 0);
}

int _write(int file, const char *bytes, int count) {
    (void)file;
    for (int index = 0; index < count; index++) {
        console_put(bytes[index]);
    }
    return count;
}

int _read(int file, char *bytes, int count) {
    (void)file;
    if (count <= 0) {
        return 0;
    }
    *bytes = console_get();
    return 1;
}

void *_sbrk(int growth) {
    static char *limit = __heap_start;
    if (growth > __heap_end - limit) {
        errno = ENOMEM;
        return (void *)-1;
    }
    limit += growth;
    return limit - growth;
}
