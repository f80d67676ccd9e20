package org.ridgeline.formats.text;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the code page under which some words look most like one language. A layer may hold a single name, which is too
 * little for the detectors that browsers use, so this weighs each letter, its case and its neighbours.
 */
final class CodePageGuess {
    /**
     * A line per language: its code pages, each with how common it is for that language; then its letters beyond ASCII,
     * in groups. Each group is as likely as the next, so frequent letters have small ones.
     */
    private static final String LANGUAGES = """
            1252:20 850:.3 10000:.3 | ü ö ä ß
            1252:15 850:.2 10000:.2 | é é é è àçêô âîûëïùœÿ
            1252:15 850:.2 10000:.1 | á í ó é ñ úüºª
            1252:8 850:.1 | ã ç áé íó êâô õúàºª
            1252:5 | à è í òù óúìéçïü
            1252:6 850:.1 | å ä ö øæ øé
            1252:2 | é ë ïèöü
            1252:1 | á í ð óú öæ éýþø
            1252:12 | é áí óã èà üöä çñú åøæ âêîôõ ßïëûùìòšž
            1250:3 28592:.5 852:.2 | ł ó ą ę żś ńćź
            1250:3 28592:.4 852:.2 | í á ěé řž čš ýů úňťďó
            1250:1 28592:.1 | á í čš ýé žľ úťňôäďóĺŕ
            1250:2 28592:.4 852:.1 | á é öó őí üúű
            1250:2 28592:.2 | č š ž ćđ
            1250:1 28592:.2 | ă ş ţ â î
            1254:3 | ı ı ü ş çğ öİâî
            1257:1 | š ė ų žį ūąčę
            1257:1 | ā ā ī ē š ūņļžķģč
            1257:.5 | ä õ ü öšž
            1251:10 866:1 20866:.5 28595:.1 | ао еи нр ск тлв дмп уяый гбзьч хшжцюфщэёъ
            1251:2 866:.1 21866:.1 | ао иі нр скв етл дмп уяьй гбзч хшжцюфщїєґў
            1251:2 | а ои ер нс твк лдмп ујъгбз чшцхжфяйњљћђџќѓщю
            1253:2 28597:.5 | αο ιε νρ τςσ κλμ άίη πόέυ ήύγδβώ ωχθφξζψϊϋΐ
            1255:1.5 | יו הא לר מתב נשדק עםחסןפג טכצזךףץ
            1256:2 | ا لي رون مةب تدسع كهقفحج أشصطزخغإىضثذءئآؤظپچژگک
            874:1.5 | าน รอก เงม ่้ัีิ ยวลดท สตบะปคห แพขจใไชโุู์ึื็ำ ศถซผธณญษภฐฟฉฮฝฤฎฏฒฑฆฌฬๆ๊๋ฯ
            936:5 | 山市区县村路中国东西南北大河江湖省镇乡街道新城安州台塔站高海水林阳门口 一二三号点线桥园家人民公上下小长平华天金石龙头岭峰沟田庄子京观测基名称的
            950:2 | 山市區縣村路中國東西南北大河江湖里鎮鄉街道新城安州台臺塔站高海水林陽門口 一二三號點線橋園家人民公上下小長平華天金石龍頭嶺峰溪田段巷觀測基名稱的
            932:3 51932:.3 | 山市区県村町川田中国東西南北大島野原本京都道新台塔駅高海水岳富士上下小名 のいしかたとなにはるをーンスルトラリアイクシタドマカ
            949:3 | 이산동리시구도서대로 남천주성강경정부수전 가사아지기원신상장라한국군면읍길 해양안중화광북평포울인교고소마스의에는을다
            """;

    private static final String SIGNS = "°’‘“”„–—…«»€£§²³µ±×·№´®©½¿¡،、。，（）・\u00a0\u3000";

    /** The chance that a character is one of the signs above, or one that the language does not have. */
    private static final double SIGN = 1e-3;

    private static final double FOREIGN_LETTER = 1e-4;

    /** Western text borrows names from its neighbours, and a doubt goes its way. */
    private static final double FOREIGN_IN_WESTERN = 4e-3;

    private static final double LONE_LETTER = 0.05;
    private static final double NO_TEXT = 1e-8;
    private static final double ASCII_LETTER = 1 / 20.0;

    private static final int ASCII = 0;
    private static final int NATIVE = 1;
    private static final int OTHER = 2;

    /** The chances that a character of each of those kinds is followed by one of each. Accents seldom come in runs. */
    private static final double[][] IN_LATIN = {{.72, .13, .15}, {.72, .1, .18}, {.85, .08, .07}};

    private static final double[][] IN_OTHER_SCRIPTS = {{.7, .003, .3}, {.002, .82, .18}, {.03, .9, .07}};

