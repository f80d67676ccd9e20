package org.ridgeline.process.sites;

import org.ridgeline.engine.BadInputException;
import org.ridgeline.process.definition.Limit;

/** Which of one list's items go with which of another's: all with all, or row by row. Pairs are in the first's order. */
public record Pairing(int firsts, int seconds, boolean byRow) {
    /** The noun names the first list's items, in the plural. */
    public static Pairing of(String pairing, String noun, int firsts, int seconds, Limit limit) {
        Pairing pairs = new Pairing(firsts, seconds, pairing.equals("rows"));
        if (pairs.byRow && firsts != seconds) {
            throw new BadInputException("`pairing` rows needs as many targets as " + noun + ", but there are " + seconds
                    + " and " + firsts + ".");
        }
        limit.check("There are", (double) firsts * pairs.perFirst(), "pairs");
        return pairs;
    }

    public int count() {
        return firsts * perFirst();
    }

    int perFirst() {
        return byRow ? 1 : seconds;
    }

    public int first(int pair) {
        return pair / perFirst();
    }

    public int second(int pair) {
        return pair % seconds;
    }
}
