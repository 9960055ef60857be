package io.eluate.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import io.eluate.instrumentfile.FileLimits;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WatchedFolderTest {
    @Test
    void aFolderStartsSettlingAfreshWhenAnyOfItsFilesChanges(@TempDir Path root) throws Exception {
        Path injection = Files.createDirectory(root.resolve("001.D"));
        Files.write(injection.resolve("FID1A.ch"), new byte[9]);
        Files.writeString(injection.resolve("RUN.LOG"), "Started");
        var folder = new WatchedFolder(root, null, List.of(), Duration.ofNanos(1));
        folder.look();
        assertThat(folder.look().atRest()).isTrue();

        Files.writeString(injection.resolve("RUN.LOG"), "Started, and printing");
        WatchedFolder.Listing listing = folder.look();

        assertThat(listing.files()).extracting(WatchedFolder.Item::name).containsExactly("001.D");
        assertThat(listing.atRest()).isFalse();
        Files.write(injection.resolve("FID1A.ch"), new byte[10]);
        assertThat(WatchedFolder.read(listing.files().get(0), FileLimits.DEFAULT))
                .isEmpty();
    }
}
