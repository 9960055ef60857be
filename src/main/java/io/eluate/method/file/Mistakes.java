package io.eluate.method.file;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;

/** Collects mistakes, so that one attempt to start shows them all. */
public final class Mistakes {
    private record Mistake(String source, int line, String text) {
        @Override
        public String toString() {
            return source + (line > 0 ? ":" + line : "") + ": " + text;
        }
    }

    private final Set<Mistake> found = new LinkedHashSet<>();

    /** Line 0 stands for the whole source. */
    public void add(String source, int line, String text) {
        found.add(new Mistake(source, line, CharMatcher.javaIsoControl().replaceFrom(text, ' ')));
    }

    public void cannotRead(Path path, IOException failure) {
        String cause = String.valueOf(failure.getMessage());
        if (failure instanceof NoSuchFileException) {
            cause = "it does not exist";
        } else if (failure instanceof NotDirectoryException) {
            cause = "it is a file; name the folder that holds it";
        } else if (failure instanceof AccessDeniedException) {
            cause = "permission denied";
        }
        add(path.toString(), 0, "cannot be read: " + cause);
    }

    boolean noneIn(String source) {
        return found.stream().noneMatch(mistake -> mistake.source().equals(source));
    }

    public void throwIfAny() {
        if (!found.isEmpty()) {
            String heading = found.size() == 1 ? "" : found.size() + " mistakes to put right:\n  ";
            throw new DefinitionException(found.stream()
                    .sorted(comparing(Mistake::source).thenComparingInt(Mistake::line))
                    .map(Mistake::toString)
                    .collect(joining("\n  ", heading, "")));
        }
    }
}
