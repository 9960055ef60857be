package io.eluate.testing;

import static java.nio.charset.StandardCharsets.UTF_16;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Simulated Agilent .D folders, and zip archives. */
public final class NativeFiles {
    public static final String DESCRIPTION = """
            "Sample Name","J-1",""
            "Injection Date","02-Mar-26, 13:00:05",""
            "Inj Volume",5,"µl"
            "Actual Inj Volume",10,"µl"
            "Dilution             ",1,""
            "Number of Signals",2,""
            "Signal 1","DAD1 A, Sig=210,4",""
            "Signal 2","DAD1 B, Sig=254,4",""
            "Number of Columns",5,""
            "Column 1","Retention Time","min"
            "Column 2","Peak Type",""
            "Column 3","  Area  "," [mAU*s] "
            "Column 4","Peak Width","min"
            "Column 5","Name",""
            """;

    /** ChemStation's printed report of the same injection, with a time that is not quite the signal's. */
    public static final String PRINTED = """
            Sample Name: J-1
            =====================================================================
            Acq. Operator   : Admin
            Injection Date  : 2026-03-02 13:00:12
            Signal 1: DAD1 A, Sig=210,4

            RetTime  Type     Area     Name
             [min]          [mAU*s]
            -------|------|----------|----------
              8.140 BB    1501.50000 Glucose
            =====================================================================
                                      *** End of Report ***
            """;

    private NativeFiles() {}

    /** A signal with a peak, and a second signal whose table is empty and whose file is missing. */
    public static Map<String, byte[]> folder(String prefix) {
        var files = new LinkedHashMap<String, byte[]>();
        files.put(prefix + "DAD1A.ch", new AgilentSignal(130).bytes());
        files.put(prefix + "Report00.CSV", DESCRIPTION.getBytes(UTF_16));
        files.put(prefix + "REPORT01.CSV", "8.14,\"BB  \",1500.25,0.2,\"Glucose\"\r\n".getBytes(UTF_16));
        files.put(prefix + "REPORT02.CSV", new byte[0]);
        files.put(prefix + "RUN.LOG", "Method started".getBytes(UTF_16));
        return files;
    }

    public static byte[] zip(Map<String, byte[]> parts) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (var part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
