package io.eluate.gateway;

import com.google.common.collect.Sets;
import io.eluate.gateway.Notices.Subject;
import io.eluate.instrumentfile.InstrumentFile;
import io.eluate.json.Json;
import io.eluate.run.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Takes the injections of one file, or a sheet's rows that have no file, through every check to the dispatcher. */
final class FileSender {
    private record Drafted(RunDraft draft, Set<Overrule> overruled) {}

    private final InstrumentSetup setup;
    private final RunDrafter drafter;
    private final RunDispatcher dispatcher;
    private final Notices notices;
    private final InjectionOutcomes outcomes;
    private final Predicate<String> present;

    /** @param present whether a file of that name is in the folder */
    FileSender(
            InstrumentSetup setup,
            RunDispatcher dispatcher,
            Notices notices,
            InjectionOutcomes outcomes,
            Predicate<String> present) {
        this.setup = setup;
        this.drafter = new RunDrafter(setup);
        this.dispatcher = dispatcher;
        this.notices = notices;
        this.outcomes = outcomes;
        this.present = present;
    }

    /** @param neighbours all the files that the sheet speaks for */
    void send(
            WatchedFolder.Item file,
            ExportedFile exported,
            @Nullable SequenceSheet sheet,
            List<WatchedFolder.Item> neighbours)
            throws InterruptedException {
        exported.remarks().forEach(remark -> notices.layout(file.name(), remark));
        exported.faults().forEach((place, cause) -> outcomes.fail(Subject.of(file.name() + ", " + place), cause));
        var drafts = new ArrayList<Drafted>();
        for (ExportedInjection injection : exported.injections()) {
            try {
                Optional<SequenceEntry> entry = entry(injection, sheet, neighbours);
                if (entry.isPresent()) {
                    drafts.add(draft(injection, entry.get()));
                } else if (dispatcher.hasDelivered(injection)) {
                    outcomes.done(injection.title(), false); // the sheet has moved on to another day
                } else {
                    throw undescribed(injection, sheet);
                }
            } catch (UnusableInputException e) {
                fail(injection, e);
            }
        }
        List<RunDraft> all = drafts.stream().map(Drafted::draft).toList();
        Optional<Objection> order = TimeOrder.check(
                all.stream().filter(draft -> !draft.entry().isExcluded()).toList());
        Set<String> earlierExports = dispatcher.earlierExports(all);
        for (Drafted each : drafts) {
            RunDraft draft = each.draft();
            try {
                var objections = new ArrayList<>(order.stream().toList());
                objections.addAll(Contradictions.of(draft, sheet, setup, dispatcher::standardVolumes));
                objections.addAll(dispatcher.objections(draft));
                Set<Overrule> overruled = Objection.raise(objections, draft.entry(), setup.overruled());
                dispatch(draft.overruling(Sets.union(each.overruled(), overruled)), earlierExports);
            } catch (UnusableInputException e) {
                fail(draft.injection(), e);
            }
        }
    }

    void sendRowsWithoutFiles(WatchedFolder.Item file, SequenceSheet sheet) throws InterruptedException {
        for (SequenceEntry entry : sheet.standingAlone()) {
            String what = event(entry);
            var row = new WatchedFolder.Item(file.path(), file.name() + ", " + what, 0, 0);
            var injection = new ExportedInjection(
                    row, null, Json.digest(what), InstrumentFile.Header.NONE, null, null, null, null);
            try {
                if (sheet.standingAlone().stream()
                        .anyMatch(other -> !other.cells().equals(entry.cells())
                                && event(other).equals(what))) {
                    throw new UnusableInputException("has two rows that differ; keep one");
                }
                Drafted drafted = draft(injection, entry);
                dispatch(drafted.draft().overruling(drafted.overruled()), Set.of());
            } catch (UnusableInputException e) {
                fail(injection, e);
            }
        }
    }

    /** Names a row that has no file. A weighing goes by its sample, so it keeps its id when its time is corrected. */
    private static String event(SequenceEntry entry) {
        Role role = entry.role().orElseThrow();
        return role.code() + " " + entry.get(role == Role.TOTAL_FAT ? SequenceColumn.SAMPLE : SequenceColumn.ACQUIRED);
    }

    private Optional<SequenceEntry> entry(
            ExportedInjection injection, @Nullable SequenceSheet sheet, List<WatchedFolder.Item> neighbours)
            throws UnusableInputException {
        TableRow row = injection.row();
        SequenceEntry own = SequenceEntry.ofTable(row == null ? Map.of() : row.cells());
        boolean hasRole = own.get(SequenceColumn.ROLE) != null;
        Optional<SequenceEntry> entry = (sheet == null
                        ? Optional.<SequenceEntry>empty()
                        : sheet.find(injection, neighbours))
                .or(() -> setup.patterns().stream()
                        .flatMap(pattern -> pattern.describe(injection.sampleName()).stream())
                        .filter(described -> !hasRole || described.role().equals(own.role()))
                        .findFirst());
        SequenceEntry stray = sheet == null
                ? null
                : entry.flatMap(chosen -> sheet.strayRow(injection, chosen, neighbours))
                        .orElse(null);
        if (stray != null) {
            outcomes.awaitFiles(injection.file());
            throw new UnusableInputException(
                    "would go by %s, but %s seems meant for it and names the file '%s', which is not there; correct that name, or give this file a row"
                            .formatted(entry.orElseThrow().origin(), stray.origin(), stray.get(SequenceColumn.FILE)));
        }
        return entry.map(found -> found.completedBy(own))
                .or(() -> Optional.of(own).filter(any -> hasRole));
    }

    private static UnusableInputException undescribed(ExportedInjection injection, @Nullable SequenceSheet sheet) {
        return new UnusableInputException(
                sheet == null
                        ? "has no sequence sheet, and no --pattern fits its name '%s'; save a sequence.csv beside it, or give --sheet"
                                .formatted(injection.sampleName())
                        : "has no row in %s; add one with its file, or its name '%s'"
                                .formatted(sheet.name(), injection.sampleName()));
    }

    /** A cell that cannot be read is told of first, since it may be why the entry seems to lack something. */
    private Drafted draft(ExportedInjection injection, SequenceEntry entry) throws UnusableInputException {
        var objections = new ArrayList<>(entry.objections());
        if (injection.row() != null) {
            objections.addAll(injection.row().objectionsBeside(entry));
        }
        Set<Overrule> overruled = Objection.raise(objections, entry, setup.overruled());
        return new Drafted(drafter.draft(injection, entry), overruled);
    }

    private void dispatch(RunDraft draft, Set<String> earlierExports)
            throws UnusableInputException, InterruptedException {
        RunDispatcher.Outcome outcome = dispatcher.dispatch(draft, present, earlierExports);
        outcomes.done(draft.injection().title(), outcome.sent());
        if (outcome.remark() != null) {
            notices.remark(Subject.of(draft.injection()), outcome.remark());
        }
        List<String> unused = RunDrafter.unusedCells(draft.entry());
        if (outcome.sent() && !unused.isEmpty()) {
            notices.remark(
                    Subject.of(draft.injection()),
                    "%s gives %s, which a sample doesn't use; check its role"
                            .formatted(draft.entry().origin(), String.join(" and ", unused)));
        }
    }

    private void fail(ExportedInjection injection, UnusableInputException cause) {
        outcomes.fail(
                Subject.of(injection),
                cause.getMessage()
                        + (dispatcher.hasSent(injection) ? ". What was sent of it before still counts" : ""));
    }
}
