package io.eluate.cli;

import com.google.common.collect.Lists;
import java.io.PrintWriter;
import java.io.StringWriter;

/** What {@code eluate recompute} did with these arguments. */
public record Recomputed(int status, String out, String err) {
    public static Recomputed with(String... arguments) {
        var out = new StringWriter();
        var err = new StringWriter();
        int status = Main.commandLine()
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(Lists.asList("recompute", arguments).toArray(String[]::new));
        return new Recomputed(status, out.toString(), err.toString());
    }
}
