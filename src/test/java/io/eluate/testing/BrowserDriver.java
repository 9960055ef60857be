package io.eluate.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.microsoft.playwright.Playwright;
import java.io.IOException;
import java.util.Map;

/** Playwright on the installed Node.js, which saves downloading its own for five platforms. */
public final class BrowserDriver {
    private static final String PATH_IF_RECENT = "parseInt(process.versions.node) >= 20 ? process.execPath : ''";

    private BrowserDriver() {}

    /** Skips the test where there is no Node.js that will do. */
    public static Playwright start() {
        return Playwright.create(new Playwright.CreateOptions()
                .setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1", "PLAYWRIGHT_NODEJS_PATH", node())));
    }

    private static String node() {
        try {
            Process node = new ProcessBuilder("node", "--print", PATH_IF_RECENT).start();
            String path = new String(node.getInputStream().readAllBytes(), UTF_8).strip();
            assumeFalse(path.isEmpty(), "the node on the PATH is older than Node.js 20");
            return path;
        } catch (IOException e) {
            return abort("node is not on the PATH");
        }
    }
}
