package com.sh32sim.engine;

import java.util.function.Supplier;

/**
 * Explains the failures of a machine whose state came from a file. The file may have been edited, and no trial run
 * reaches every value in it.
 */
enum StateGuard {
    /** A failure is then a bug, and is left as it is. */
    FROM_POWER_ON,
    FROM_FILE;

    /** For a caller that has caught a failure, and throws it on if this returns. */
    void explain(Throwable failure) {
        if (this == FROM_FILE) {
            throw new IllegalStateException(
                    "The checkpoint holds a state that no machine can be in."
                            + " If the file was not edited, please report this.",
                    failure);
        }
    }

    <T> T get(Supplier<T> work) {
        try {
            return work.get();
        } catch (RuntimeException | StackOverflowError e) {
            explain(e);
            throw e;
        }
    }

    /** An input checks its arguments too, and that refusal passes as it is. */
    void input(Runnable work) {
        try {
            work.run();
        } catch (IllegalArgumentException refusal) {
            throw refusal;
        } catch (RuntimeException | StackOverflowError e) {
            explain(e);
            throw e;
        }
    }
}
