package com.sh32sim.engine.internal.scenario;

import com.sh32sim.engine.internal.text.Spelling;
import com.sh32sim.engine.internal.text.TextFile;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** Finds what a step names among what there is. */
final class Names {
    private static final int MOST_LISTED = 24;

    private Names() {}

    /**
     * Gives the name as it is known, which may be in another letter case.
     *
     * @param lack starts the refusal, as in "TIM5 has no register"
     */
    static String find(String name, Collection<String> known, String lack) {
        return match(name, known).orElseThrow(() -> {
            String refusal = lack + " " + TextFile.quote(name) + ".";
            if (!known.isEmpty()) {
                refusal += " Did you mean " + TextFile.quote(Spelling.nearest(name, List.copyOf(known))) + "?";
            }
            if (known.size() > 1 && known.size() <= MOST_LISTED) {
                refusal += " There are " + String.join(", ", known) + ".";
            }
            return new IllegalArgumentException(refusal);
        });
    }

    /** As {@link #find}, where a missing name is no mistake in the file. */
    static Optional<String> match(String name, Collection<String> known) {
        return known.contains(name)
                ? Optional.of(name)
                : known.stream().filter(name::equalsIgnoreCase).findFirst();
    }
}
