package io.eluate.review;

import io.eluate.intake.InputLimits;
import io.eluate.intake.Recording;
import io.eluate.release.Report;
import io.eluate.report.Letterhead;
import io.eluate.report.PdfSeal;
import io.eluate.report.SignedReport;
import io.eluate.settings.LaboratorySettings;
import io.eluate.settings.ReportSettings;
import io.eluate.store.repository.RunRepository;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Optional;

/** Makes a report's PDF: sealed if it is being released, and barred as a draft before that. */
@Singleton
public final class ReportPrinter {
    private final RunRepository runs;
    private final InputLimits limits;
    private final LaboratorySettings laboratory;
    private final Optional<PdfSeal> seal;

    ReportPrinter(RunRepository runs, InputLimits limits, LaboratorySettings laboratory, ReportSettings settings) {
        this.runs = runs;
        this.limits = limits;
        this.laboratory = laboratory;
        this.seal = PdfSeal.of(settings);
    }

    boolean seals() {
        return seal.isPresent();
    }

    public byte[] print(Review review) {
        Report report = review.report();
        Optional<Instant> releasedAt = report.release().map(Report.Step::at);
        Optional<PdfSeal> used = releasedAt.flatMap(at -> seal);
        if (used.isPresent() && !used.get().isValidAt(releasedAt.orElseThrow())) {
            throw new RefusedException(RefusedException.Refusal.SEAL_OUT_OF_DATE);
        }
        byte[] pdf = new SignedReport(
                        report,
                        review.results(),
                        review.replaced(),
                        Letterhead.of(laboratory, report.submission().language()),
                        used.map(PdfSeal::holder).orElse(null),
                        run -> Recording.of(
                                runs.original(run.line(), run.runId(), run.revision())
                                        .orElseThrow(),
                                limits))
                .pdf();
        return used.map(it -> it.seal(pdf, releasedAt.orElseThrow())).orElse(pdf);
    }
}
