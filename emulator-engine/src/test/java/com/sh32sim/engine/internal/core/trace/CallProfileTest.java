package com.sh32sim.engine.internal.core.trace;

import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.engine.Profile;
import com.sh32sim.engine.Symbol;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What hostile firmware can make a profile keep. */
class CallProfileTest {
    private static final int MAIN = 0x100;
    private static final int LEAF = 0x200;

    private final CallProfile profile = new CallProfile(
            new Functions(List.of(new Symbol("main", MAIN, 0x10, true), new Symbol("leaf", LEAF, 0x10, true))),
            MAIN,
            0,
            0x2000_4000);

    private void call(int target, long cycle) {
        profile.branched(true, true, MAIN + 4, target, cycle);
    }

    @Test
    void callsOfEverNewAddressesAreCountedTogetherInTheEnd() {
        int calls = 100_000;
        for (int index = 0; index < calls; index++) {
            call(0x6000_0000 + 2 * index, index);
            profile.branched(false, true, 0, MAIN + 4, index + 1);
        }
        call(LEAF, calls);

        List<Profile.Function> functions = profile.functions();
        assertThat(functions).hasSizeLessThan(70_000);
        assertThat(functions.get(0).name()).isEqualTo("0xFFFFFFFF");
        assertThat(functions.stream().mapToLong(Profile.Function::selfCycles).sum())
                .isEqualTo(calls);
        assertThat(functions.stream().map(Profile.Function::name)).contains("leaf");
    }

    @Test
    void deepStacksThatNeverResumeAreForgotten() {
        for (int task = 0; task < 40; task++) {
            for (int depth = 0; depth < 300; depth++) {
                call(LEAF, 0);
            }
            profile.suspend(8 * task);
            profile.start(MAIN);
        }

        profile.resume(0, LEAF);
        profile.settle(1);
        profile.resume(8 * 39, LEAF);
        profile.settle(3);

        assertThat(profile.stacks()).containsEntry(List.of("leaf"), 1L).containsEntry(List.of("main", "leaf"), 2L);
    }
}
