/* Prints through semihosting, and exits with status 7. */
#include "semihosting.h"

int main(void) {
    static const uint32_t exit_block[] = {APPLICATION_EXIT, 7};
    print("bye\n");
    return semihost(SYS_EXIT_EXTENDED, exit_block);
}
