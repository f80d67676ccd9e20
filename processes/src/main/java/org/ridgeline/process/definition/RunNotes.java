package org.ridgeline.process.definition;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ridgeline.engine.storage.SectionFile;
import org.ridgeline.engine.storage.SectionWriter;

/** What a piece of work reported, kept so that each request that reuses the work can report it too. */
public record RunNotes(List<String> namesAndFacts, List<String> warnings) {
    public static RunNotes read(SectionFile file) {
        return new RunNotes(file.texts("facts"), file.texts("warnings"));
    }

    public void write(SectionWriter file) {
        file.put("facts", namesAndFacts).put("warnings", warnings);
    }

    public Optional<String> fact(String name) {
        return IntStream.range(0, namesAndFacts.size() / 2)
                .filter(i -> namesAndFacts.get(2 * i).equals(name))
                .mapToObj(i -> namesAndFacts.get(2 * i + 1))
                .findFirst();
    }

    public void tell(Run run) {
        for (int i = 0; i < namesAndFacts.size(); i += 2) {
            String fact = namesAndFacts.get(i + 1);
            run.report(
                    namesAndFacts.get(i),
                    fact.matches("\\d{1,18}")
                            ? (Object) Long.valueOf(fact)
                            : Double.isNaN(Numbers.parse(fact)) ? fact : (Object) Numbers.parse(fact));
        }
        repeatWarnings(run);
    }

    /** Only the warnings and the guesses. */
    public void repeatWarnings(Run run) {
        warnings.forEach(run::warn);
        fact(Assumption.FIELD).ifPresent(run::assumed);
    }
}
