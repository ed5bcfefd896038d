package com.sh32sim.engine.internal.chip;

import com.sh32sim.engine.internal.bus.register.Access;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Generates the SDK's device header from the SVD. */
final class SdkHeader {
    private static final String NOTICE = "Generated from SH32F9001.svd: see firmware/README.md.";

    private final SvdElement chip = SvdElement.root("SH32F9001.svd");
    private final List<SvdElement> instances = chip.members("peripherals");
    private final StringBuilder out = new StringBuilder();

    /** The text of each file, by its name. */
    static Map<String, String> files() {
        return Map.of("SH32F9001.h", new SdkHeader().device(), "SH32F9001_bits.h", new SdkHeader().bits());
    }

    private String device() {
        line("/* %s.", chip.text("description", ""));
        line("   %s", NOTICE);
        line("   A register with fields is REG.V32 whole, or REG.BIT.FIELD by field. Any other is a plain integer. */");
        line("#pragma once\n\n#include <stdint.h>\n");
        line("#define __NVIC_PRIO_BITS %d\n", chip.child("cpu").orElseThrow().number("nvicPrioBits", 0));
        interrupts();
        line("#include \"SH32F9001_bits.h\"\n#include \"cortex_m3.h\"");
        instances.stream().filter(block -> block.derivedFrom() == null).forEach(this::struct);
        line("");
        for (SvdElement instance : instances) {
            line("#define %s_BASE 0x%08Xu", instance.name(), instance.number("baseAddress", 0));
            line("#define %1$s ((%2$s_TypeDef *)%1$s_BASE)", instance.name(), type(instance));
        }
        line("\n#include \"vendor_names.h\"");
        return out.toString();
    }

    private void interrupts() {
        Map<Integer, String> names = new TreeMap<>();
        instances.stream()
                .flatMap(instance -> instance.children().stream())
                .filter(child -> child.tag().equals("interrupt"))
                .forEach(interrupt -> names.put(interrupt.number("value", 0), interrupt.name()));

        out.append("""
                typedef enum {
                    NonMaskableInt_IRQn = -14,
                    HardFault_IRQn = -13,
                    MemoryManagement_IRQn = -12,
                    BusFault_IRQn = -11,
                    UsageFault_IRQn = -10,
                    SVCall_IRQn = -5,
                    DebugMonitor_IRQn = -4,
                    PendSV_IRQn = -2,
                    SysTick_IRQn = -1,
                """);
        names.forEach((number, name) -> line("    %s_IRQn = %d,", name, number));
        line("} IRQn_Type;\n\n/* Applies X to the name of each handler, in the order of the IRQ numbers. */");
        out.append("#define SH32F9001_HANDLERS(X)");
        names.values().forEach(name -> out.append(" \\\n    X(" + name + "_Handler)"));
        line("\n");
    }

    private void struct(SvdElement block) {
        line("\n/* %s */\ntypedef struct {", block.text("description", ""));
        int next = 0;
        for (SvdElement element : block.members("registers")) {
            Svd.Register register = SvdReader.register(element, 0);
            if (register.offset() > next) {
                line("    uint8_t reserved_%02X[%d];", next, register.offset() - next);
            }
            int count = element.number("dim", 1);
            String comment = format("/* 0x%02X: %s */", register.offset(), element.text("description", ""));
            if (element.child("dataType").isPresent()) {
                String name = element.name().replace("%s", Integer.toString(count));
                line("    %s uint%d_t %s; %s", qualifier(register.access()), register.size(), name, comment);
            } else {
                union(element, register, comment);
            }
            next = register.offset() + count * register.size() / Byte.SIZE;
        }
        line("} %s_TypeDef;", type(block));
    }

