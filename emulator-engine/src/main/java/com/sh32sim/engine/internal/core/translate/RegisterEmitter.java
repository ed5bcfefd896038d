package com.sh32sim.engine.internal.core.translate;

import static com.sh32sim.engine.internal.core.translate.Bytecode.PORTS;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.IOR;
import static org.objectweb.asm.Opcodes.ISHL;
import static org.objectweb.asm.Opcodes.IUSHR;

import com.sh32sim.engine.internal.bus.Bus;
import com.sh32sim.engine.internal.bus.Device;
import com.sh32sim.engine.internal.bus.Lanes;
import com.sh32sim.engine.internal.core.isa.Op;
import com.sh32sim.engine.internal.core.memory.BitBand;
import com.sh32sim.engine.internal.core.memory.MemoryPort;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/**
 * Emits an access to a peripheral's register at a known address, as {@link MemoryPort} would make it. Each access gets
 * its own call with constant arguments, so HotSpot inlines the one device and the one register that it reaches.
 */
final class RegisterEmitter {
    private static final String DEVICE = Type.getInternalName(Device.class);

    private final Bytecode code;
    private final Node node;
    private final int address;
    private final int offset;
    private final int lanes;
    private final boolean bitBanded;

    /** Where in the word the value lies. */
    private final int shift;

    private RegisterEmitter(Bytecode code, Node node, int accessed, int base) {
        this.code = code;
        this.node = node;
        bitBanded = BitBand.isAlias(accessed);
        address = real(accessed) & -node.in.width;
        offset = (address & ~3) - base;
        lanes = Lanes.of(address, node.in.width);
        shift = bitBanded ? BitBand.bitInWord(accessed) : 8 * (address & 3);
    }

    /** Null if the access needs the general path. All machines that share code have their devices alike. */
    static @Nullable RegisterEmitter of(Bytecode code, Surroundings surroundings, Node node, int address) {
        Bus.Mapping mapping = surroundings.bus().deviceAt(real(address));
        boolean plain =
                (address & (node.in.width - 1)) == 0 && !surroundings.mode().mpu();
        return mapping != null && plain ? new RegisterEmitter(code, node, address, mapping.base()) : null;
    }

    private static int real(int address) {
        return BitBand.isAlias(address) ? BitBand.byteAddress(address) : address;
    }

    /** A load leaves its value on the stack, yet to be cut to its width. */
    void emit() {
        if (node.in.op == Op.LOAD) {
            read().with(IUSHR, shift).with(IAND, bitBanded ? 1 : -1);
            return;
        }
        device().push(offset)
                .read(node, node.in.ra)
                .with(IAND, bitBanded ? 1 : -1)
                .with(ISHL, shift);
        if (bitBanded) {
            read().with(IAND, ~(1 << shift)).op(IOR);
        }
        code.with(IAND, lanes).push(lanes);
        code.out.visitMethodInsn(INVOKEINTERFACE, DEVICE, "write", "(III)V", true);
    }

    private Bytecode read() {
        device().push(offset).push(lanes).out.visitMethodInsn(INVOKEINTERFACE, DEVICE, "read", "(II)I", true);
        return code;
    }

    private Bytecode device() {
        return code.load(PORTS).push(address).push(node.in.address).callPorts("device", "(II)L" + DEVICE + ";");
    }
}
