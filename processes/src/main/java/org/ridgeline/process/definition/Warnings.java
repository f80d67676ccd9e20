package org.ridgeline.process.definition;

import java.util.function.Consumer;

/** Takes what a reader has to say of its input. */
@FunctionalInterface
public interface Warnings extends Consumer<String> {
    /** A warning of a guess that can change the answer, and that the result is therefore to show. */
    default void assume(Assumption guess, String warning) {
        accept(warning);
    }

    /** Warnings that go to one consumer, and their guesses to another. */
    static Warnings of(Consumer<String> warn, Consumer<Assumption> guesses) {
        return new Warnings() {
            @Override
            public void accept(String warning) {
                warn.accept(warning);
            }

            @Override
            public void assume(Assumption guess, String warning) {
                accept(warning);
                guesses.accept(guess);
            }
        };
    }
}
