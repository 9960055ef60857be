package io.eluate.gateway;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Sets;
import io.eluate.export.Export;
import io.eluate.export.ExportException;
import io.eluate.export.Exports;
import io.eluate.export.Sheet;
import io.eluate.export.Sheets;
import io.eluate.json.Json;
import io.eluate.run.Role;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Takes each complete file of a folder to the dispatcher, and again whenever it or its sheet changes. */
public final class Gateway {
    /** What became of the injections, and of the files that gave none. */
    public record Tally(int sent, int unchanged, int failed) {}

    /** How many times a backlog waits for files that are still growing. */
    private static final int WAITS = 5;

    private final Setup setup;
    private final Folder folder;
    private final Dispatcher dispatcher;
    private final Drafter drafter;
    private final Listener listener;

    /** The sheets that each file last went by. */
    private final Map<Folder.Item, List<Folder.Item>> handled = new HashMap<>();

    private final Map<Folder.Item, SequenceSheet> sheets = new HashMap<>();
    private final Map<String, String> problems = new HashMap<>();
    private final Set<String> sent = new HashSet<>();
    private final Set<String> unchanged = new HashSet<>();
    private Set<String> present = Set.of();

    public Gateway(Setup setup, Folder folder, Dispatcher dispatcher, Listener listener) {
        this.setup = setup;
        this.folder = folder;
        this.dispatcher = dispatcher;
        this.drafter = new Drafter(setup);
        this.listener = listener;
    }

    /** Sends what the folder holds now. */
    public Tally once() throws InterruptedException {
        Folder.Listing listing = folder.look();
        for (int wait = 0; wait < WAITS && !listing.atRest(); wait++) {
            Thread.sleep(folder.settle().toMillis() + 1);
            listing = folder.look();
        }
        pass(listing);
        for (Folder.Item file : listing.files()) {
            if (!handled.containsKey(file) && !problems.containsKey(file.name())) {
                boolean sheetUsable = sheets.keySet().containsAll(sheetsOf(file, listing));
                fail(file.name(), sheetUsable ? "is still being written" : "waits for its sequence sheet");
            }
        }
        tellOfUnconfirmed();
        return new Tally(sent.size(), Sets.difference(unchanged, sent).size(), problems.size());
    }

    /** Ends only when it is interrupted. */
    public void watch(Duration interval) throws InterruptedException {
        while (true) {
            Folder.Listing listing = folder.look();
            pass(listing);
            if (listing.atRest() && listing.unreadable().isEmpty()) {
                tellOfUnconfirmed();
            }
            Thread.sleep(interval.toMillis());
        }
    }

    private void tellOfUnconfirmed() {
        dispatcher.unconfirmed().stream()
                .filter(file -> !present.contains(file))
                .forEach(file -> fail(file, "was taken away before the broker had confirmed its run; put it back"));
    }

    private void pass(Folder.Listing listing) throws InterruptedException {
        Set<String> names = Stream.concat(listing.files().stream(), listing.sheets().stream())
                .map(Folder.Item::name)
                .collect(Collectors.toSet());
        if (!names.containsAll(present)) {
            // A file may have been refused because of another that has now gone.
            handled.keySet().removeIf(file -> problems.containsKey(file.name()));
        }
        present = names;
        listing.unreadable().forEach((name, cause) -> fail(name, cause));
        handled.keySet().retainAll(listing.settled());
        sheets.keySet().retainAll(listing.settled());
        for (Folder.Item sheet : listing.sheets()) {
            if (listing.settled().contains(sheet) && !handled.containsKey(sheet)) {
                attempt(sheet, List.of(), content -> readSheet(sheet, content));
            }
        }
        Map<List<Folder.Item>, List<Folder.Item>> bySheet =
                listing.files().stream().collect(Collectors.groupingBy(file -> sheetsOf(file, listing)));
        int done = 0;
        for (Folder.Item file : listing.files()) {
            List<Folder.Item> own = sheetsOf(file, listing);
            if (listing.settled().contains(file)
                    && sheets.keySet().containsAll(own)
                    && !own.equals(handled.get(file))) {
                attempt(file, own, content -> readExport(file, content, own, bySheet.getOrDefault(own, List.of())));
            }
            listener.progress(++done, listing.files().size());
        }
    }

    /** The sheets of the nearest folder that has any. There should be one at most. */
    private static List<Folder.Item> sheetsOf(Folder.Item file, Folder.Listing listing) {
        List<Folder.Item> above = listing.sheets().stream()
                .filter(sheet -> file.folder().startsWith(sheet.folder()))
                .toList();
        int nearest =
                above.stream().mapToInt(sheet -> sheet.folder().length()).max().orElse(0);
        return above.stream()
                .filter(sheet -> sheet.folder().length() == nearest)
                .toList();
    }

    private interface Reading {
        void of(byte[] content) throws Unusable, ExportException, InterruptedException;
    }

