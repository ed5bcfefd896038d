package com.sh32sim.engine.internal.core.translate;

import static com.sh32sim.engine.internal.core.translate.Bytecode.CARRY;
import static com.sh32sim.engine.internal.core.translate.Bytecode.CPU;
import static com.sh32sim.engine.internal.core.translate.Bytecode.CPU_CLASS;
import static com.sh32sim.engine.internal.core.translate.Bytecode.EXIT;
import static com.sh32sim.engine.internal.core.translate.Bytecode.FIRST_MEMORY;
import static com.sh32sim.engine.internal.core.translate.Bytecode.FIRST_REGISTER;
import static com.sh32sim.engine.internal.core.translate.Bytecode.NZ;
import static com.sh32sim.engine.internal.core.translate.Bytecode.OVERFLOW;
import static com.sh32sim.engine.internal.core.translate.Bytecode.PORTS_CLASS;
import static com.sh32sim.engine.internal.core.translate.Bytecode.REGISTER_FILE;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.IASTORE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import com.sh32sim.engine.internal.core.cpu.Fault;
import com.sh32sim.engine.internal.core.interpret.Site;
import com.sh32sim.engine.internal.core.isa.Instruction;
import com.sh32sim.engine.internal.core.memory.MemoryPort;
import com.sh32sim.engine.internal.diagnostic.Diagnostics;
import java.lang.invoke.MethodHandles;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Makes a hidden class of a region: registers into local variables, the body, and registers back. */
final class RegionCompiler {
    private static final int MOST_NODES = 250;

    /** HotSpot silently never compiles a method of 8,000 bytes, and counts the helpers that it inlines too. */
    private static final int MOST_BYTES = 6_500;

    private static final String REGION_CLASS = Type.getInternalName(Region.class);
    private static final String CONSTRUCTOR = "(" + Type.getDescriptor(Region.Outline.class) + ")V";
    private static final List<Flag> FLAGS =
            List.of(new Flag(NZ, "nz", "J"), new Flag(CARRY, "carry", "I"), new Flag(OVERFLOW, "overflow", "I"));

    private record Flag(int local, String field, String descriptor) {}

    private RegionCompiler() {}

    static Region compile(Surroundings surroundings, Site entry, @Nullable Region previous) {
        int limit = MOST_NODES;
        while (true) {
            RegionPlanner planner = new RegionPlanner(surroundings, previous);
            List<Node> nodes = FlowAnalysis.analyse(planner.plan(entry, limit), surroundings.mode());
            ClassWriter writer = startClass(entry.instruction.address);
            Bytecode code = new Bytecode(
                    writer.visitMethod(0, "run", "(L" + CPU_CLASS + ";L" + PORTS_CLASS + ";)I", null, null));
            int bytes = emitRun(code, surroundings, nodes);
            if (bytes <= MOST_BYTES || nodes.size() == 1) {
                code.out.visitMaxs(0, 0);
                planner.commit(nodes);
                int generation = previous == null ? 0 : previous.outline.generation() + 1;
                return define(writer.toByteArray(), outline(nodes, code.exits, generation));
            }
            limit = Math.max(1, nodes.size() * (MOST_BYTES * 9 / 10) / bytes);
        }
    }

    private static ClassWriter startClass(int entry) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
        writer.visit(V17, ACC_FINAL, REGION_CLASS + "_" + Integer.toHexString(entry), null, REGION_CLASS, null);
        MethodVisitor constructor = writer.visitMethod(0, "<init>", CONSTRUCTOR, null, null);
        constructor.visitVarInsn(ALOAD, 0);
        constructor.visitVarInsn(ALOAD, 1);
        constructor.visitMethodInsn(INVOKESPECIAL, REGION_CLASS, "<init>", CONSTRUCTOR, false);
        constructor.visitInsn(RETURN);
        constructor.visitMaxs(0, 0);
        return writer;
    }

    /** Gives the size of the method. */
    private static int emitRun(Bytecode code, Surroundings surroundings, List<Node> nodes) {
        // A dry run tells which registers the body needs.
        Bytecode usage = new Bytecode(new MethodVisitor(Opcodes.ASM9) {});
        new BodyEmitter(usage, surroundings, nodes).emit();

        Label body = new Label();
        Label outOfBounds = new Label();
        Label fault = new Label();
        Label end = new Label();
        code.out.visitTryCatchBlock(
                body, outOfBounds, outOfBounds, Type.getInternalName(ArrayIndexOutOfBoundsException.class));
        code.out.visitTryCatchBlock(body, outOfBounds, fault, Type.getInternalName(Fault.class));
        loadState(code, usage.used);
        code.place(body);
        new BodyEmitter(code, surroundings, nodes).emit();
        code.place(outOfBounds)
                .op(POP)
                .jump(GOTO, code.leave)
                .place(fault)
                .op(POP)
                .place(code.leave);
        saveState(code, usage.written);
        code.load(EXIT).op(IRETURN).place(end);
        return end.getOffset();
    }

    private static void loadState(Bytecode code, BitSet used) {
        code.push(0).store(EXIT).takeFuel(0).load(CPU).out.visitFieldInsn(GETFIELD, CPU_CLASS, "r", "[I");
        code.store(REGISTER_FILE);
        for (int register = Instruction.LR; register >= 0; register--) {
            if (used.get(FIRST_REGISTER + register)) {
                code.load(REGISTER_FILE).push(register).op(IALOAD).store(FIRST_REGISTER + register);
            }
        }
        for (Flag flag : FLAGS) {
            if (used.get(flag.local())) {
                code.load(CPU).out.visitFieldInsn(GETFIELD, CPU_CLASS, flag.field(), flag.descriptor());
                code.store(flag.local());
            }
        }
        for (int memory = 0; memory < MemoryPort.DIRECT_MEMORIES; memory++) {
            if (used.get(FIRST_MEMORY + memory)) {
                code.port("words" + memory, "[I").store(FIRST_MEMORY + memory);
            }
        }
    }

    private static void saveState(Bytecode code, BitSet written) {
        for (int register = Instruction.LR; register >= 0; register--) {
            if (written.get(FIRST_REGISTER + register)) {
                code.load(REGISTER_FILE)
                        .push(register)
                        .load(FIRST_REGISTER + register)
                        .op(IASTORE);
            }
        }
        for (Flag flag : FLAGS) {
            if (written.get(flag.local())) {
                code.load(CPU)
                        .load(flag.local())
                        .out
                        .visitFieldInsn(PUTFIELD, CPU_CLASS, flag.field(), flag.descriptor());
            }
        }
        code.publishFuel(0);
    }

    private static Region.Outline outline(List<Node> nodes, List<Exit> exits, int generation) {
        int lowest = Integer.MAX_VALUE;
        int highest = 0;
        for (Node node : nodes) {
            lowest = Math.min(lowest, node.in.address);
            highest = Math.max(highest, node.in.next() - 1);
        }
        BitSet addresses = new BitSet();
        for (Node node : nodes) {
            addresses.set((node.in.address - lowest) >> 1);
        }
        return new Region.Outline(
                nodes.get(0).in.address, List.copyOf(exits), addresses, lowest, highest, nodes.size(), generation);
    }

    private static Region define(byte[] classFile, Region.Outline outline) {
        try {
            return MethodHandles.lookup()
                    .defineHiddenClass(classFile, true)
                    .lookupClass()
                    .asSubclass(Region.class)
                    .getDeclaredConstructor(Region.Outline.class)
                    .newInstance(outline);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Cannot load the translation of " + Diagnostics.hex(outline.entry()), e);
        }
    }
}