    private void union(SvdElement element, Svd.Register register, String comment) {
        line("    union { %s", comment);
        line("        %s uint32_t V32;", qualifier(register.access()));
        boolean wholeBytes = register.fields().stream()
                .allMatch(field -> (field.width() == 8 || field.width() == 16) && field.lsb() % field.width() == 0);
        List<Svd.Field> left = new ArrayList<>(register.fields());
        left.sort(Comparator.comparingInt(Svd.Field::lsb));
        // A field that overlaps another goes into a further view: BIT1.
        for (int view = 0; !left.isEmpty(); view++) {
            line("        struct {");
            int next = 0;
            for (Svd.Field field : List.copyOf(left)) {
                if (field.lsb() >= next) {
                    gap(next, field.lsb(), wholeBytes);
                    member(element, field, wholeBytes);
                    next = field.lsb() + field.width();
                    left.remove(field);
                }
            }
            // Bit-fields must fill their word, or the compiler may narrow the access.
            gap(next, Integer.SIZE, wholeBytes);
            line("        } BIT%s;", view == 0 ? "" : view);
        }
        line("    } %s;", register.name());
    }

    private void member(SvdElement register, Svd.Field field, boolean wholeBytes) {
        String declaration = wholeBytes
                ? format("uint%d_t %s", field.width(), field.name())
                : format("uint32_t %s : %d", field.name(), field.width());
        String description = register.members("fields").stream()
                .filter(candidate -> candidate.name().equals(field.name()))
                .findFirst()
                .orElseThrow()
                .text("description", "");
        line("            %s %s; /* %s */", qualifier(field.access()), declaration, description);
    }

    private void gap(int from, int to, boolean wholeBytes) {
        if (from < to && wholeBytes) {
            line("            uint8_t reserved_%d[%d];", from, (to - from) / Byte.SIZE);
        } else if (from < to) {
            line("            uint32_t : %d;", to - from);
        }
    }

    private String bits() {
        line("/* The position and mask of each field, and the bit-band alias of each single bit.");
        line("   %s */\n#pragma once\n", NOTICE);
        line("#define BIT_BAND(address, bit) \\");
        line("    (*(volatile uint32_t *)(0x42000000u + ((address) - 0x40000000u) * 32 + (bit) * 4))");
        for (SvdElement instance : instances) {
            line("");
            for (SvdElement element : instance.members("registers")) {
                Svd.Register register = SvdReader.register(element, 0);
                // DMA channel 0 lends its registers to the others, and its symbols have no digit.
                boolean channel0 =
                        instance.name().equals("DMA") && register.name().endsWith("0");
                String name = channel0 ? register.name().replace("0", "") : register.name();
                if (instance.derivedFrom() == null && element.derivedFrom() == null) {
                    masks(type(instance).replace("TIMER", "TIM") + "_" + name.replace("[0]", ""), register);
                }
                aliases(instance.name(), name, register);
            }
        }
        return out.toString();
    }

    private void masks(String prefix, Svd.Register register) {
        int all = register.fields().isEmpty() ? register.mask() : 0;
        for (Svd.Field field : register.fields()) {
            line("#define %s_%s_Pos %d", prefix, field.name(), field.lsb());
            line("#define %s_%s_Msk 0x%08Xu", prefix, field.name(), field.mask());
            all |= field.mask();
        }
        line("#define %s_Msk_ALL 0x%08Xu", prefix, all);
    }

    private void aliases(String instance, String name, Svd.Register register) {
        for (Svd.Field field : register.fields()) {
            if (field.width() == 1) {
                line(
                        "#define %1$s_%2$s_%3$s_BIT BIT_BAND(%1$s_BASE + 0x%4$02X, %5$d)",
                        instance, name, field.name(), register.offset(), field.lsb());
            }
        }
    }

    private static String type(SvdElement instance) {
        return instance.text("headerStructName", instance.name());
    }

    private static String qualifier(Access access) {
        return access == Access.READ_ONLY ? "const volatile" : "volatile";
    }

    private void line(String pattern, Object... values) {
        out.append(format(pattern, values)).append('\n');
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
