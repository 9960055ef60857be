package io.eluate.gateway;

import io.eluate.instrumentfile.InstrumentFile;
import io.eluate.instrumentfile.InstrumentFile.Channel;
import io.eluate.instrumentfile.InstrumentFile.TablePeak;
import io.eluate.instrumentfile.InstrumentFiles;
import io.eluate.instrumentfile.Sheet;
import io.eluate.instrumentfile.UnreadFormat;
import io.eluate.instrumentfile.UnreadableFileException;
import io.eluate.instrumentfile.lcd.LcdReader;
import io.eluate.json.Json;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads the export of one injection, which goes with its run. The service has none of the gateway's flags, so where they
 * change the reading, the peaks go too.
 */
final class SingleExport {
    private static final Set<String> PLAIN_FORMATS = Set.of("csv", "xlsx", "xls");

    private SingleExport() {}

    /** @param mapped its cells as they are meant if the analyst has mapped any of its headings, and else empty */
    static ExportedFile read(WatchedFolder.Item file, byte[] content, List<Sheet> mapped, InstrumentSetup setup)
            throws UnusableInputException {
        InstrumentFile asWritten;
        try {
            asWritten = onLaboratorysClock(
                    InstrumentFiles.read(content, setup.limits()), setup.clock().zone());
        } catch (UnreadableFileException fault) {
            UnreadableFileException unreadable = UnreadFormat.explain(file.name(), fault);
            if (!mapped.isEmpty() && ExportedFile.isOfLayout(unreadable)) {
                return remapped(file, content, meant(mapped, setup));
            }
            if (!unreadable.dependsOnCellOptions()) {
                throw ExportedFile.refusal(unreadable);
            }
            InstrumentFile overruled = mapped.isEmpty() ? withCellOptions(content, setup) : meant(mapped, setup);
            return of(file, content, Json.digestOf(content), overruled, onlyTable(overruled, unreadable.getMessage()));
        }
        InstrumentFile meant =
                mapped.isEmpty() || !PLAIN_FORMATS.contains(asWritten.format()) ? asWritten : meant(mapped, setup);
        return peaksOf(meant).equals(peaksOf(asWritten))
                ? of(file, content, Json.digestOf(content), meant, null)
                : remapped(file, content, meant);
    }

    /** An .lcd file has its time in UTC, and a run should show the day and the hour that its export would. */
    private static InstrumentFile onLaboratorysClock(InstrumentFile file, @Nullable ZoneId zone) {
        String utc = file.header().acquired();
        if (!file.format().equals(LcdReader.FORMAT) || utc == null || zone == null) {
            return file;
        }
        String local =
                DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(Instant.parse(utc).atZone(zone));
        return new InstrumentFile(file.format(), file.header().withAcquired(local), file.channels(), file.remarks());
    }

    /** Its digest takes in the peaks, so that another mapping of the same file revises the run. */
    private static ExportedFile remapped(WatchedFolder.Item file, byte[] content, InstrumentFile meant)
            throws UnusableInputException {
        return of(
                file,
                content,
                Json.digest(List.of(Json.digestOf(content), peaksOf(meant))),
                meant,
                onlyTable(meant, "has headings that Eluate doesn't know"));
    }

    private static ExportedFile of(
            WatchedFolder.Item file, byte[] content, String digest, InstrumentFile export, @Nullable Channel table) {
        String channel = export.channels().size() == 1
                ? export.format() + ":" + export.channels().get(0).name()
                : null;
        return new ExportedFile(
                List.of(new ExportedInjection(file, null, digest, export.header(), null, content, channel, table)),
                Map.of(),
                export.remarks());
    }

    private static InstrumentFile withCellOptions(byte[] content, InstrumentSetup setup) throws UnusableInputException {
        try {
            return InstrumentFiles.read(content, setup.limits(), setup.ofFiles());
        } catch (UnreadableFileException still) {
            throw ExportedFile.refusal(still);
        }
    }

    private static InstrumentFile meant(List<Sheet> mapped, InstrumentSetup setup) throws UnusableInputException {
        try {
            return InstrumentFiles.read(mapped, setup.limits());
        } catch (UnreadableFileException still) {
            throw ExportedFile.refusal(still);
        }
    }

    private static Channel onlyTable(InstrumentFile export, String fault) throws UnusableInputException {
        Channel first = export.channels().get(0);
        if (export.channels().size() > 1 || first.peaks() == null) {
            throw new UnusableInputException(fault + ". A flag can overrule that only in a peak table of one channel");
        }
        return first;
    }

    private static List<List<TablePeak>> peaksOf(InstrumentFile export) {
        return export.channels().stream()
                .map(Channel::peaks)
                .filter(Objects::nonNull)
                .toList();
    }
}
