package io.eluate.cli;

import io.eluate.intake.InputLimits;
import io.eluate.intake.RunStream;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.offline.OfflineEvaluation;
import io.eluate.wording.Language;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The files of runs that a command evaluates with no servers. */
final class RunFiles {
    /** A file that cannot be read. The message names it, and the cause. */
    static final class UnreadableException extends Exception {
        private static final long serialVersionUID = 1;

        UnreadableException(String file, Exception cause) {
            super("cannot read " + file + ": " + EvaluateCommand.cause(cause), cause);
        }
    }

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "Runs as JSON Lines, a JSON array or one object; - is standard input.")
    private List<String> files;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            defaultValue = "UTF-8",
            converter = EvaluateCommand.EncodingName.class,
            description = "The files' encoding, such as windows-1251. UTF-8 and UTF-16 are recognised without it.")
    private Charset encoding;

    /** All of them or none, since facts from the other files alone could look final and be wrong. */
    OfflineEvaluation read(MethodCatalog catalog, Language language, InputLimits limits, Consumer<String> remarks)
            throws UnreadableException {
        var evaluation = new OfflineEvaluation(catalog, language, limits, Clock.systemUTC());
        for (String file : files) {
            try {
                read(file, limits, evaluation, remarks);
            } catch (IOException | InvalidPathException e) {
                throw new UnreadableException(file, e);
            }
        }
        evaluation.unusedSettings().forEach(unused -> remarks.accept(unused.message()));
        return evaluation;
    }

    private void read(String file, InputLimits limits, OfflineEvaluation evaluation, Consumer<String> remarks)
            throws IOException {
        boolean standardInput = file.equals("-");
        try (InputStream opened = standardInput ? null : Files.newInputStream(Path.of(file))) {
            var runs = new RunStream(opened == null ? System.in : opened, encoding, limits);
            RunStream.Piece piece = runs.next();
            if (piece == null) {
                remarks.accept((standardInput ? "standard input" : file) + " holds no runs");
            }
            for (; piece != null; piece = runs.next()) {
                evaluation.add(piece.bytes(), (standardInput ? "line " : file + ":") + piece.line());
            }
        }
    }
}
