@ The frame at SP + 0x200 holds r0 to r12 and lr, then APSR, the case's address and the caller's SP.
.equ FRAME, 0x20002280

function run_case
    push {r4-r11, lr}
    ldr r0, =FRAME
    str sp, [r0, #64]
    ldr r1, [r0, #56]
    msr apsr_nzcvq, r1
    mov sp, r0
    pop {r0-r12, lr}
    sub sp, #0x238
    ldr pc, [sp, #0x23C]

function case_done
    add sp, #0x238
    push {r0-r12, lr}
    mrs r0, apsr
    str r0, [sp, #56]
    ldr sp, [sp, #64]
    pop {r4-r11, pc}
