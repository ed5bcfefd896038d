package com.sh32sim.engine.internal.chip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.sh32sim.engine.Board;
import com.sh32sim.engine.internal.bus.register.Access;
import com.sh32sim.engine.internal.bus.register.Register;
import com.sh32sim.engine.internal.bus.register.RegisterFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The SVD and the models describe the same chip. */
class SvdTest {
    private static final int KEY_BITS = 0xFFFF_0000;

    private final Bench bench = new Bench(Board.DEFAULT);

    @Test
    void everyBlockOfTheChipAndTheProcessorHasASnapshot() {
        List<String> expected = new ArrayList<>(List.of("NVIC", "SCB", "SysTick", "MPU", "DWT"));
        Stream.of(Block.values()).forEach(block -> expected.add(block.name()));

        assertThat(bench.chip.peripheralNames()).containsExactlyInAnyOrderElementsOf(expected);
        for (String name : expected) {
            assertThat(bench.snapshot(name.toLowerCase(Locale.ROOT)).registers())
                    .isNotEmpty();
        }
        assertThat(bench.chip.peripheral("USART1", bench::peek)).isEmpty();
        assertThat(bench.codes()).isEmpty();
    }

    @Test
    void derivedBlocksAndRegistersInheritTheirFields() {
        assertThat(bench.snapshot("UART5").registers().get("CR").address()).isEqualTo(0x4002_1418L);
        assertThat(bench.snapshot("DMA").registers().get("CCR7").address()).isEqualTo(0x4004_40F0L);
        assertThat(bench.snapshot("DMA").registers().get("CCR7").fields()).containsKey("STRMSEL");
    }

    @Test
    void byteRegistersThatShareAWordAreShownApart() {
        Bench clocked = Bench.clocked();
        clocked.write(0x4002_3C0C, -1);
        clocked.write(0x4002_3C0D, 0x12, 1);

        assertThat(clocked.read(0x4002_3C0C)).isEqualTo(0xFF_12FF);
        assertThat(clocked.snapshot("TOUCHKEY").registers().get("TKU[1]").value())
                .isEqualTo(0x12);
    }

    @ParameterizedTest
    @EnumSource(Block.class)
    void theModelHasTheDescribedAddressRegistersAndFields(Block block) {
        Svd.Device described = Svd.find(block.name()).orElseThrow();
        assertThat(block.base).isEqualTo(described.base());
        if (bench.bus.deviceAt(block.base).device() instanceof RegisterFile model) {
            List<Svd.Register> words = described.registers().stream()
                    .filter(register -> register.offset() % 4 == 0)
                    .map(register -> asWord(block, register))
                    .toList();
            assertThat(model.layout().registers()).hasSameSizeAs(words);
            words.forEach(register -> assertMatches(model, register));
        }
    }

    /** A model sees an array of three bytes as one word, and CRC.DR as wider than its fields. */
    private static Svd.Register asWord(Block block, Svd.Register register) {
        boolean array = register.name().endsWith("[0]");
        if (!array && !(block == Block.CRC && register.name().equals("DR"))) {
            return register;
        }
        String name = register.name().replace("[0]", "");
        return new Svd.Register(name, register.offset(), array ? 24 : 32, register.access(), 0, List.of());
    }

    private static void assertMatches(RegisterFile model, Svd.Register described) {
        Register register = model.layout().at(described.offset());
        int writable = bitsThatAre(Access.READ_WRITE, described) | bitsThatAre(Access.WRITE_ONLY, described);
        boolean keyed = described.fields().contains(new Svd.Field("LOCK", 16, 16, Access.WRITE_ONLY));

        assertThat(register.name()).isEqualTo(described.name());
        assertThat(register.isKeyed()).as(described.name()).isEqualTo(keyed);
        assertThat(register.writableBits() | (keyed ? KEY_BITS : 0))
                .as(described.name())
                .isEqualTo(writable);
        // The power-on flag is set by the reset, on top of the reset value.
        if (!described.name().equals("RSTSTR")) {
            assertThat(model.peek(described.offset())).as(described.name()).isEqualTo(described.resetValue());
        }
        assertThat(register.fields().stream().map(field -> tuple(field.name(), field.mask())))
                .isSubsetOf(described.fields().stream()
                        .map(field -> tuple(field.name(), field.mask()))
                        .toList());
        for (Svd.Field field : described.fields()) {
            for (Svd.Field partner : described.fields()) {
                if (partner.name().equals(field.name() + "C")) {
                    assertThat(register.afterWrite(-1, partner.mask(), -1))
                            .as(partner.name())
                            .isEqualTo(~field.mask());
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Block.class)
    void theNamedEnableBitOpensTheBlocksGate(Block block) {
        if (block.gate != null) {
            String[] path = block.gate.enableBit().split("\\.");
            Svd.Register enables = Svd.find(path[0]).orElseThrow().registers().stream()
                    .filter(register -> register.name().equals(path[1]))
                    .findFirst()
                    .orElseThrow();
            int bit = enables.fields().stream()
                    .filter(field -> field.name().equals(path[2]))
                    .mapToInt(Svd.Field::mask)
                    .sum();
            bench.write(Bench.RCCLOCK, 0x33CC);
            bench.write(Bench.RCC + enables.offset(), ~bit);
            assertThat(bench.snapshot(block.name()).meaning()).containsEntry("clocked", false);
            bench.write(Bench.RCC + enables.offset(), bit);
        }
        assertThat(bench.snapshot(block.name()).meaning()).containsEntry("clocked", true);
    }

    private static int bitsThatAre(Access wanted, Svd.Register register) {
        int bits = register.fields().isEmpty() && register.access() == wanted ? register.mask() : 0;
        for (Svd.Field field : register.fields()) {
            bits |= field.access() == wanted ? field.mask() : 0;
        }
        return bits;
    }
}
