package io.eluate.gateway;

import org.jspecify.annotations.Nullable;

/** Hears what the gateway sends, and what it cannot. */
public interface GatewayListener {
    /** A run that has left, with the reason if it is a revision. */
    record Sent(
            String title,
            String runId,
            int revision,
            String summary,
            @Nullable String reason) {}

    void sent(Sent sent, byte[] run);

    /** Something was not sent. Each cause is told once, with all that it has stopped. */
    void problem(String title, String cause);

    void remark(String text);

    void progress(int done, int files);
}
