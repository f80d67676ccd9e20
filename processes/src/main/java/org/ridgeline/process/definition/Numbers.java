package org.ridgeline.process.definition;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers as people write them, in any locale. */
public final class Numbers {
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d++[.,]?+\\d*+|[.,]\\d++)([eE][-+]?\\d++)?");

    /** 1,250 is a thousand and more in one country, and a little over one in the next. */
    private static final Pattern AMBIGUOUS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

    private Numbers() {}

    /** The value of a number, or of text with a decimal point or comma; else NaN. */
    public static double parse(@Nullable Object value) {
        if (value instanceof Number number) {
            return number.doubleValue();
        }
        String text = String.valueOf(value).strip();
        return AMBIGUOUS.matcher(text).matches() ? Double.NaN : parseDecimal(text);
    }

    /** The same for text in which a comma can only be decimal. */
    public static double parseDecimal(String text) {
        String plain = inAscii(text);
        return DECIMAL.matcher(plain).matches() ? Double.parseDouble(plain.replace(',', '.')) : Double.NaN;
    }

    /** Documents have a typographic minus, and East Asian keyboards give wide digits and signs. */
    private static String inAscii(String text) {
        String plain = text;
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (letter == '−' || letter >= '＋' && letter <= '９') {
                plain = plain.replace(letter, letter == '−' ? '-' : (char) (letter - '０' + '0'));
            }
        }
        return plain;
    }

    /** The digits that read back as the same number, with no exponent and no trailing zeros. */
    public static String text(double value) {
        String text = Double.toString(value);
        if (text.indexOf('E') >= 0) {
            return new BigDecimal(text).stripTrailingZeros().toPlainString();
        }
        return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }

    /** A length as messages write it. */
    public static String metres(double value) {
        return text(Math.rint(value * 100) / 100) + " m";
    }

    /** The largest of 1, 2 and 5 times a power of ten that is not above a value. */
    public static double roundStep(double value) {
        double power = Math.pow(10, Math.floor(Math.log10(value)));
        return power * (value >= 5 * power ? 5 : value >= 2 * power ? 2 : 1);
    }
}
