/* Code runs from flash, and variables and the stack live in SRAM. Whatever is marked
   __attribute__((section(".cram"))) is copied to CRAM, where code runs without wait states.
   Variables in the section ".noinit" keep their values across a reset. */
MEMORY {
    FLASH (rx)  : ORIGIN = 0x00000000, LENGTH = 256K
    CRAM  (rwx) : ORIGIN = 0x10000000, LENGTH = 16K
    SRAM  (rw)  : ORIGIN = 0x20000000, LENGTH = 16K
}

ENTRY(Reset_Handler)

SECTIONS {
    .text : {
        KEEP(*(.vectors))
        *(.text .text.*)
        *(.rodata .rodata.*)
        *(.ARM.extab*)
        . = ALIGN(4);
        __init_array_start = .;
        KEEP(*(SORT_BY_INIT_PRIORITY(.init_array.*)))
        KEEP(*(.init_array))
        __init_array_end = .;
    } > FLASH

    .ARM.exidx : {
        __exidx_start = .;
        *(.ARM.exidx*)
        __exidx_end = .;
    } > FLASH

    .cram : ALIGN(4) {
        __cram_start = .;
        *(.cram*)
        . = ALIGN(4);
        __cram_end = .;
    } > CRAM AT > FLASH
    __cram_load = LOADADDR(.cram);

    .data : ALIGN(4) {
        __data_start = .;
        *(.data .data.*)
        . = ALIGN(4);
        __data_end = .;
    } > SRAM AT > FLASH
    __data_load = LOADADDR(.data);

    .bss (NOLOAD) : ALIGN(4) {
        __bss_start = .;
        *(.bss .bss.* COMMON)
        . = ALIGN(8);
        __bss_end = .;
    } > SRAM

    .noinit (NOLOAD) : {
        *(.noinit*)
        . = ALIGN(8);
        __heap_start = .;
    } > SRAM

    /* The heap grows up from the variables, and the stack down from the top, or from
       wherever the program defines __stack_top. */
    PROVIDE(__stack_top = ORIGIN(SRAM) + LENGTH(SRAM));
    __heap_end = __stack_top - 1K;
    PROVIDE(end = __heap_start);
    ASSERT(__heap_start <= __heap_end, "Less than 1 KB of SRAM is left for the stack")
}
