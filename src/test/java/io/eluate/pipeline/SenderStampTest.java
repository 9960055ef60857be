package io.eluate.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.eluate.audit.Actor;
import io.eluate.audit.Via;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class SenderStampTest {
    private static final Actor ANALYST = new Actor("analyst-1", Via.CONSOLE, true);
    private static final byte[] RUN = "{\"area\":25}".getBytes(UTF_8);

    private final SenderStamp stamps = new SenderStamp(() -> "this installation".getBytes(UTF_8));
    private final byte[] stamp = stamps.stamp(ANALYST, RUN);

    @Test
    void aStampNamesTheSenderOfItsOwnRun() {
        assertThat(stamps.sender(stamp, RUN)).isEqualTo(ANALYST);
        assertThat(stamps.sender(stamp, "{\"area\":32}".getBytes(UTF_8))).isEqualTo(Actor.KAFKA);
    }

    @Test
    void anyOtherHeaderNamesNobody() {
        for (int at = 0; at < stamp.length; at++) {
            byte[] changed = stamp.clone();
            changed[at] ^= 1;
            assertThat(stamps.sender(changed, RUN)).isEqualTo(Actor.KAFKA);
            assertThat(stamps.sender(Arrays.copyOf(stamp, at), RUN)).isEqualTo(Actor.KAFKA);
        }
        assertThat(stamps.sender(new SenderStamp(() -> "another".getBytes(UTF_8)).stamp(ANALYST, RUN), RUN))
                .isEqualTo(Actor.KAFKA);
        assertThat(stamps.sender(null, RUN)).isEqualTo(Actor.KAFKA);
    }
}