    private final Map<Character, Double> chances = new HashMap<>();
    private final boolean isLatin;
    private final Charset charset;
    private final int page;

    private CodePageGuess(int page, String letters) {
        this.page = page;
        charset = CodePages.numbered(page);
        isLatin = Character.UnicodeScript.of(letters.charAt(0)) == Character.UnicodeScript.LATIN;
        String[] groups = letters.split(" ", 0);
        double share = (isDoubleByte() ? 0.5 : 1) / groups.length;
        for (String group : groups) {
            group.chars().forEach(letter -> chances.merge((char) letter, share / group.length(), Double::sum));
        }
    }

    static Charset of(List<byte[]> words) {
        Charset likeliest = CodePages.WESTERN;
        double best = Double.NEGATIVE_INFINITY;
        for (String language : LANGUAGES.lines().toList()) {
            String[] parts = language.split(" \\| ", 2);
            for (String entry : parts[0].split(" ", 0)) {
                String[] pageAndWeight = entry.split(":", 2);
                CodePageGuess guess = new CodePageGuess(Integer.parseInt(pageAndWeight[0]), parts[1]);
                double score = Math.log(Double.parseDouble(pageAndWeight[1]))
                        + words.stream().mapToDouble(guess::logChance).sum();
                if (score > best) {
                    best = score;
                    likeliest = guess.charset;
                }
            }
        }
        return likeliest;
    }

    private double logChance(byte[] bytes) {
        String word = new String(bytes, charset);
        double[][] next = isLatin ? IN_LATIN : IN_OTHER_SCRIPTS;
        double sum = bytes.length == 1 && !isLatin ? Math.log(LONE_LETTER) : 0;
        int before = OTHER;
        for (int i = 0; i < word.length(); i++) {
            char letter = word.charAt(i);
            boolean isLetter = Character.isLetter(letter) || chances.containsKey(letter);
            int kind = !isLetter || SIGNS.indexOf(letter) >= 0 ? OTHER : letter < 0x80 ? ASCII : NATIVE;
            sum += Math.log(kind == OTHER ? chanceOfSign(letter) : next[before][kind] * chanceOfLetter(letter))
                    + Math.log(chanceOfCase(word, i));
            before = kind;
        }
        return sum + Math.log(before == OTHER ? 1 : next[before][OTHER]);
    }

    private static double chanceOfSign(char sign) {
        return sign < 0x80 || SIGNS.indexOf(sign) >= 0 ? SIGN : NO_TEXT;
    }

    private double chanceOfLetter(char letter) {
        if (letter < 0x80) {
            return ASCII_LETTER;
        }
        Double known = chances.getOrDefault(letter, chances.get(Character.toLowerCase(letter)));
        if (known != null) {
            return known;
        }
        return isDoubleByte() ? chanceOfUnlisted(letter) : page == 1252 ? FOREIGN_IN_WESTERN : FOREIGN_LETTER;
    }

    /** Each double-byte standard has its few thousand everyday characters in a block of their own. */
    private double chanceOfUnlisted(char letter) {
        boolean isKana = letter >= 'ぁ' && letter <= 'ヾ';
        if (isKana) {
            return page == 932 || page == 51932 ? 2e-3 : NO_TEXT;
        }
        byte[] code = String.valueOf(letter).getBytes(charset);
        int lead = code[0] & 0xFF;
        boolean isEveryday = code.length == 2
                && switch (page) {
                    case 932 -> lead >= 0x88 && lead <= 0x98;
                    case 950 -> lead >= 0xA4 && lead <= 0xC6;
                    default -> (code[1] & 0xFF) > 0xA0 && lead >= 0xB0 && lead <= (page == 949 ? 0xC8 : 0xD7);
                };
        return isEveryday ? 1.5e-4 : 1e-6;
    }

    /** Words are in lower case, in upper case, or have a capital. */
    private static double chanceOfCase(String word, int at) {
        boolean isUpper = Character.isUpperCase(word.charAt(at));
        if (!isUpper && !Character.isLowerCase(word.charAt(at))) {
            return 1;
        }
        if (at > 0 && Character.isLowerCase(word.charAt(at - 1))) {
            return isUpper ? 0.002 : 1;
        }
        if (at == 0 || !Character.isUpperCase(word.charAt(at - 1))) {
            return isUpper ? 0.7 : 0.3;
        }
        boolean followsTwo = at > 1 && Character.isUpperCase(word.charAt(at - 2));
        return followsTwo ? (isUpper ? 1 : 0.005) : (isUpper ? 0.15 : 0.85);
    }

    private boolean isDoubleByte() {
        return page >= 932 && page <= 950 || page == 51932;
    }
}
