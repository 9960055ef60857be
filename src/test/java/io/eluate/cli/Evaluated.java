package io.eluate.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.eluate.json.Json;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** What {@code eluate evaluate} did, or another command that needs no server. */
record Evaluated(int status, String out, String err) {
    static Evaluated of(Object... arguments) {
        return ofCommand(
                Stream.concat(Stream.of("evaluate"), Arrays.stream(arguments)).toArray());
    }

    static Evaluated ofCommand(Object... arguments) {
        var out = new StringWriter();
        var err = new StringWriter();
        String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
        int status = Main.commandLine()
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(words);
        return new Evaluated(status, out.toString(), err.toString());
    }

    List<JsonNode> facts() {
        return out.lines()
                .map(line -> Json.read(line.getBytes(UTF_8), JsonNode.class))
                .toList();
    }
}
