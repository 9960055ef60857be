package io.eluate.report;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import io.eluate.fact.Determination;
import io.eluate.fact.Result;
import io.eluate.fact.ResultEntry;
import io.eluate.fact.ResultEvidence;
import io.eluate.fact.Status;
import io.eluate.json.Coded;
import io.eluate.metrology.Decimals;
import io.eluate.report.ReportContent.Reading;
import io.eluate.report.ReportContent.Readings;
import io.eluate.report.ReportContent.RunRow;
import io.eluate.run.ManualIntegration;
import io.eluate.run.Purpose;
import io.eluate.run.Run;
import io.eluate.run.RunHistory;
import io.eluate.wording.MethodWording;
import io.eluate.wording.Phrases;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The runs behind a result, what each gave, and whatever was out of the ordinary. */
final class RunsSection {
    private final ResultEvidence evidence;
    private final MethodWording method;
    private final Phrases words;
    private final List<ResultEntry> entries;

    /** Those that the result names and those that were excluded or sent twice, in the order of injection. */
    private final List<Run> runs;

    private final Set<String> counting;
    private final Map<String, String> places = new HashMap<>();

    RunsSection(ResultEvidence evidence, MethodWording method) {
        this.evidence = evidence;
        this.method = method;
        this.words = method.words();
        this.entries = evidence.withdrawn() ? List.of() : evidence.result().analytes();
        this.counting =
                evidence.result().runs().stream().map(Result.Source::runId).collect(toSet());
        Duration gap = method.definition().schedule().newTestAfter();
        this.runs = RunHistory.latestOf(evidence.runs()).stream()
                .filter(run -> evidence.result().includes(run, gap))
                .toList();
        runs.forEach(run -> places.put(run.runId(), String.valueOf(places.size() + 1)));
    }

    static String nameOf(String runId, int revision, Phrases words) {
        return revision == 1 ? runId : words.fill("run.revised", runId, revision);
    }

    List<RunRow> runs() {
        return runs.stream()
                .map(run -> new RunRow(
                        place(run.runId()),
                        nameOf(run.runId(), run.revision(), words)
                                + (run.excluded() == null ? "" : " — " + words.say("run.excluded")),
                        words.time(run.acquiredAt()),
                        words.preparation(run.purpose()),
                        requireNonNullElse(run.operator(), "—")))
                .toList();
    }

    /** Only of entries with a value: any other figure here could be taken for a result. */
    List<Readings> determinations() {
        return entries.stream()
                .filter(entry -> entry.status() == Status.REPORTED)
                .map(entry -> new Readings(
                        name(entry),
                        entry.determinations().stream()
                                .filter(Determination::used)
                                .map(it -> new Reading(
                                        place(it.runId()), words.figure(it.value()) + " " + words.of(it.unit())))
                                .toList(),
                        spread(entry)))
                .toList();
    }

    /** Of the same entries as {@link #determinations}. */
    List<ReportContent.Calculation> calculations() {
        return entries.stream()
                .filter(entry -> entry.status() == Status.REPORTED)
                .map(entry -> new ReportContent.Calculation(
                        name(entry),
                        method.steps().of(evidence.result(), entry, evidence.calibrations()).stream()
                                .map(step -> new ReportContent.Step(
                                        step.runId() == null ? "" : "(" + place(step.runId()) + ")",
                                        step.what(),
                                        step.working(),
                                        step.clause()))
                                .toList()))
                .toList();
    }

    List<String> departures() {
        var remarks = new LinkedHashMap<String, Set<String>>();
        for (ResultEntry entry : entries) {
            Stream.concat(
                            entry.flags().stream().map(words::of),
                            entry.determinations().stream().flatMap(it -> unused(it).stream()))
                    .forEach(remark -> remarks.computeIfAbsent(remark, key -> new LinkedHashSet<>())
                            .add(name(entry)));
        }
        var all = new ArrayList<String>();
        remarks.forEach((remark, analytes) -> all.add(listed(analytes) + " — " + remark));
        for (Run run : runs) {
            Optional.ofNullable(run.excluded()).ifPresent(why -> all.add(words.fill("excluded", run.runId(), why)));
            if (run.excluded() == null && !entries.isEmpty() && !counting.contains(run.runId())) {
                all.add(words.fill("duplicate", run.runId()));
            }
            if (run.excluded() == null && !run.acquisition().overruled().isEmpty()) {
                all.add(words.fill(
                        "overruled",
                        run.runId(),
                        String.join(", ", run.acquisition().overruled())));
            }
            Optional<String> byHand = Optional.ofNullable(run.manual()).map(ManualIntegration::signedReason);
            byHand.filter(why -> run.excluded() == null)
                    .ifPresent(why -> all.add(words.fill("by-hand", run.runId(), why)));
            Optional.ofNullable(run.notes())
                    .filter(note -> !note.isBlank() && !byHand.equals(Optional.of(note)))
                    .ifPresent(note -> all.add(words.fill("noted", run.runId(), note)));
            if (run.excluded() == null && run.purpose() instanceof Purpose.Fat fat && fat.milkFree()) {
                all.add(words.fill("milk-free", run.runId()));
            }
        }
        return all;
    }

    private String listed(Set<String> analytes) {
        return analytes.size() > 1 && analytes.size() == entries.size()
                ? words.say("all-analytes")
                : String.join(", ", analytes);
    }

    private Optional<String> unused(Determination determination) {
        Coded why = determination.reason() != null ? determination.reason() : determination.leftOut();
        return why == null || why == Determination.LeftOut.NO_RESULT_YET
                ? Optional.empty()
                : Optional.of(words.fill("unused", determination.runId(), words.of(why)));
    }

    private String spread(ResultEntry entry) {
        ResultEntry.Working working = entry.working();
        if (working == null || working.spread() == null || working.spreadLimit() == null) {
            return "—";
        }
        int decimals = Decimals.decimalsApart(working.spread(), working.spreadLimit(), 2);
        return words.fill(
                "spread",
                words.exact(Decimals.tidy(Decimals.round(working.spread(), decimals))),
                words.exact(Decimals.tidy(Decimals.round(working.spreadLimit(), decimals))),
                method.explainer().spreadUnit().map(words::of).orElse("%"));
    }

    private String place(String runId) {
        return places.getOrDefault(runId, runId);
    }

    private String name(ResultEntry entry) {
        return method.name(entry.analyte());
    }
}
