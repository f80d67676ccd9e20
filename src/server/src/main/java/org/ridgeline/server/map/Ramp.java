package org.ridgeline.server.map;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Colours, evenly spaced between a least and a greatest value. */
record Ramp(double least, double most, List<Integer> colours) {
    static final int OPAQUE = 0xff000000;

    /** Pale, so that results stand out on it. */
    static Ramp ofGround(double least, double most) {
        return new Ramp(least, most, List.of(0xc5dab8, 0xdde4c2, 0xece5c8, 0xe8dac4, 0xe9e1da, 0xfbfaf8));
    }

    /** Viridis, which also reads in grey and to the colour-blind. */
    static Ramp ofValues(double least, double most) {
        return new Ramp(least, most, List.of(0x440154, 0x414487, 0x2a788e, 0x22a884, 0x7ad151, 0xfde725));
    }

    int colourOf(double value) {
        double share = most > least ? Math.max(0, Math.min(1, (value - least) / (most - least))) : 0;
        double place = share * (colours.size() - 1);
        int below = Math.min(colours.size() - 2, (int) place);
        return blend(colours.get(below), colours.get(below + 1), place - below);
    }

    static int blend(int from, int to, double share) {
        int blended = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int start = from >> shift & 0xff;
            blended |= (int) (start + share * ((to >> shift & 0xff) - start) + 0.5) << shift;
        }
        return blended;
    }

    Map<String, Object> legend() {
        return Map.of(
                "least",
                least,
                "most",
                most,
                "colours",
                colours.stream()
                        .map(colour -> String.format(Locale.ROOT, "#%06x", colour))
                        .toList());
    }
}
