# Builds each examples/NAME/main.c into examples/NAME/NAME.elf. The same compiler always gives the same bytes.
CC = arm-none-eabi-gcc
CFLAGS = -mcpu=cortex-m3 -mthumb -std=c11 -Os -Wall -Wextra -Werror -ffreestanding -ffunction-sections -Isdk
# --nmagic leaves out the padding to pages, which only an operating system needs.
LDFLAGS = -nostartfiles --specs=nano.specs --specs=nosys.specs -Tsdk/sh32f9001.ld -Wl,--gc-sections,--nmagic

SDK = $(sort $(wildcard sdk/*))
NAMES = $(patsubst examples/%/main.c,%,$(wildcard examples/*/main.c))

.PHONY: all
all: $(foreach name,$(NAMES),examples/$(name)/$(name).elf)

.SECONDEXPANSION:
examples/%.elf: examples/$$(*D)/main.c $(SDK) Makefile
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) $(filter %.c,$^) -o $@
	@chmod -x $@
