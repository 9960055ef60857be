package io.eluate.gateway;

import io.eluate.instrumentfile.InstrumentFile;
import io.eluate.method.Method;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Runs as the gateway's first release made them. It knew fewer fields, and of a table only the method's compounds, so its
 * memory differs from today's drafts of the very same files.
 */
final class FirstRelease {
    private static final Set<String> LATER_FIELDS = Set.of(
            "injectionUl", "detector", "areaUnit", "interrupted", "covers", "standards", "preparedAt", "overruled");

    private FirstRelease() {}

    static boolean wrote(SentRevision.Source source) {
        return source.details() == null;
    }

    static boolean lacked(String field) {
        return LATER_FIELDS.contains(field);
    }

    /** What it may have made of this draft's file and entry. It read no retention time under a bare Time. */
    static List<RunDraft> forms(RunDraft draft, Method method) {
        return Stream.of(true, false).map(timed -> form(draft, method, timed)).toList();
    }

    private static RunDraft form(RunDraft draft, Method method, boolean timed) {
        ExportedInjection injection = draft.injection();
        TableRow row = injection.row();
        if (row != null) {
            List<InstrumentFile.TablePeak> peaks = row.peaks().stream()
                    .filter(peak -> peak.name() != null
                            && method.compoundNamed(peak.name()).isPresent())
                    .map(peak ->
                            timed ? peak : InstrumentFile.TablePeak.of(peak.name(), null, peak.area(), peak.height()))
                    .toList();
            row = row.with(peaks, row.covers());
        }
        return new RunDraft(
                new ExportedInjection(
                        injection.file(),
                        injection.number(),
                        injection.fileDigest(),
                        injection.header(),
                        row,
                        injection.content(),
                        injection.channel(),
                        null),
                draft.fields().deepCopy().remove(LATER_FIELDS),
                draft.acquiredAt(),
                draft.ownTime(),
                draft.entry());
    }
}
