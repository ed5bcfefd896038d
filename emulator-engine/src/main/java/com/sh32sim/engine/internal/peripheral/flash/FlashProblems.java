package com.sh32sim.engine.internal.peripheral.flash;

import com.sh32sim.engine.internal.diagnostic.Problem;

/** The ways to misuse the flash. */
final class FlashProblems {
    static final Problem TOO_FEW_WAIT_STATES = new Problem(
            "flash-too-few-wait-states",
            "Raise FLASH.ACR.LATENCY before raising the clock: 0 up to 24 MHz, 1 up to 48 MHz, 2 up to 72 MHz.");
    static final Problem STORE_IGNORED = new Problem(
            "flash-store-ignored",
            "Look for a null pointer or a write to const data. To program, put the area's command in FLASH.CR first.");
    static final Problem BAD_UNLOCK = new Problem(
            "flash-bad-unlock",
            "With all three areas locked, write the area's key and then 0xC3C3C3C3 or 0xB4B4B4B4, each as a word.");
    static final Problem LOCKED =
            new Problem("flash-locked", "Unlock the area first. The key 0xC3C3C3C3 lasts for one operation only.");
    static final Problem BAD_COMMAND = new Problem(
            "flash-bad-command", "Give CR.CMD the command for the area, and keep the address or CR.SNB inside it.");
    static final Problem BUSY = new Problem("flash-busy", "Wait for SR.BSY to clear before starting an erase.");
    static final Problem WINDOW_CLOSED = new Problem(
            "flash-window-closed", "Load FLASH.CNTR and UPCNTR first: an operation needs 0 < CNTR <= UPCNTR.");
    static final Problem WRITE_PROTECTED = new Problem(
            "flash-write-protected", "Check FLASH.WRPR and the protection block, which firmware cannot erase.");
    static final Problem WRONG_SIZE = new Problem(
            "flash-wrong-size", "Store an aligned word while CR.PSIZE is 0, or an aligned half-word while it is 1.");
    static final Problem NOT_ERASED =
            new Problem("flash-not-erased", "Erase the sector first. On this chip erased flash reads 0, not 0xFF.");
    static final Problem ERASES_ITSELF =
            new Problem("flash-erases-itself", "Erase a sector only from code that lies in another, or in RAM.");

    private FlashProblems() {}
}
