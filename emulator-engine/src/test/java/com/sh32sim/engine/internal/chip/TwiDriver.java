package com.sh32sim.engine.internal.chip;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;

/** Works a TWI as firmware does, at 100 kHz. Each step gives the status that follows it. */
final class TwiDriver {
    static final int AA = 1;
    static final int STO = 1 << 1;
    static final int STA = 1 << 2;
    static final int EFREE = 1 << 8;
    static final int ETOT = 1 << 9;
    static final int TWINTE = 1 << 10;
    static final int ENABLED = 1 << 15 | 3 << 4;
    static final int TWINT = 1;
    static final int TFREE = 1 << 2;
    static final int TOUT = 1 << 3;

    final int fr;
    final int stat;
    final int hoc;
    final int brt;
    final int dr;
    final int addr;
    final int cr;
    private final BoardBench rig;
    private final Bench bench;

    TwiDriver(BoardBench rig, int unit) {
        this.rig = rig;
        bench = rig.bench;
        fr = 0x4002_2000 + 0x400 * unit;
        stat = fr + 0x04;
        hoc = fr + 0x08;
        brt = fr + 0x0C;
        dr = fr + 0x10;
        addr = fr + 0x14;
        cr = fr + 0x18;
        bench.write(brt, 112, 1);
        bench.write(cr, ENABLED);
    }

    /** Sets CR and clears TWINT, without waiting. */
    void order(int bits) {
        bench.write(cr, ENABLED | bits);
        bench.setBit(fr, 16);
    }

    void load(int value, int bits) {
        bench.write(dr, value, 1);
        order(bits);
    }

    int await() {
        rig.await(fr, TWINT);
        return bench.read(stat);
    }

    int step(int bits) {
        order(bits);
        return await();
    }

    int send(int value) {
        load(value, 0);
        return await();
    }

    int data() {
        return bench.read(dr);
    }

    void stop() {
        order(STO);
        bench.passMicros(20);
    }

    /** Sends a start and some bytes, and gives the last status. */
    int open(int... bytes) {
        int status = step(STA);
        for (int value : bytes) {
            status = send(value);
        }
        return status;
    }

    /** Reads from a slave after a start or a repeated one, and stops. */
    List<Integer> read(int address, int count) {
        assertThat(open(address << 1 | 1)).isEqualTo(0x40);
        List<Integer> bytes = new ArrayList<>();
        for (int left = count; left > 0; left--) {
            assertThat(step(left > 1 ? AA : 0)).isEqualTo(left > 1 ? 0x50 : 0x58);
            bytes.add(data());
        }
        stop();
        return bytes;
    }
}
