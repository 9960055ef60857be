package io.eluate.report;

import io.eluate.selftest.Installation;
import io.eluate.selftest.SelfTestWording;
import io.eluate.wording.Phrases;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The record of a self-test, for the laboratory to sign and keep (ISO/IEC 17025, 7.11.2). */
public record SelfTestRecord(SelfTestWording test, Installation installation, Letterhead letterhead, Instant madeAt) {
    /** It names the record. In UTC, so that the names sort by time. */
    private static final DateTimeFormatter NUMBER =
            DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

    public record Particular(String name, String value) {}

    /**
     * What the template prints.
     *
     * @param words those that it shares with the reports
     */
    public record Pages(
            Phrases words,
            Phrases own,
            Letterhead laboratory,
            String number,
            String issued,
            String verdict,
            List<Particular> installation,
            List<String> uncovered,
            List<SelfTestWording.Section> examples,
            List<String> signatories) {}

    public String number() {
        return NUMBER.format(madeAt);
    }

    public byte[] pdf() {
        Phrases own = test.words();
        var pages = new Pages(
                new Phrases(own.language(), "report"),
                own,
                letterhead,
                number(),
                own.moment(madeAt),
                test.verdict(),
                particulars(own),
                Stream.of("files", "own", "cases", "service", "choices")
                        .map(gap -> own.say("uncovered." + gap))
                        .toList(),
                test.sections(),
                List.of(own.say("performed"), own.say("approved")));
        return PdfRenderer.print("selftest", pages, own.language(), madeAt);
    }

    private List<Particular> particulars(Phrases own) {
        Installation.Program program = installation.program();
        String unknown = own.say("not-installed");
        return List.of(
                new Particular(own.say("version"), "Eluate " + installation.version()),
                new Particular(
                        own.say("folder"),
                        program == null ? unknown : program.folder().toString()),
                new Particular(own.say("digest"), program == null ? unknown : program.sha256()),
                new Particular(own.say("java"), installation.java()),
                new Particular(own.say("system"), installation.system()));
    }
}
