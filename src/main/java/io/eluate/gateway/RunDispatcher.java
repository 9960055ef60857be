package io.eluate.gateway;

import io.eluate.intake.Intake;
import io.eluate.json.Json;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives a draft its id and revision, and has it sent unless it has been. */
public final class RunDispatcher {
    /**
     * What is sent although nothing has changed.
     *
     * @param delivered everything, as it was, for a service that has lost it
     * @param restated as revisions, the runs that would be described otherwise today
     */
    public record Repeat(boolean delivered, boolean restated) {}

    record Outcome(boolean sent, @Nullable String remark) {}

    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss", Locale.ROOT);
    private static final int LONGEST_STEM = 100;

    private final InstrumentSetup setup;
    private final Repeat repeat;
    private final SentLog sentLog;
    private final RunSender sender;

    public RunDispatcher(
            InstrumentSetup setup,
            Intake intake,
            SentLog sentLog,
            Destination destination,
            GatewayListener listener,
            Repeat repeat) {
        this.setup = setup;
        this.repeat = repeat;
        this.sentLog = sentLog;
        this.sender = new RunSender(intake, sentLog, destination, listener, repeat.delivered());
    }

    /** What each run that was sent was last made from. */
    List<SentRevision.Source> sources() {
        return sentLog.sentRevisions().stream().map(SentRevision::source).toList();
    }

    /** What the runs that were sent have against this one. An objection that was overruled stays, so that the run keeps saying so. */
    List<Objection> objections(RunDraft draft) {
        var source = SentRevision.Source.of(draft);
        SentRevision last = last(source);
        var found = new ArrayList<Objection>();
        original(draft, source, last)
                .flatMap(original -> CopiedFiles.objection(draft.injection(), original, setup))
                .ifPresent(found::add);
        if (last == null || last.source().overrules(Overrule.COPY)) {
            List<SentRevision.Source> others = sources().stream()
                    .filter(other -> !other.isSameInjection(source))
                    .toList();
            NativeTwins.objection(source, others)
                    .or(() -> CopiedFiles.retimed(source, others))
                    .ifPresent(found::add);
        }
        if (last != null) {
            RenamedSample.objection(last.source(), draft).ifPresent(found::add);
        }
        return found;
    }

    /** Whether these very measurements have reached the service. */
    boolean hasDelivered(ExportedInjection injection) {
        return sentLog.sentRevisions().stream()
                .anyMatch(sentRevision -> sender.isDelivered(sentRevision)
                        && sentRevision.source().place().equals(injection.place())
                        && sentRevision.source().fileDigest().equals(injection.fileDigest()));
    }

    /** Files whose runs were given a revision that the broker never confirmed. */
    List<String> unconfirmed() {
        return sentLog.sentRevisions().stream()
                .filter(sentRevision -> sentRevision.deliveredTo() == null)
                .map(sentRevision -> sentRevision.source().file())
                .toList();
    }

    /** Whether something of the injection at this place has been sent, and so still counts. */
    boolean hasSent(ExportedInjection injection) {
        return sentLog.sentRevisions().stream()
                .map(SentRevision::source)
                .anyMatch(source -> source.place().equals(injection.place())
                        && (source.fileDigest().equals(injection.fileDigest())
                                || Objects.equals(
                                        source.writtenTime(), injection.header().acquired())));
    }

    Set<Double> standardVolumes() {
        return sentLog.sentRevisions().stream()
                .map(SentRevision::source)
                .filter(source -> "\"calibration\"".equals(source.fields().get("role")))
                .map(source ->
                        source.details() == null ? null : source.details().injectionUl())
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
    }

    /** The digests of the tables that were sent with any of these rows' peaks: earlier exports of the same sequence. */
    Set<String> earlierExports(List<RunDraft> rows) {
        Set<String> digests = rows.stream()
                .flatMap(draft -> Stream.concat(Stream.of(draft), FirstRelease.forms(draft, setup.method()).stream()))
                .map(RunDraft::injection)
                .filter(injection -> injection.row() != null
                        && injection.row().peaks().stream().anyMatch(peak -> peak.area() > 0))
                .map(ExportedInjection::digest)
                .collect(Collectors.toSet());
        return digests.isEmpty()
                ? Set.of()
                : sentLog.sentRevisions().stream()
                        .map(SentRevision::source)
                        .filter(source -> digests.contains(source.digest()))
                        .map(SentRevision.Source::fileDigest)
                        .collect(Collectors.toSet());
    }

