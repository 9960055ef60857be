package io.eluate.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import io.eluate.gateway.GatewayListener;
import java.io.PrintWriter;
import picocli.CommandLine;

/** Prints what the gateway tells: runs on standard output, the rest on standard error. */
final class GatewayConsole implements GatewayListener {
    enum Progress {
        NONE,
        LINES,
        BAR
    }

    private static final int BAR_WIDTH = 30;
    private static final int FILES_A_LINE = 100;

    private final PrintWriter out;
    private final PrintWriter err;
    private final String verb;
    private final boolean json;
    private final Progress progress;
    private String bar = "";

    GatewayConsole(CommandLine command, String verb, boolean json, Progress progress) {
        this.out = command.getOut();
        this.err = command.getErr();
        this.verb = verb;
        this.json = json;
        this.progress = progress;
    }

    @Override
    public void sent(Sent sent, byte[] run) {
        String revision = sent.revision() == 1 ? "" : " revision " + sent.revision();
        String reason = sent.reason() == null ? "" : " (" + sent.reason() + ")";
        print(
                out,
                json
                        ? new String(run, UTF_8)
                        : plain("%s %s as %s%s: %s%s"
                                .formatted(verb, sent.title(), sent.runId(), revision, sent.summary(), reason)));
    }

    @Override
    public void problem(String title, String cause) {
        remark("NOT SENT " + title + ": " + cause);
    }

    @Override
    public void remark(String text) {
        print(err, plain(text));
    }

    @Override
    public void progress(int done, int files) {
        if (progress == Progress.BAR) {
            int filled = BAR_WIDTH * done / files;
            draw(
                    done == files
                            ? ""
                            : "[%s%s] %d of %d files"
                                    .formatted("#".repeat(filled), "-".repeat(BAR_WIDTH - filled), done, files));
        } else if (progress == Progress.LINES && done % FILES_A_LINE == 0) {
            remark(done + " of " + files + " files");
        }
    }

    /** A file's name or a cell must not steer the terminal. */
    private static String plain(String text) {
        return CharMatcher.javaIsoControl().replaceFrom(text, ' ');
    }

    private void print(PrintWriter stream, String line) {
        String shown = bar;
        draw("");
        stream.println(line);
        stream.flush();
        draw(shown);
    }

    private void draw(String next) {
        if (!next.equals(bar)) {
            err.append("\r")
                    .append(" ".repeat(bar.length()))
                    .append("\r")
                    .append(next)
                    .flush();
            bar = next;
        }
    }
}
