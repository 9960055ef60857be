package io.eluate.gateway;

import io.eluate.gateway.WatchedFolder.Item;
import io.eluate.gateway.WatchedFolder.Listing;
import io.eluate.instrumentfile.FileLimits;
import io.eluate.json.Json;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * The .D folders from which a file has been sent by itself, as releases did that knew no such folders. That file goes on
 * standing for its injection, since the whole folder might pass for another one.
 */
final class EarlierFolders {
    private final Supplier<List<SentRevision.Source>> sent;
    private final FileLimits limits;
    private final Map<Item, List<Item>> known = new HashMap<>();

    EarlierFolders(Supplier<List<SentRevision.Source>> sent, FileLimits limits) {
        this.sent = sent;
        this.limits = limits;
    }

    /** With those files in place of their folders. */
    Listing opened(Listing listing) {
        known.keySet().retainAll(new HashSet<>(listing.files()));
        var files = new ArrayList<Item>();
        var settled = new HashSet<>(listing.settled());
        for (Item file : listing.files()) {
            List<Item> members = file.isFolder() ? sentMembers(file) : List.of();
            files.addAll(members.isEmpty() ? List.of(file) : members);
            if (!members.isEmpty() && settled.remove(file)) {
                settled.addAll(members);
            }
        }
        files.sort(Item.OLDEST_FIRST);
        return new Listing(files, listing.sheets(), settled, listing.unreadable());
    }

    private List<Item> sentMembers(Item folder) {
        List<Item> members = known.get(folder);
        if (members != null) {
            return members;
        }
        List<SentRevision.Source> sources = sent.get();
        members = new ArrayList<>();
        for (Item member : folder.members()) {
            try {
                if (wasSent(member, sources)) {
                    members.add(member);
                }
            } catch (UnusableInputException locked) {
                return List.of(member); // which is told of, and tried again
            }
        }
        known.put(folder, members);
        return members;
    }

    /** By its place, or by its bytes if the folder has been moved or copied. */
    private boolean wasSent(Item member, List<SentRevision.Source> sources) throws UnusableInputException {
        if (sources.stream().anyMatch(source -> source.file().equals(member.name()))) {
            return true;
        }
        String ending = ".d/" + String.valueOf(member.path().getFileName()).toLowerCase(Locale.ROOT);
        Set<String> digests = sources.stream()
                .filter(source -> source.file().toLowerCase(Locale.ROOT).endsWith(ending))
                .map(SentRevision.Source::fileDigest)
                .collect(Collectors.toSet());
        return !digests.isEmpty()
                && member.size() <= limits.fileBytes()
                && WatchedFolder.read(member, limits)
                        .map(Json::digestOf)
                        .filter(digests::contains)
                        .isPresent();
    }
}
