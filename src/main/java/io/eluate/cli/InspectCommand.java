package io.eluate.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.primitives.Ints;
import io.eluate.instrumentfile.AgilentFolder;
import io.eluate.instrumentfile.FileLimits;
import io.eluate.instrumentfile.InstrumentFile;
import io.eluate.instrumentfile.InstrumentFiles;
import io.eluate.instrumentfile.UnreadFormat;
import io.eluate.instrumentfile.UnreadableFileException;
import io.eluate.json.Json;
import io.eluate.settings.LimitSettings;
import io.eluate.settings.Settings;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "inspect",
        description = "Shows what Eluate reads from an instrument's file or export, without starting the service.",
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {"0:the file was read", "1:it could not be", "2:an argument could not be used"},
        footerHeading = "%nExamples:%n",
        footer = {"  eluate inspect docs/examples/export/005.txt", "  eluate inspect run.cdf --use signal"})
final class InspectCommand implements Callable<Integer> {
    private static final int UNREADABLE = 1;

    enum Use {
        PEAKS,
        SIGNAL
    }

    @Parameters(
            paramLabel = "FILE",
            description = "The file, or an Agilent .D folder. Its format is told by its content.")
    private Path file;

    @Option(
            names = "--use",
            paramLabel = "WHAT",
            defaultValue = "peaks",
            description = "peaks (the default): the file's own table, or signal: the peaks that Eluate finds.")
    private Use use;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            defaultValue = "table",
            description = "table (the default), or json.")
    private EvaluateCommand.Format format;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() {
        FileLimits limits;
        try {
            limits = new Settings().get(LimitSettings.class).limits().files();
        } catch (IllegalArgumentException e) {
            return fail(String.valueOf(e.getMessage()));
        }
        InstrumentFile export;
        try {
            byte[] bytes = Files.isDirectory(file) ? AgilentFolder.zip(file, limits) : content(limits);
            if (bytes.length > limits.fileBytes()) {
                return fail(file + " "
                        + UnreadFormat.named(file.toString())
                                .map(known -> known.refusal().getMessage())
                                .orElse("is over the limit of " + limits.fileBytes()
                                        + " bytes (eluate.limits.file-bytes)"));
            }
            export = InstrumentFiles.readAll(bytes, limits);
        } catch (IOException e) {
            return fail("cannot read " + file + ": " + EvaluateCommand.cause(e));
        } catch (UnreadableFileException e) {
            return fail(file + " " + UnreadFormat.explain(file.toString(), e).getMessage());
        }
        if (use == Use.SIGNAL && export.channels().stream().allMatch(channel -> channel.trace() == null)) {
            return fail(file + " has no signal to integrate, only a peak table");
        }
        var inspection = new Inspection(export, use == Use.SIGNAL);
        PrintWriter out = spec.commandLine().getOut();
        if (format == EvaluateCommand.Format.JSON) {
            out.println(new String(Json.bytes(inspection.document()), UTF_8));
        } else {
            inspection.print(out);
        }
        return out.checkError() ? fail("cannot write all of the output") : ExitCode.OK;
    }

    /** With a byte more than the limit, if there is one. */
    private byte[] content(FileLimits limits) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(Ints.saturatedCast(limits.fileBytes() + 1L));
        }
    }

    private int fail(String message) {
        spec.commandLine().getErr().println(spec.qualifiedName() + ": " + Inspection.printable(message));
        return UNREADABLE;
    }
}
