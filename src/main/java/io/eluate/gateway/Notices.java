package io.eluate.gateway;

import com.google.common.collect.DiscreteDomain;
import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gathers what one look at the folder has to tell, so that one cause in many injections is one message. */
final class Notices {
    /** @param injection its number, if it is a table's row */
    record Subject(String title, String file, @Nullable Integer injection) {
        static Subject of(String name) {
            return new Subject(name, name, null);
        }

        static Subject of(ExportedInjection injection) {
            return new Subject(injection.title(), injection.file().name(), injection.number());
        }
    }

    private record Notice(Subject subject, String text) {}

    /** What differs from row to row in messages of one cause: cells in quotes, numbers and dates. */
    private static final Pattern PARTICULARS =
            Pattern.compile("(?<!under )(?<!\\p{L})'[^']*+'|\"[^\"]*+\"|(?<!\\p{L})\\d++(?:[.,:T-]\\d++)*+");

    private static final int NAMED_IN_FULL = 5;
    private static final int MOST_FILES = 50;

    private final GatewayListener listener;
    private final Map<String, List<Notice>> problems = new LinkedHashMap<>();
    private final Map<String, List<Notice>> remarks = new LinkedHashMap<>();
    private final Set<String> remarked = new HashSet<>();

    Notices(GatewayListener listener) {
        this.listener = listener;
    }

    void problem(Subject subject, String cause) {
        add(problems, new Notice(subject, cause), kind(subject, cause));
    }

    void remark(Subject subject, String text) {
        if (remarked.add(subject.title() + ": " + text)) {
            add(remarks, new Notice(subject, text), kind(subject, text));
        }
    }

    /** Of a file's layout, which the files that come later will share and need not be told of. */
    void layout(String file, String text) {
        if (remarked.add(text) || remarks.containsKey(text)) {
            add(remarks, new Notice(Subject.of(file), text), text);
        }
    }

    void tell() {
        remarks.values().forEach(alike -> listener.remark(alike.get(0).subject().title() + ": " + text(alike)));
        problems.values()
                .forEach(alike -> listener.problem(alike.get(0).subject().title(), text(alike)));
        remarks.clear();
        problems.clear();
    }

    private static void add(Map<String, List<Notice>> notices, Notice notice, String kind) {
        notices.computeIfAbsent(kind, key -> new ArrayList<>()).add(notice);
    }

    private static String kind(Subject subject, String text) {
        return PARTICULARS
                .matcher(text.replace(subject.file(), ""))
                .replaceAll("")
                .replaceAll("[^\\s,]+\\.\\p{Alpha}{3,4}\\b", "");
    }

    private static String text(List<Notice> alike) {
        List<Subject> others = alike.stream().skip(1).map(Notice::subject).toList();
        return alike.get(0).text()
                + (others.isEmpty() ? "" : ". Likewise %d more: %s".formatted(others.size(), listed(others)));
    }

    private static String listed(List<Subject> subjects) {
        if (subjects.size() <= NAMED_IN_FULL) {
            return subjects.stream().map(Subject::title).collect(Collectors.joining("; "));
        }
        Map<String, RangeSet<Integer>> files = new LinkedHashMap<>();
        for (Subject subject : subjects) {
            RangeSet<Integer> numbers = files.computeIfAbsent(subject.file(), file -> TreeRangeSet.create());
            if (subject.injection() != null) {
                numbers.add(Range.singleton(subject.injection()).canonical(DiscreteDomain.integers()));
            }
        }
        return files.entrySet().stream()
                        .limit(MOST_FILES)
                        .map(file -> file.getKey()
                                + (file.getValue().isEmpty() ? "" : ", injections " + spans(file.getValue())))
                        .collect(Collectors.joining("; "))
                + (files.size() > MOST_FILES ? "; and %d more files".formatted(files.size() - MOST_FILES) : "");
    }

    private static String spans(RangeSet<Integer> numbers) {
        return numbers.asRanges().stream()
                .map(span -> span.lowerEndpoint()
                        + (span.upperEndpoint() - span.lowerEndpoint() > 1 ? "-" + (span.upperEndpoint() - 1) : ""))
                .collect(Collectors.joining(", "));
    }
}