    /**
     * @param present whether a file of that name is in the folder
     * @param earlierExports those of the draft's table
     */
    Outcome dispatch(RunDraft draft, Predicate<String> present, Set<String> earlierExports)
            throws UnusableInputException, InterruptedException {
        var source = SentRevision.Source.of(draft);
        SentRevision last = last(source);
        if (last == null) {
            String twin = twin(draft, source);
            sender.send(draft, source, newId(draft), 1, null, false);
            return new Outcome(true, twin);
        }
        String counting = last.source().file();
        if (!counting.equals(source.file())) {
            boolean bothPresent = present.test(counting);
            if (yields(source, last.source(), bothPresent)) {
                return new Outcome(
                        false,
                        "is the same injection as %s, which counts%s"
                                .formatted(
                                        counting,
                                        bothPresent ? "" : " although it is gone; to go back, export this one again"));
            }
            // A copy of an old export is a newer file too.
            if (bothPresent && sentLog.wasReplaced(last, source.digest())) {
                throw new UnusableInputException(
                        "holds an earlier export of the injection in %s, which replaced it; take away the one that should not count"
                                .formatted(counting));
            }
        }
        DraftChange change = DraftChange.of(last, draft, source, setup);
        if (change.mayBeAnotherInjection(
                        draft.injection(), earlierExports.contains(last.source().fileDigest()))
                && !setup.overruled().contains(Overrule.OVERWRITTEN)) {
            throw new UnusableInputException(
                    "has been overwritten, and has no time of its own to show whether it is still the injection that was sent."
                            + " If it is another, give it its own time under 'acquired' in the sequence sheet; if the same, write a new reason under 'exported again'"
                            + Overrule.OVERWRITTEN.flagAdvice());
        }
        if (change.hasLostItsRow() && !change.isNone() && !repeat.restated()) {
            String lost =
                    "was sent by a row of the sequence sheet that is gone, and %s describes it otherwise; put the row back, or give --restate"
                            .formatted(draft.entry().origin());
            if (change.measured()) {
                throw new UnusableInputException(lost);
            }
            return new Outcome(false, lost);
        }
        Optional<String> former = change.formerMethodsDilution();
        if (former.isPresent() && !repeat.restated()) {
            throw new UnusableInputException(
                    ("was sent with the dilution %s, and the method's sequence now gives %s; if that is a"
                                    + " correction give --restate, and if not write x%1$s under Preparation in its row")
                            .formatted(former.get(), draft.entry().methodsDilution()));
        }
        return revise(draft, last, change);
    }

    /**
     * The file of another injection that counts and has this sample's bytes. None for a run that already counts
     * unchallenged, as the original itself does.
     */
    private Optional<String> original(RunDraft draft, SentRevision.Source source, @Nullable SentRevision last) {
        if (draft.injection().content() == null || !draft.fields().has("sample")) {
            return Optional.empty();
        }
        if (last != null
                && last.source().fileDigest().equals(source.fileDigest())
                && !last.source().isExcluded()
                && !last.source().overrules(Overrule.COPY)) {
            return Optional.empty();
        }
        return sentLog.sentRevisions().stream()
                .map(SentRevision::source)
                .filter(other -> other.fileDigest().equals(source.fileDigest())
                        && !other.isSameInjection(source)
                        && !other.isExcluded())
                .map(SentRevision.Source::file)
                .findFirst();
    }

    private @Nullable SentRevision last(SentRevision.Source source) {
        return sentLog.sentRevisions().stream()
                .filter(sentRevision -> sentRevision.source().isSameInjection(source))
                .min(Comparator.comparing(
                        sentRevision -> !sentRevision.source().place().equals(source.place())))
                .orElse(null);
    }

