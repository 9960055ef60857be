package io.eluate.gateway;

import com.google.common.base.Splitter;
import io.eluate.run.Role;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Describes the injections whose names have one shape, as {@code sample:{sample} x{dilution};operator=analyst-1} does. */
public final class NamePattern {
    private static final Pattern PIECE = Pattern.compile("\\{([^{}]+)}|[^{}]");

    private final String text;
    private final Pattern shape;
    private final List<SequenceHeading> captured = new ArrayList<>();
    private final Map<SequenceHeading, String> fixed = new LinkedHashMap<>();

    public NamePattern(String text) throws UnusableInputException {
        this.text = text;
        List<String> parts = Splitter.onPattern(";(?=[^;=]+=)").trimResults().splitToList(text);
        List<String> head = Splitter.on(':').limit(2).trimResults().splitToList(parts.get(0));
        if (head.size() < 2
                || SequenceEntry.roleNamed(head.get(0))
                        .filter(Role::isInjection)
                        .isEmpty()) {
            throw new UnusableInputException(
                    "expected an injection's role, a colon and the name, as in 'sample:{sample} x{dilution}'");
        }
        fixed.put(new SequenceHeading(SequenceColumn.ROLE, null), head.get(0));
        for (String part : parts.subList(1, parts.size())) {
            List<String> pair = Splitter.on('=').limit(2).trimResults().splitToList(part);
            fixed.put(heading(pair.get(0)), pair.get(1));
        }
        String template = TypedText.tidy(head.get(1));
        if (!PIECE.matcher(template).replaceAll("").isEmpty()) {
            throw new UnusableInputException("a brace is not closed");
        }
        var regex = new StringBuilder();
        for (Matcher piece = PIECE.matcher(template); piece.find(); ) {
            if (piece.group(1) != null) {
                SequenceHeading heading = heading(piece.group(1));
                captured.add(heading);
                regex.append(
                        switch (heading.column()) {
                            case LEVEL -> "(\\d+)";
                            case PREPARATION -> "(\\d[\\d.,/:+]*)";
                            default -> "(.+?)";
                        });
            } else {
                regex.append(piece.group().equals("*") ? ".*" : Pattern.quote(piece.group()));
            }
        }
        this.shape = Pattern.compile(regex.toString(), Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    }

    Optional<SequenceEntry> describe(String name) {
        Matcher match = shape.matcher(TypedText.tidy(name));
        if (!match.matches()) {
            return Optional.empty();
        }
        var cells = new LinkedHashMap<>(fixed);
        for (int group = 0; group < captured.size(); group++) {
            cells.put(captured.get(group), TypedText.tidy(match.group(group + 1)));
        }
        return Optional.of(new SequenceEntry("--pattern '" + text + "'", cells, false, List.of()));
    }

    private SequenceHeading heading(String title) throws UnusableInputException {
        SequenceHeading heading = SequenceHeading.read(title)
                .orElseThrow(() -> new UnusableInputException("'" + title + "' is not a heading of a sequence sheet"));
        if (fixed.containsKey(heading) || captured.contains(heading)) {
            throw new UnusableInputException("'" + title + "' is given twice");
        }
        return heading;
    }
}
