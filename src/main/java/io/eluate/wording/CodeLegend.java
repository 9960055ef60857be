package io.eluate.wording;

import com.google.common.base.Splitter;
import io.eluate.fact.Flag;
import io.eluate.fact.Reason;
import io.eluate.fact.Rule;
import io.eluate.fact.Status;
import io.eluate.json.Coded;
import io.eluate.metrology.ChartRule;
import io.eluate.run.Doubt;
import java.text.MessageFormat;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every status, reason, flag, rule, chart pattern and doubt, with what it means and what to do. */
public final class CodeLegend {
    /** The advice that results and alerts give is quoted, so that the two cannot disagree. */
    private static final Pattern QUOTATION = Pattern.compile("(, )?\\$\\{(\\w+)\\.([a-z.-]+)}");

    public record Section(String anchor, String title, Text about, List<Entry> entries) {}

    /** One code. Only a reason has a {@code status}, which is the one that it gives. */
    public record Entry(
            String anchor,
            String code,
            String name,
            @Nullable Status status,
            Text meaning,
            Text advice) {}

    /** Prose in which backticks mark code, as in Markdown. */
    public record Text(String markdown) {
        /** Prose and code by turns, prose first. */
        public List<String> parts() {
            return Splitter.on('`').splitToList(markdown);
        }
    }

    private final Phrases names;
    private final Locale locale;
    private final ResourceBundle codes;

    public CodeLegend(Language language) {
        this.names = new Phrases(language, "console");
        this.locale = language.locale();
        this.codes = ResourceBundle.getBundle("wording.codes", locale);
    }

    public String title() {
        return codes.getString("title");
    }

    public String lead() {
        return codes.getString("lead");
    }

    public String meaningHeading() {
        return codes.getString("meaning");
    }

    public List<Section> sections() {
        return List.of(
                section("status", List.of(Status.values())),
                section("reason", alphabetical(Reason.values())),
                section("flag", alphabetical(Flag.values())),
                section("rule", alphabetical(Rule.values())),
                section("signal", List.of(ChartRule.values())),
                section("doubt", List.of(Doubt.values())));
    }

    private static List<Coded> alphabetical(Coded[] all) {
        return Stream.of(all).sorted(Comparator.comparing(Coded::code)).toList();
    }

    private Section section(String kind, List<? extends Coded> all) {
        return new Section(
                kind,
                codes.getString(kind),
                new Text(codes.getString(kind + ".about")),
                all.stream().map(code -> entry(kind + "-" + code.code(), code)).toList());
    }

    private Entry entry(String anchor, Coded code) {
        return new Entry(
                anchor,
                code.code(),
                names.of(code),
                code instanceof Reason reason ? reason.status() : null,
                new Text(codes.getString(anchor)),
                new Text(advice("codes", anchor)));
    }

    private String advice(String bundle, String key) {
        String text = ResourceBundle.getBundle("wording." + bundle, locale).getString("advice." + key);
        // Of these bundles, only that of faults writes its advice as MessageFormat patterns.
        return bundle.equals("faults")
                ? MessageFormat.format(text, new Object[0])
                : QUOTATION.matcher(text).replaceAll(found -> Matcher.quoteReplacement(quoted(found)));
    }

    /** After a comma, a quotation carries the sentence on. */
    private String quoted(MatchResult quotation) {
        String text = advice(quotation.group(2), quotation.group(3));
        return quotation.group(1) == null ? text : ", " + text.substring(0, 1).toLowerCase(locale) + text.substring(1);
    }
}