    private Outcome revise(RunDraft draft, SentRevision last, DraftChange change)
            throws UnusableInputException, InterruptedException {
        SentRevision.Source source = change.after();
        boolean restating = change.fuller() && repeat.restated();
        if (change.isNone() && sender.isDelivered(last) && !restating) {
            if (!Arrays.equals(Json.bytes(source), Json.bytes(last.source()))) {
                sentLog.record(last.with(source, last.deliveredTo(), change.fuller()));
            }
            return new Outcome(
                    false,
                    change.fuller()
                            ? "was sent by an earlier release, which read less of it, such as its volume or the compounds that were sought; --restate sends all of it as a revision"
                            : null);
        }
        var forms = new ArrayList<>(List.of(draft));
        if (change.isNone() && change.fuller() && !restating) {
            forms.addAll(EarlierTables.forms(draft));
            forms.addAll(FirstRelease.forms(draft, setup.method()));
        }
        for (RunDraft form : forms) {
            if (Json.digestOf(form.run(last.runId(), last.revision(), last.reason()))
                    .equals(last.bodyDigest())) {
                sender.send(form, source, last.runId(), last.revision(), last.reason(), !form.equals(draft));
                return new Outcome(true, null);
            }
        }
        String reason = !change.isNone()
                ? change.reason()
                : (restating ? "Restated in full from " : "Sent again from ") + source.file();
        sender.send(draft, source, last.runId(), last.revision() + 1, reason, false);
        return new Outcome(true, null);
    }

    /** Two files with no time and few digits may be alike by chance, so such a twin is only remarked on. */
    private @Nullable String twin(RunDraft draft, SentRevision.Source source) {
        return draft.injection().content() == null || !draft.fields().has("sample")
                ? null
                : sentLog.sentRevisions().stream()
                        .filter(sentRevision ->
                                sentRevision.source().fileDigest().equals(source.fileDigest()))
                        .findFirst()
                        .map(sentRevision ->
                                "has the very bytes of %s, but is sent as another injection; if it is a copy, exclude it"
                                        .formatted(sentRevision.source().file()))
                        .orElse(null);
    }

    /** Of two files of one injection the newer counts. Two runs would pass for two determinations that agree. */
    private static boolean yields(SentRevision.Source file, SentRevision.Source sent, boolean bothPresent)
            throws UnusableInputException {
        if (file.fileDigest().equals(sent.fileDigest())) {
            return bothPresent;
        }
        // Somebody chose what to export, and an upgrade that learns to read the instrument's own file must revise
        // nothing.
        if (bothPresent && NativeTwins.isNative(file) && !NativeTwins.isNative(sent)) {
            return true;
        }
        if (bothPresent && !Objects.equals(file.sampleName(), sent.sampleName())) {
            throw new UnusableInputException(
                    ("has the time of %s but another sample name. If it is another injection, write its time under 'acquired'"
                                    + " in the sequence sheet; if a correction, take the older file away")
                            .formatted(sent.file()));
        }
        if (bothPresent && areOtherChannels(file, sent)) {
            throw new UnusableInputException(
                    "is another channel of the injection in %s, which was sent; pass over the files of one channel with --ignore"
                            .formatted(sent.file()));
        }
        return file.modified() <= sent.modified();
    }

    /** Some software exports each channel to a file of its own, and neither corrects the other. */
    private static boolean areOtherChannels(SentRevision.Source file, SentRevision.Source sent) {
        String one = file.details() == null ? null : file.details().channel();
        String other = sent.details() == null ? null : sent.details().channel();
        return one != null
                && other != null
                && !one.equals(other)
                && other.startsWith(one.substring(0, one.indexOf(':') + 1));
    }

    /** With the time in it, a reused file name makes another run even if the log of sent runs has been lost. */
    private String newId(RunDraft draft) {
        ExportedInjection injection = draft.injection();
        TableRow row = injection.row();
        String stem = injection.content() == null && row == null
                ? draft.fields().path("role").asText()
                : injection.file().stem();
        String id = stem.codePoints()
                        .filter(letter -> !Character.isISOControl(letter))
                        .limit(LONGEST_STEM)
                        .mapToObj(Character::toString)
                        .collect(Collectors.joining())
                        .strip()
                + (injection.number() == null ? "" : "-" + injection.number())
                + "@" + STAMP.format(draft.acquiredAt());
        return sentLog.has(id)
                ? id + "-"
                        + Json.digest(List.of(injection.place(), injection.fileDigest()))
                                .substring(0, 8)
                : id;
    }
}
