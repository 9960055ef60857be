package io.eluate.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.eluate.json.Json;
import java.util.List;
import java.util.Optional;

/** A sheet that is filled in for the next sequence, while the last one's files still lie under the same names. */
final class RenamedSample {
    private RenamedSample() {}

    /** To a row that takes an injection away from the sample that its file is named after. */
    static Optional<Objection> objection(SentRevision.Source sent, RunDraft draft) {
        String written = draft.injection().header().sampleName();
        String before = sent.fields().get("sample");
        String now = draft.fields().path("sample").textValue();
        boolean byRows = sent.details() != null
                && sent.details().byRow()
                && draft.entry().isRow();
        if (written == null || before == null || now == null || !byRows) {
            return Optional.empty();
        }
        boolean wasItsOwn = fits(written, Json.read(before.getBytes(UTF_8), String.class));
        return (wasItsOwn || sent.overrules(Overrule.SAMPLE_NAME)) && !fits(written, now)
                ? Optional.of(new Objection(
                        Overrule.SAMPLE_NAME,
                        "is named '%s' by the instrument, and %s now makes it '%s'; if that row is for an injection still to come, wait for its file"
                                .formatted(written, draft.entry().origin(), now)))
                : Optional.empty();
    }

    private static boolean fits(String written, String sample) {
        SampleName name = SampleName.of(written);
        SampleName own = SampleName.of(sample);
        return name.isSame(own) || NameCheck.fits(name, List.of(own));
    }
}
