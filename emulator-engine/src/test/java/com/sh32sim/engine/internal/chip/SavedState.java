package com.sh32sim.engine.internal.chip;

import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** A part's state as values by their paths, which can be compared or put back. */
record SavedState(Map<String, Object> values) {
    static SavedState of(Stateful part) {
        SavedState saved = new SavedState(new LinkedHashMap<>());
        part.exchange(new Exchange(saved.values, "", false));
        return saved;
    }

    void restore(Stateful part) {
        part.exchange(new Exchange(values, "", true));
    }

    private record Exchange(Map<String, Object> values, String path, boolean restoring) implements StateExchange {
        private Object pass(String name, Object current) {
            if (!restoring) {
                assertThat(values.put(path + name, current))
                        .as("a second %s%s", path, name)
                        .isNull();
            }
            return Objects.requireNonNull(values.get(path + name), path + name);
        }

        @Override
        public long value(String name, long current) {
            return (Long) pass(name, current);
        }

        @Override
        public void words(String name, int[] words) {
            for (int index = 0; index < words.length; index++) {
                words[index] = value(name + "/" + index, words[index]);
            }
        }

        @Override
        public byte[] bytes(String name, byte[] current) {
            return ((String) pass(name, new String(current, StandardCharsets.ISO_8859_1)))
                    .getBytes(StandardCharsets.ISO_8859_1);
        }

        @Override
        public void part(String name, Stateful part) {
            part.exchange(new Exchange(values, path + name + "/", restoring));
        }
    }
}
