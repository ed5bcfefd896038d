package com.sh32sim.engine.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.engine.Machine;
import com.sh32sim.engine.testing.Image;
import com.sh32sim.engine.testing.Outcome;
import com.sh32sim.engine.testing.Program;
import com.sh32sim.engine.testing.Qemu;
import com.sh32sim.engine.testing.TestEngine;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** C programs that use newlib and soft float print what they print on QEMU. */
class CompiledProgramTest {
    @ParameterizedTest
    @ValueSource(strings = {"-O0", "-O2", "-Os"})
    void builtByGcc(String optimisation) {
        compare(library().flags(optimisation).build());
    }

    @ParameterizedTest
    @ValueSource(strings = {"-O2", "-Oz"})
    void builtByClang(String optimisation) {
        compare(library().flags(optimisation).buildWithClang());
    }

    private static Program library() {
        return Program.resources("conformance/programs/library.c");
    }

    private static void compare(Image image) {
        Outcome expected = Qemu.run(image);
        assertThat(expected.output()).endsWith("\ndone\n");
        assertThat(expected.exitCode()).isEqualTo(7);
        Machine interpreted = TestEngine.INTERPRETER.boot(image);
        Machine translated = TestEngine.EAGER_TRANSLATOR.boot(image);
        assertThat(TestEngine.finish(interpreted)).as("interpreter").isEqualTo(expected);
        assertThat(TestEngine.finish(translated)).as("translator").isEqualTo(expected);
        assertThat(interpreted.diagnostics()).isEmpty();
        Differential.assertSameEnd(interpreted, translated);
    }
}
