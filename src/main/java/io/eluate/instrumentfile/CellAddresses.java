package io.eluate.instrumentfile;

import io.eluate.fact.FileProblem;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;

/** The library pads a row up to its last cell, so one address far past Excel's last column, XFD, would fill the heap. */
final class CellAddresses {
    private static final Pattern PAST_THE_LAST_COLUMN = Pattern.compile("\\p{Alpha}{4}");

    private CellAddresses() {}

    static void check(ZipArchive workbook) throws IOException, UnreadableFileException {
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        for (ZipArchiveEntry part : workbook.parts()) {
            if (part.getName().contains("worksheets/") && part.getName().endsWith(".xml")) {
                try (InputStream sheet = workbook.open(part)) {
                    if (hasOnePastTheEnd(factory.createXMLStreamReader(sheet))) {
                        throw new UnreadableFileException(FileProblem.CORRUPT_PART, Sheet.brief(part.getName()));
                    }
                } catch (XMLStreamException e) {
                    // The library meets the same damage, if the sheet is read at all, and names the sheet.
                }
            }
        }
    }

    private static boolean hasOnePastTheEnd(XMLStreamReader sheet) throws XMLStreamException {
        while (sheet.hasNext()) {
            if (sheet.next() == XMLStreamConstants.START_ELEMENT
                    && sheet.getLocalName().equals("c")) {
                String address = sheet.getAttributeValue(null, "r");
                if (address != null && PAST_THE_LAST_COLUMN.matcher(address).find()) {
                    return true;
                }
            }
        }
        return false;
    }
}