    private void attempt(Folder.Item file, List<Folder.Item> own, Reading reading) throws InterruptedException {
        try {
            Optional<byte[]> content = Folder.read(file, setup.limits());
            if (content.isEmpty()) {
                return;
            }
            reading.of(content.get());
        } catch (Unusable | ExportException e) {
            fail(file.name(), e);
            if (e.getCause() instanceof IOException) {
                return; // a lock or a share's hiccup passes without the file changing
            }
        } catch (Halt e) {
            throw e;
        } catch (RuntimeException fault) {
            // One file must never stop those behind it.
            fail(file.name(), "could not be read because of a fault in Eluate: " + fault);
        }
        handled.put(file, own);
    }

    private void readSheet(Folder.Item file, byte[] content) throws Unusable, ExportException, InterruptedException {
        var sheet = new SequenceSheet(file.name(), Sheets.read(content, setup.limits()));
        sheets.put(file, sheet);
        problems.remove(file.name());
        if (!sheet.unread().isEmpty()) {
            listener.remark(file.name() + ": these columns are not read: " + String.join(", ", sheet.unread()));
        }
        for (Entry entry : sheet.standingAlone()) {
            String what = event(entry);
            var row = new Folder.Item(file.path(), file.name() + ", " + what, 0, 0);
            var injection = new ExportedInjection(row, Json.digest(what), Export.Header.NONE, null, null);
            try {
                if (sheet.standingAlone().stream()
                        .anyMatch(other -> !other.cells().equals(entry.cells())
                                && event(other).equals(what))) {
                    throw new Unusable("has two rows that differ; keep one");
                }
                dispatch(injection, entry);
            } catch (Unusable e) {
                fail(injection.title(), e);
            }
        }
    }

    /** Names a row that has no file. A weighing goes by its sample, so it keeps its id when its time is corrected. */
    private static String event(Entry entry) {
        Role role = entry.role().orElseThrow();
        return role.code() + " " + entry.get(role == Role.TOTAL_FAT ? SequenceColumn.SAMPLE : SequenceColumn.ACQUIRED);
    }

    private void readExport(Folder.Item file, byte[] content, List<Folder.Item> own, List<Folder.Item> neighbours)
            throws Unusable, ExportException, InterruptedException {
        if (own.size() > 1) {
            throw new Unusable("has two sequence sheets, %s and %s; keep one, or give --sheet"
                    .formatted(own.get(0).name(), own.get(1).name()));
        }
        SequenceSheet sheet = own.isEmpty() ? null : sheets.get(own.get(0));
        for (ExportedInjection injection : injections(file, content)) {
            try {
                SequenceTable.Line row = injection.row();
                if (row != null && row.fault() != null) {
                    throw new Unusable(row.fault());
                }
                String name = requireNonNullElse(injection.header().sampleName(), file.stem());
                Optional<Entry> entry = (sheet == null ? Optional.<Entry>empty() : sheet.find(injection, neighbours))
                        .or(() -> setup.patterns().stream()
                                .flatMap(pattern -> pattern.describe(name).stream())
                                .findFirst());
                if (entry.isPresent()) {
                    dispatch(injection, entry.get());
                } else if (dispatcher.hasDelivered(injection)) {
                    unchanged.add(injection.title()); // the sheet has moved on to another day
                } else {
                    throw new Unusable(
                            sheet == null
                                    ? "has no sequence sheet, and no --pattern fits its name '%s'; save a sequence.csv beside it, or give --sheet"
                                            .formatted(name)
                                    : "has no row in %s; add one with its file, or its name '%s'"
                                            .formatted(sheet.name(), name));
                }
            } catch (Unusable e) {
                fail(injection.title(), e);
            }
        }
    }

    private List<ExportedInjection> injections(Folder.Item file, byte[] content) throws Unusable, ExportException {
        String digest = Json.digestOf(content);
        List<SequenceTable.Line> lines = SequenceTable.read(worksheets(content), setup.method(), setup.worksheet());
        if (lines.isEmpty()) {
            return List.of(new ExportedInjection(
                    file, digest, Exports.read(content, setup.limits()).header(), null, content));
        }
        problems.remove(file.name());
        return lines.stream()
                .map(line -> new ExportedInjection(
                        file, digest, new Export.Header(line.name(), line.acquired(), null), line, null))
                .toList();
    }

    private List<Sheet> worksheets(byte[] content) {
        try {
            return Sheets.read(content, setup.limits());
        } catch (ExportException noTable) {
            return List.of();
        }
    }

    private void dispatch(ExportedInjection injection, Entry entry) throws Unusable, InterruptedException {
        (dispatcher.dispatch(drafter.draft(injection, entry), present::contains) ? sent : unchanged)
                .add(injection.title());
        problems.remove(injection.title());
    }

    private void fail(String title, Exception cause) {
        fail(title, String.valueOf(cause.getMessage()));
    }

    private void fail(String title, String cause) {
        if (!cause.equals(problems.put(title, cause))) {
            listener.problem(title, cause);
        }
    }
}
