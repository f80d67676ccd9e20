package org.ridgeline.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ridgeline.formats.table.Angle;

class AngleTest {
    /** D, M and S are the parts, F the minutes with their fraction, H the hemisphere and ± the sign. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "{D}°{M}'{S}\"{H}",
                "{D}° {M}′ {S}″ {H}",
                "{H}{D}°{M}'{S}\"",
                "{H} {D}º {M}’ {S}”",
                "{D}˚{M}´{S}´´{H}",
                "{D}°{M}'{S}''{H}",
                "{D} {M} {S} {H}",
                "{D}:{M}:{S}{h}",
                "{D}-{M}-{S}{H}",
                "{D}d{M}m{S}s{H}",
                "{D}d{M}'{S}\"{H}",
                "{H}{D}D{M}M{S}S",
                "{D} deg {M} min {S} sec {word}",
                "{D}{H}{M}'{S}\"",
                "{D}{M}{S}{H}",
                "{D}{F}{H}",
                "{D}°{F}'{H}",
                "{H}{D} {F}",
                "{±}{D}°{M}'{S}\"",
                "{±}{D} {M} {S}",
                "{±}{D} {F} {H}",
                "{±}{D}:{M}:{S}",
                "{±}{D}d {M}m {S}s",
                "{±}{D}°\u00a0{F}",
                "{D}°{M}'{S}{H}"
            })
    void everySpellingGivesTheAngle(String spelling) {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            int hemisphere = trial % 4;
            int degrees = trial < 8 ? 0 : random.nextInt(hemisphere < 2 ? 90 : 180);
            int minutes = random.nextInt(60);
            double seconds = random.nextInt(1000) * 0.06;
            Locale locale = random.nextBoolean() ? Locale.ROOT : Locale.GERMANY;
            String word = new String[] {"North", "South", "East", "West"}[hemisphere];
            String text = spelling.replace("{D}", String.format(locale, hemisphere < 2 ? "%02d" : "%03d", degrees))
                    .replace("{M}", String.format(locale, "%02d", minutes))
                    .replace("{S}", String.format(locale, "%05.2f", seconds))
                    .replace("{F}", String.format(locale, "%06.3f", minutes + seconds / 60))
                    .replace("{H}", word.substring(0, 1))
                    .replace("{h}", word.substring(0, 1).toLowerCase(Locale.ROOT))
                    .replace("{word}", word)
                    .replace("{±}", hemisphere % 2 == 0 ? "" : hemisphere == 1 ? "-" : "−");
            assertThat(Angle.parse(text).map(Angle::degrees).orElse(Double.NaN))
                    .as(text)
                    .isCloseTo((degrees + minutes / 60.0 + seconds / 3600) * (1 - 2 * (hemisphere % 2)), within(1e-12));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "N",
                "34°61'N",
                "34°18'75\"",
                "34.5°18'",
                "34D18M07S",
                "12°30'O",
                "N34°18'S",
                "398489E",
                "3796193N",
                "34°07\"",
                "n/a",
                "2024-05-06"
            })
    void whatIsNoAngleOrHasTwoReadingsIsNotRead(String text) {
        assertThat(Angle.parse(text)).isEmpty();
    }
}
