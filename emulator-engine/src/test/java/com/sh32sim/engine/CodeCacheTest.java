package com.sh32sim.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.junit.jupiter.api.Test;

class CodeCacheTest {
    @Test
    void codeStaysSharedWhileAMachineUsesItHoweverManyImagesFollow() throws FirmwareException {
        Firmware firmware = spinning();
        Machine running = Machine.boot(firmware);
        WeakReference<Object> shared = new WeakReference<>(firmware.code());

        for (int other = 0; other < 100; other++) {
            Machine.boot(spinning());
        }
        System.gc();

        assertThat(firmware.code()).isSameAs(shared.get());
        Reference.reachabilityFence(running);
    }

    private static Firmware spinning() throws FirmwareException {
        ByteBuffer binary = ByteBuffer.allocate(0x44).order(ByteOrder.LITTLE_ENDIAN);
        binary.putInt(0x2000_4000).putInt(0x41).putInt(0x41).putInt(0x41).putInt(0x40, 0xE7FE_E7FE);
        return Firmware.load(binary.array());
    }
}
