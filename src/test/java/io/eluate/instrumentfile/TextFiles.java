package io.eluate.instrumentfile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import io.eluate.instrumentfile.InstrumentFile.Channel;
import io.eluate.testing.NativeFiles;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Small files for the readers' tests. */
final class TextFiles {
    private TextFiles() {}

    static InstrumentFile read(String text) throws UnreadableFileException {
        return read(text.getBytes(UTF_8));
    }

    static InstrumentFile read(byte[] file) throws UnreadableFileException {
        return InstrumentFiles.read(file, FileLimits.DEFAULT);
    }

    static Channel channel(String text) throws UnreadableFileException {
        return Iterables.getOnlyElement(read(text).channels());
    }

    /** Each peak as "name time area". */
    static List<String> peaks(Channel channel) {
        return channel.peaks().stream()
                .map(peak -> peak.name() + " " + peak.retentionMin() + " " + peak.area())
                .toList();
    }

    static void assertRejected(String text, String... words) {
        assertRejected(text.getBytes(UTF_8), words);
    }

    static void assertRejected(byte[] file, String... words) {
        assertThatExceptionOfType(UnreadableFileException.class)
                .isThrownBy(() -> read(file))
                .withMessageContainingAll(words);
    }

    /** A workbook whose sheets S1, S2… have cells divided by "|". A number after "@" has a date's format. */
    static byte[] workbook(String... sheets) throws IOException {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder names = new StringBuilder();
        StringBuilder links = new StringBuilder();
        for (int number = 1; number <= sheets.length; number++) {
            names.append("<sheet name='S%1$d' sheetId='%1$d' r:id='r%1$d'/>".formatted(number));
            links.append("<Relationship Id='r%1$d' Target='worksheets/s%1$d.xml'/>".formatted(number));
            parts.put(
                    "xl/worksheets/s" + number + ".xml",
                    "<worksheet><sheetData>" + rows(sheets[number - 1]) + "</sheetData></worksheet>");
        }
        String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
        parts.put("[Content_Types].xml", """
                <Types><Override PartName='/xl/workbook.xml' ContentType='%1$ssheet.main+xml'/>
                <Override PartName='/xl/styles.xml' ContentType='%1$sstyles+xml'/></Types>""".formatted(type));
        parts.put(
                "xl/workbook.xml",
                "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets>"
                        + names + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        parts.put("xl/styles.xml", "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='22'/></cellXfs></styleSheet>");
        return NativeFiles.zip(Maps.transformValues(parts, part -> part.getBytes(UTF_8)));
    }

    private static String rows(String sheet) {
        StringBuilder xml = new StringBuilder();
        int number = 0;
        for (String line : sheet.lines().toList()) {
            xml.append("<row r='%d'>".formatted(++number));
            char column = 'A';
            for (String cell : line.split("\\|", -1)) {
                String form = cell.startsWith("@")
                        ? "<c r='%s' s='1'><v>%s</v></c>"
                        : cell.matches("[-\\d.E]+")
                                ? "<c r='%s'><v>%s</v></c>"
                                : "<c r='%s' t='inlineStr'><is><t>%s</t></is></c>";
                xml.append(form.formatted("" + column++ + number, cell.replace("@", "")));
            }
            xml.append("</row>");
        }
        return xml.toString();
    }
}
