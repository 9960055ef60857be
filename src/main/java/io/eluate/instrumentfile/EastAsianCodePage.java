package io.eluate.instrumentfile;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * The two-byte code pages of Chinese, Japanese and Korean Windows. An export has too few words for a statistical
 * detector, so a page is told by the words that exports hold, or else by giving only everyday characters.
 */
enum EastAsianCodePage {
    // Hangul takes the narrowest range, so of pages that fit alike it is the likeliest.
    KOREAN("EUC-KR", 0xB0A1, 0xC8FE, "오전 오후 시료 샘플 표준 면적 높이 시간 이름 성분 포도당 과당 자당 설탕 주스 사과 관리자 검출기 농도"),
    SIMPLIFIED_CHINESE("GBK", 0xB0A1, 0xD7F9, "上午 下午 样品 标准 标样 面积 峰高 时间 名称 空白 葡萄糖 果糖 蔗糖 山梨 果汁 苹果 管理员 检测器 浓度"),
    TRADITIONAL_CHINESE("Big5", 0xA440, 0xC67E, "上午 下午 樣品 標準 面積 峰高 時間 名稱 空白 葡萄糖 果糖 蔗糖 山梨 果汁 蘋果 管理員 檢測器 濃度"),
    JAPANESE("windows-31j", 0x829F, 0x9872, "午前 午後 試料 標準 面積 高さ 時間 名前 成分 サンプル ピーク ース ブドウ糖 果糖 ショ糖 果汁 管理者 検出器 濃度");

    /** Signs that European exports have. */
    private static final CharMatcher USUAL_SIGNS = CharMatcher.anyOf("µ°±²³·×№«»–—‘’“”„…€®©™\u00A0");

    private static final Pattern UNLIKE_A_WORD = Pattern.compile(
            "\\p{L}[«»±°²³·®©]++\\p{L}|[а-я][А-Я]|[à-ÿ][À-Þ]|[À-ÿ]{4}|(?iu:[бвгджзйклмнпрстфхцчшщъь]{6})");
    private static final Pattern EUROPEAN_LETTER = Pattern.compile("[А-яЁёЄєІіЇїÀ-ÿŒœŠšŽž]");
    private static final int SAMPLED = 2000;

    private final String charset;
    private final int firstEveryday;
    private final int lastEveryday;
    private final String words;

    EastAsianCodePage(String charset, int firstEveryday, int lastEveryday, String words) {
        this.charset = charset;
        this.firstEveryday = firstEveryday;
        this.lastEveryday = lastEveryday;
        this.words = words;
    }

    /**
     * The pages that these bytes may be in, the likeliest first.
     *
     * @param european the one-byte page that fits them best
     */
    static List<Charset> fitting(byte[] bytes, Charset european) {
        Map<EastAsianCodePage, String> readings = new EnumMap<>(EastAsianCodePage.class);
        for (EastAsianCodePage page : values()) {
            String text = new String(bytes, page.charset());
            if (text.indexOf('\uFFFD') < 0) {
                readings.put(page, sample(text));
            }
        }
        long most = readings.entrySet().stream()
                .mapToLong(it -> it.getKey().wordsIn(it.getValue()))
                .max()
                .orElse(0);
        if (most == 0 && (readings.isEmpty() || readsWell(sample(new String(bytes, european))))) {
            return List.of();
        }
        return readings.entrySet().stream()
                .filter(it -> most > 0
                        ? it.getKey().wordsIn(it.getValue()) == most
                        : it.getKey().isEveryday(it.getValue()))
                .map(it -> it.getKey().charset())
                .toList();
    }

    /** What is not ASCII, with a space for each stretch that is. */
    private static String sample(String text) {
        return Ascii.truncate(CharMatcher.ascii().trimAndCollapseFrom(text, ' '), SAMPLED, "");
    }

    /** A unit such as мВ has a capital within it too, so it takes several oddities. */
    private static boolean readsWell(String sample) {
        String letters = USUAL_SIGNS.or(CharMatcher.is(' ')).removeFrom(sample);
        int odd = EUROPEAN_LETTER.matcher(letters).replaceAll("").length()
                + UNLIKE_A_WORD
                        .matcher(sample)
                        .results()
                        .mapToInt(found -> found.group().length() / 2)
                        .sum();
        return odd < 2 || odd * 6 < letters.length();
    }

    private Charset charset() {
        return Charset.forName(charset);
    }

    private long wordsIn(String sample) {
        return Splitter.on(' ').splitToStream(words).filter(sample::contains).count();
    }

    private boolean isEveryday(String sample) {
        List<Integer> codes = sample.chars()
                .filter(letter -> Character.isLetter(letter) && Character.getType(letter) != Character.MODIFIER_LETTER)
                .distinct()
                .mapToObj(letter -> new BigInteger(1, Character.toString(letter).getBytes(charset())).intValue())
                .toList();
        // GBK adds rare characters with a low second byte to the everyday rows.
        long everyday = codes.stream()
                .filter(code -> code >= firstEveryday && code <= lastEveryday)
                .filter(code -> this != SIMPLIFIED_CHINESE || (code & 0xFF) > 0xA0)
                .count();
        return everyday >= 2 && everyday * 10 >= codes.size() * 9L;
    }
}
