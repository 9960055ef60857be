package io.eluate.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.eluate.gateway.SendingStoppedException;
import io.eluate.json.Json;
import io.eluate.store.batch.Recomputer;
import io.eluate.web.RecomputationPreview;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
        name = "recompute",
        description =
                "Shows which of a line's results would change under today's method file and settings, and revises them on request. It asks the running service.",
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:the preview was shown, or applied",
            "1:the service refused, or did not answer",
            "2:an argument could not be used"
        },
        footerHeading = "%nExample:%n",
        footer = {
            "  eluate recompute --instrument hplc-1 --method gost-r-53766",
            "  eluate recompute --instrument hplc-1 --method gost-r-53766 \\",
            "      --apply DIGEST --reason \"Stability limit of SOP 12, edition 3\""
        })
final class RecomputeCommand implements Callable<Integer> {
    private static final String PASSWORD = "ELUATE_PASSWORD";
    private static final String TOKEN = "ELUATE_TOKEN";

    private record Request(
            String instrument,
            String method,
            @Nullable String digest,
            @Nullable String reason) {}

    @Option(names = "--instrument", required = true, paramLabel = "NAME", description = "The line's instrument.")
    private String instrument;

    @Option(names = "--method", required = true, paramLabel = "ID", description = "The line's method.")
    private String method;

    @Option(
            names = "--apply",
            paramLabel = "DIGEST",
            description = "Revise the facts as the preview with this digest showed.")
    private @Nullable String digest;

    @Option(
            names = "--reason",
            paramLabel = "TEXT",
            description = "Why, for --apply. It is kept, and shown on the printout of each revised result.")
    private @Nullable String reason;

    @Option(
            names = "--url",
            paramLabel = "URL",
            defaultValue = "http://127.0.0.1:8080",
            description = "The service (default: ${DEFAULT-VALUE}, that of eluate serve).")
    private String url;

    @Option(
            names = "--user",
            paramLabel = "NAME",
            description = "An analyst's login. Its password is in " + PASSWORD + " or --password-file.")
    private @Nullable String user;

    @Option(names = "--password-file", paramLabel = "FILE", description = "Holds the password of --user.")
    private @Nullable Path passwordFile;

    @Option(names = "--token-file", paramLabel = "FILE", description = "Holds a bearer token, as " + TOKEN + " may.")
    private @Nullable Path tokenFile;

    @Mixin
    private TrustFlag trust;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            defaultValue = "table",
            description = "table (the default), or json.")
    private EvaluateCommand.Format format;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() throws InterruptedException {
        if ((digest == null) != (reason == null)) {
            throw new ParameterException(
                    spec.commandLine(), "Give --apply and --reason together, or neither for a preview");
        }
        try {
            ask(new ServiceClient(
                    HttpLogin.address(url), new HttpLogin(user, passwordFile, PASSWORD, tokenFile, TOKEN), trust));
            return ExitCode.OK;
        } catch (SendingStoppedException e) {
            throw new ParameterException(spec.commandLine(), e.getMessage(), e);
        } catch (ServiceClient.RequestFailedException e) {
            spec.commandLine().getErr().println(spec.qualifiedName() + ": " + e.getMessage());
            return ExitCode.SOFTWARE;
        }
    }

    private void ask(ServiceClient service) throws ServiceClient.RequestFailedException, InterruptedException {
        var request = new Request(instrument, method, digest, reason);
        var tables = new RecomputationTables(spec.commandLine().getOut());
        if (digest == null) {
            print(service.post("recomputations/preview", request, RecomputationPreview.class), tables::print);
        } else {
            print(service.post("recomputations/apply", request, Recomputer.Applied.class), tables::print);
        }
    }

    private <T> void print(T answer, Consumer<T> asTables) {
        if (format == EvaluateCommand.Format.JSON) {
            spec.commandLine().getOut().println(new String(Json.bytes(answer), UTF_8));
        } else {
            asTables.accept(answer);
        }
    }
}
