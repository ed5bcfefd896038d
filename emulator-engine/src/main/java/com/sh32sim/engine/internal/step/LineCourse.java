package com.sh32sim.engine.internal.step;

import com.sh32sim.engine.Machine;
import com.sh32sim.engine.SourceLine;
import com.sh32sim.engine.SourceRange;
import com.sh32sim.engine.debug.LineStep.Kind;
import com.sh32sim.engine.internal.core.cpu.Vectors;
import com.sh32sim.engine.internal.core.isa.Decoder;
import com.sh32sim.engine.internal.core.isa.Instruction;
import com.sh32sim.engine.internal.core.isa.Op;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A step by source line. Calls and returns are told from the instructions, since an image need have no unwind tables. */
public final class LineCourse implements Course {
    private final Machine machine;
    private final Kind kind;
    private final Set<Long> statements;

    /** The line being left. Null in another function, where any line will do. */
    private @Nullable SourceLine line;

    public LineCourse(Machine machine, Kind kind) {
        this.machine = machine;
        this.kind = kind;
        statements = machine.firmware().sourceRanges().stream()
                .filter(SourceRange::statement)
                .map(SourceRange::start)
                .collect(Collectors.toSet());
        if (statements.isEmpty() && kind != Kind.OUT) {
            throw new IllegalArgumentException(
                    "The image has no source lines. Use an ELF file that was built with -g.");
        }
        line = lineAt(Frame.of(machine)).orElse(null);
    }

    @Override
    public @Nullable Frame returnToAwait(Frame before, Frame now) {
        if (now.isInHandlerOver(before)) {
            boolean enters = kind == Kind.INTO && lineAt(now).isPresent();
            return now.exception() == Vectors.SVCALL && !enters ? before : null;
        }
        if (now.exception() != before.exception()) {
            return TailChain.resumption(machine, now);
        }
        boolean enters = kind == Kind.INTO && statements.contains(now.pc());
        return branchTaken(before, now)
                .filter(branch -> branch.links() && !enters)
                .map(call -> new Frame(Integer.toUnsignedLong(call.next()), before.sp(), before.exception()))
                .orElse(null);
    }

    @Override
    public boolean endsAt(Frame before, Frame now) {
        Optional<Instruction> branch = branchTaken(before, now);
        if (now.isInHandlerOver(before) || branch.filter(Instruction::links).isPresent()) {
            return true;
        }
        if (branch.filter(LineCourse::returns).isPresent()) {
            line = null;
            return kind == Kind.OUT || startsNewLine(now);
        }
        return kind != Kind.OUT && startsNewLine(now);
    }

    private boolean startsNewLine(Frame now) {
        SourceLine left = line;
        // Within one function, a line of another file belongs to a call that was inlined.
        return statements.contains(now.pc())
                && lineAt(now)
                        .filter(reached -> left == null
                                || (!reached.equals(left)
                                        && (kind == Kind.INTO || reached.file().equals(left.file()))))
                        .isPresent();
    }

    private Optional<SourceLine> lineAt(Frame frame) {
        return machine.firmware().sourceLine(frame.pc());
    }

    private Optional<Instruction> branchTaken(Frame before, Frame now) {
        return Optional.ofNullable(Decoder.decode((int) before.pc(), this::halfWordAt))
                .filter(executed -> now.pc() != before.pc() && (int) now.pc() != executed.next());
    }

    private int halfWordAt(int address) {
        try {
            byte[] bytes = machine.readMemory(Integer.toUnsignedLong(address), 2);
            return Byte.toUnsignedInt(bytes[1]) << Byte.SIZE | Byte.toUnsignedInt(bytes[0]);
        } catch (IllegalArgumentException unmapped) {
            return Decoder.ABSENT;
        }
    }

    private static boolean returns(Instruction branch) {
        return branch.loadsPc()
                ? branch.rn == Instruction.SP
                : (branch.op == Op.BX || branch.op == Op.JUMP) && branch.rm == Instruction.LR;
    }
}
