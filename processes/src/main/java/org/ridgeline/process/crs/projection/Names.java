package org.ridgeline.process.crs.projection;

/** Names as they are compared. Every program has its own case, spaces, underscores and accents. */
public final class Names {
    private Names() {}

    public static String key(String name) {
        StringBuilder key = new StringBuilder(name.length());
        for (int i = 0; i < name.length(); i++) {
            char letter = name.charAt(i);
            if (letter < 0x80 && Character.isLetterOrDigit(letter)) {
                key.append(Character.toLowerCase(letter));
            }
        }
        return key.toString();
    }
}
