package io.eluate.gateway;

import com.google.common.collect.Sets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** What has become of each injection, and of each file that gave none, by its title. */
final class InjectionOutcomes {
    private final Notices notices;
    private final Map<String, String> problems = new HashMap<>();
    private final Set<String> sent = new HashSet<>();
    private final Set<String> unchanged = new HashSet<>();
    private final Set<WatchedFolder.Item> awaitingFiles = new HashSet<>();

    InjectionOutcomes(Notices notices) {
        this.notices = notices;
    }

    void done(String title, boolean wasSent) {
        (wasSent ? sent : unchanged).add(title);
        clear(title);
    }

    /** A cause that has been told is not told again. */
    void fail(Notices.Subject subject, String cause) {
        if (!cause.equals(problems.put(subject.title(), cause))) {
            notices.problem(subject, cause);
        }
    }

    void clear(String title) {
        problems.remove(title);
    }

    boolean hasFailed(String title) {
        return problems.containsKey(title);
    }

    /** The file was rejected for want of another, which may yet come. */
    void awaitFiles(WatchedFolder.Item file) {
        awaitingFiles.add(file);
    }

    Set<WatchedFolder.Item> takeAwaitingFiles() {
        Set<WatchedFolder.Item> files = Set.copyOf(awaitingFiles);
        awaitingFiles.clear();
        return files;
    }

    Gateway.Tally tally() {
        return new Gateway.Tally(sent.size(), Sets.difference(unchanged, sent).size(), problems.size());
    }
}
