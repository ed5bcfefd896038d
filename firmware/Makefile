# "make" builds the C files of each examples/NAME/ into examples/NAME/NAME.elf, and "make NAME" those of one.
# The same compiler always gives the same bytes.
CC = arm-none-eabi-gcc
AR = arm-none-eabi-ar
CFLAGS = -mcpu=cortex-m3 -mthumb -std=c11 -Os -Wall -Wextra -Werror -ffreestanding -ffunction-sections -fdata-sections \
	--specs=nano.specs -Isdk -Itarget
# --nmagic leaves out the padding to pages, which only an operating system needs.
LDFLAGS = -nostartfiles --specs=nosys.specs -Tsdk/sh32f9001.ld -Wl,--gc-sections,--nmagic,--strip-debug
LDLIBS = -Ltarget -Wl,--start-group -lsdk -lc -lm -Wl,--end-group

NAMES = $(patsubst examples/%/main.c,%,$(wildcard examples/*/main.c))
COMMON = $(wildcard sdk/*.h) Makefile

.PHONY: all $(NAMES)
all: $(NAMES)

.SECONDEXPANSION:
$(NAMES): examples/$$@/$$@.elf

examples/%.elf: $$(sort $$(wildcard examples/$$(*D)/*.[ch])) target/libsdk.a sdk/sh32f9001.ld | target/SH32F9001.H
	$(CC) $(CFLAGS) $(LDFLAGS) $(filter %.c,$^) $(LDLIBS) -o $@
	@chmod -x $@

target/libsdk.a: $(patsubst sdk/%.c,target/%.o,$(sort $(wildcard sdk/*.c)))
	$(RM) $@
	$(AR) rcsD $@ $^

target/%.o: sdk/%.c $(COMMON) | target/SH32F9001.H
	$(CC) $(CFLAGS) -c $< -o $@

# Code from Windows often spells the header's name this way.
target/SH32F9001.H:
	@mkdir -p $(@D)
	echo '#include "../sdk/SH32F9001.h"' > $@
