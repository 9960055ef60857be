package io.eluate.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** Stored digests are of what Jackson's own module wrote, so a byte's difference would reissue facts. */
class TimesTest {
    private static final JsonMapper JACKSON = JsonMapper.builder()
            .addModule(new JavaTimeModule())
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
            .build();

    @Property(seed = "1")
    void aTimeIsWrittenAsJacksonWritesIt(
            @ForAll("instants") Instant at, @ForAll @IntRange(min = -48, max = 56) int quarterHours)
            throws IOException {
        assertSameBytes(at);
        assertSameBytes(at.atOffset(ZoneOffset.ofTotalSeconds(quarterHours * 900)));
    }

    @Example
    void soAreTheEndsOfTime() throws IOException {
        assertSameBytes(List.of(Instant.MIN, Instant.EPOCH, Instant.parse("+10000-01-01T00:00:00Z"), Instant.MAX));
    }

    @Provide
    Arbitrary<Instant> instants() {
        return Arbitraries.longs()
                .between(-70_000_000_000L, 260_000_000_000L)
                .flatMap(second -> Arbitraries.of(
                        Instant.ofEpochSecond(second / 3600 * 3600),
                        Instant.ofEpochSecond(second),
                        Instant.ofEpochSecond(second, 500_000_000),
                        Instant.ofEpochSecond(second, 1_000)));
    }

    private static void assertSameBytes(Object time) throws IOException {
        assertThat(Json.bytes(time)).isEqualTo(JACKSON.writeValueAsBytes(time));
    }
}
