package io.eluate.release;

import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import io.eluate.audit.FieldChange;
import io.eluate.run.Line;
import io.eluate.wording.Language;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What an analyst submitted. It never changes.
 *
 * @param annex whether the PDF shows the measurements, with chromatograms and calibration plots
 * @param replaces the id of the report that it amends, for {@code reason}
 * @param changes from that report, in this one's language
 */
public record Submission(
        String sample,
        Language language,
        boolean annex,
        List<ReportedResult> contents,
        List<ConformityStatement> conformity,
        @Nullable String replaces,
        @Nullable String reason,

        @JsonInclude(JsonInclude.Include.NON_EMPTY) @JsonSetter(nulls = Nulls.AS_EMPTY)
        List<FieldChange> changes) {

    public Set<Line> lines() {
        return contents.stream().map(ReportedResult::line).collect(toSet());
    }
}
