package io.eluate.gateway;

import io.eluate.instrumentfile.SheetFiles;
import io.eluate.instrumentfile.UnreadableFileException;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashSet;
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

    private final InstrumentSetup setup;
    private final WatchedFolder folder;
    private final EarlierFolders earlierFolders;
    private final RunDispatcher dispatcher;
    private final Notices notices;
    private final InjectionOutcomes outcomes;
    private final FileSender sender;
    private final GatewayListener listener;

    /** The sheets that each file last went by. */
    private final Map<WatchedFolder.Item, List<WatchedFolder.Item>> handled = new HashMap<>();

    private final Map<WatchedFolder.Item, SequenceSheet> sheets = new HashMap<>();
    private final Set<WatchedFolder.Item> unreviewed = new LinkedHashSet<>();
    private Set<String> present = Set.of();

    public Gateway(InstrumentSetup setup, WatchedFolder folder, RunDispatcher dispatcher, GatewayListener listener) {
        this.setup = setup;
        this.folder = folder;
        this.earlierFolders = new EarlierFolders(dispatcher::sources, setup.limits());
        this.dispatcher = dispatcher;
        this.notices = new Notices(listener);
        this.outcomes = new InjectionOutcomes(notices);
        this.sender = new FileSender(setup, dispatcher, notices, outcomes, name -> present.contains(name));
        this.listener = listener;
    }

    /** Sends what the folder holds now. */
    public Tally once() throws InterruptedException {
        WatchedFolder.Listing listing = look();
        for (int wait = 0; wait < WAITS && !listing.atRest(); wait++) {
            Thread.sleep(folder.settle().toMillis() + 1);
            listing = look();
        }
        pass(listing);
        for (WatchedFolder.Item file : listing.files()) {
            if (!handled.containsKey(file) && !outcomes.hasFailed(file.name())) {
                boolean sheetUsable = sheets.keySet().containsAll(sheetsOf(file, listing));
                fail(file.name(), sheetUsable ? "is still being written" : "waits for its sequence sheet");
            }
        }
        tellOfUnconfirmed();
        notices.tell();
        return outcomes.tally();
    }

    /** Ends only when it is interrupted. */
    public void watch(Duration interval) throws InterruptedException {
        while (true) {
            WatchedFolder.Listing listing = look();
            pass(listing);
            if (listing.atRest() && listing.unreadable().isEmpty()) {
                tellOfUnconfirmed();
                notices.tell();
            }
            Thread.sleep(interval.toMillis());
        }
    }

    private WatchedFolder.Listing look() {
        return earlierFolders.opened(folder.look());
    }

    private void tellOfUnconfirmed() {
        dispatcher.unconfirmed().stream()
                .filter(file -> !present.contains(file))
                .forEach(file -> fail(file, "was taken away before the broker had confirmed its run; put it back"));
    }

    private void pass(WatchedFolder.Listing listing) throws InterruptedException {
        try {
            take(listing);
            if (listing.atRest()) {
                tellOfUnusedRows(listing);
            }
        } finally {
            notices.tell();
        }
    }

    private void take(WatchedFolder.Listing listing) throws InterruptedException {
        Set<String> names = Stream.concat(listing.files().stream(), listing.sheets().stream())
                .map(WatchedFolder.Item::name)
                .collect(Collectors.toSet());
        if (!names.containsAll(present)) {
            // A file may have been rejected because of another that has now gone.
            handled.keySet().removeIf(file -> outcomes.hasFailed(file.name()));
        }
        if (!present.containsAll(names)) {
            handled.keySet().removeAll(outcomes.takeAwaitingFiles());
        }
        present = names;
        listing.unreadable().forEach((name, cause) -> fail(name, cause));
        handled.keySet().retainAll(listing.settled());
        sheets.keySet().retainAll(listing.settled());
        for (WatchedFolder.Item sheet : listing.sheets()) {
            if (listing.settled().contains(sheet) && !handled.containsKey(sheet)) {
                attempt(sheet, List.of(), content -> readSheet(sheet, content));
            }
        }
        Map<List<WatchedFolder.Item>, List<WatchedFolder.Item>> bySheet =
                listing.files().stream().collect(Collectors.groupingBy(file -> sheetsOf(file, listing)));
        int done = 0;
        for (WatchedFolder.Item file : listing.files()) {
            List<WatchedFolder.Item> own = sheetsOf(file, listing);
            if (listing.settled().contains(file)
                    && sheets.keySet().containsAll(own)
                    && !own.equals(handled.get(file))) {
                attempt(file, own, content -> readExport(file, content, own, bySheet.getOrDefault(own, List.of())));
            }
            listener.progress(++done, listing.files().size());
        }
    }

    /** The sheets of the nearest folder that has any. There should be one at most. */
    static List<WatchedFolder.Item> sheetsOf(WatchedFolder.Item file, WatchedFolder.Listing listing) {
        List<WatchedFolder.Item> above = listing.sheets().stream()
                .filter(sheet -> (file.isFolder() ? file.name() + "/" : file.folder()).startsWith(sheet.folder()))
                .toList();
        int nearest =
                above.stream().mapToInt(sheet -> sheet.folder().length()).max().orElse(0);
        return above.stream()
                .filter(sheet -> sheet.folder().length() == nearest)
                .toList();
    }

    private interface Reading {
        void of(byte[] content) throws UnusableInputException, UnreadableFileException, InterruptedException;
    }

    private void attempt(WatchedFolder.Item file, List<WatchedFolder.Item> own, Reading reading)
            throws InterruptedException {
        try {
            Optional<byte[]> content = WatchedFolder.read(file, setup.limits());
            if (content.isEmpty()) {
                return;
            }
            reading.of(content.get());
        } catch (UnusableInputException | UnreadableFileException e) {
            fail(file.name(), e);
            if (e.getCause() instanceof IOException) {
                return; // a lock or a share's hiccup passes without the file changing
            }
        } catch (SendingStoppedException e) {
            throw e;
        } catch (RuntimeException fault) {
            // One file must never stop those behind it.
            fail(file.name(), "could not be read because of a fault in Eluate: " + fault);
        }
        handled.put(file, own);
    }

    private void readSheet(WatchedFolder.Item file, byte[] content)
            throws UnusableInputException, UnreadableFileException, InterruptedException {
        var reader = new SheetReader(
                file.name(),
                SheetFiles.read(content, setup.limits(), setup.ofTables()),
                setup.method(),
                setup.headings());
        var sheet = new SequenceSheet(file.name(), SequenceRules.complete(reader.entries(), setup));
        sheets.put(file, sheet);
        unreviewed.add(file);
        outcomes.clear(file.name());
        reader.remarks().forEach(remark -> notices.layout(file.name(), remark));
        sender.sendRowsWithoutFiles(file, sheet);
    }

    private void readExport(
            WatchedFolder.Item file, byte[] content, List<WatchedFolder.Item> own, List<WatchedFolder.Item> neighbours)
            throws UnusableInputException, InterruptedException {
        if (own.size() > 1) {
            throw new UnusableInputException("has two sequence sheets, %s and %s; keep one, or give --sheet"
                    .formatted(own.get(0).name(), own.get(1).name()));
        }
        ExportedFile exported = ExportedFile.read(file, content, setup);
        if (exported.injections().stream().allMatch(injection -> injection.number() != null)) {
            outcomes.clear(file.name());
        }
        sender.send(file, exported, own.isEmpty() ? null : sheets.get(own.get(0)), neighbours);
    }

    /** Once for each saving of a sheet. A row may be for an injection still to come, but one with no known role never is. */
    private void tellOfUnusedRows(WatchedFolder.Listing listing) {
        List<WatchedFolder.Item> failed = listing.files().stream()
                .filter(file -> outcomes.hasFailed(file.name()))
                .toList();
        for (WatchedFolder.Item file : unreviewed) {
            SequenceSheet sheet = sheets.get(file);
            for (SequenceEntry row : sheet == null ? List.<SequenceEntry>of() : sheet.unused(failed)) {
                String role = row.get(SequenceColumn.ROLE);
                if (role != null && row.role().isEmpty()) {
                    fail(row.origin(), "the role is '%s'; expected one of %s".formatted(role, SequenceEntry.roles()));
                } else {
                    notices.remark(
                            Notices.Subject.of(row.origin()),
                            "fits no injection in the folder, so nothing that it says is used");
                }
            }
        }
        unreviewed.clear();
    }

    private void fail(String title, Exception cause) {
        fail(title, String.valueOf(cause.getMessage()));
    }

    private void fail(String title, String cause) {
        outcomes.fail(Notices.Subject.of(title), cause);
    }
}
