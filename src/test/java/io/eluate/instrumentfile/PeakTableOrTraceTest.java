package io.eluate.instrumentfile;

import static io.eluate.instrumentfile.TextFiles.assertRejected;
import static io.eluate.instrumentfile.TextFiles.channel;
import static io.eluate.instrumentfile.TextFiles.peaks;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A table of peaks is read with all of its peaks, or refused. All files are simulated. */
class PeakTableOrTraceTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "1,8.14,\"BB  \",0.2,1500,110,60\n2,9.9,\"MM R\",0.3,1000,50,40\n",
                "1,8.14,\"BB  \",0.2,1500,60,\"?\"\n2,9.9,\"VB  \",0.3,1000,40,\"\"\n3,12,\"\",0,0,0,\"\"\n",
                "8.14,\"BB  \",1500,0.001,1.5,\"\",\"\"\n9.9,\"VB  \",1000,0.001,1,\"\",\"\"\n",
                "\tReten. Time [min]\tArea [mV.s]\tHeight [mV]\tArea [%]\n1\t8.140\t1500.000\t110.0\t60.0\n2\t9.900\t1000.000\t50.0\t40.0\n\tTotal\t2500.000\t160.0\t100.0\n"
            })
    void chemStationsCsvAndClaritysTableAreTablesOfPeaks(String text) throws Exception {
        assertThat(channel(text).trace()).isNull();
        assertThat(peaks(channel(text))).startsWith("null 8.14 1500.0", "null 9.9 1000.0");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "8.14,1500\n9.9,1650\n",
                "5,100\n7,200\n9,300\n",
                "8.1,100\n8.9,200\n9.4,300\n",
                "1,8.14,1500\n2,9.9,1650\n3,12.5,300\n",
                "Nr,Zeit,Fläche\n1,8.0,1500\n2,8.5,1650\n3,9.0,300\n",
                "RT,Area_mAU_s\n8.0,1500\n8.5,1650\n9.0,300\n",
                "RT,Response,Analyt\n8.0,1500,Glucose\n8.5,1650,Fructose\n9.0,300,Sorbit\n"
            })
    void aTableOfPeaksInAnotherLayoutIsNoTrace(String text) {
        assertRejected(text, "table of peaks", "Area");
    }

    @Test
    void norIsALongOne() {
        var random = new Random(1);
        assertRejected(
                random.doubles(200, 1, 40)
                        .sorted()
                        .mapToObj(time -> time + ",100\n")
                        .collect(Collectors.joining()),
                "table of peaks");
    }

    @Test
    void chemStationsDescriptionOfAReportSaysWhereThePeaksAre() {
        assertRejected(
                "\"Sample Name\",\"J-1\",\"\"\n\"Number of Signals\",1,\"\"\n\"Number of Columns\",7,\"\"\n",
                "REPORT01.CSV");
    }

    @Test
    void noRowOfAPeakIsPassedOver() throws Exception {
        assertThat(peaks(channel("Name,RT,Area,Type\nGlucose,8.14,1500,Sum\nSum,,1500,\n")))
                .containsExactly("Glucose 8.14 1500.0");
        assertThat(peaks(channel("Name,Compound,Area\nJ-1,Glucose,1500\n"))).containsExactly("Glucose null 1500.0");
        assertRejected("Name,RT,Area,Amount\nGlucose,,,1.5\n", "no area", "line 2");
        assertRejected("Name,RT,Area,Amount\nGlucose,8.14,0,1.5\n", "no area", "line 2");
        assertRejected("Name,RT,Area,Height\nGlucose,8.14,-,110\n", "no area", "line 2");
        assertRejected("Name,RT,Area\nGlucose,#N/A,#N/A\n", "#N/A", "line 2");
        assertRejected("Name,RT,Area\nGlucose,#REF!,\n", "#REF!", "line 2");
        assertRejected("Name,Area\n#REF!,1500\n", "#REF!", "line 2");
        assertRejected("Name,RT,Area\nGlucose,8.14,<LOQ\n", "<LOQ", "line 2");
    }

    @Test
    void aCompoundThatShimadzusPeakTableLacksIsStillAPeak() throws Exception {
        assertThat(peaks(channel(VendorTextTest.SHIMADZU.replace("Sucrose\t0.000\t0\t0", "Sucrose\t9.000\t700\t40"))))
                .endsWith("Sucrose 9.0 700.0");
    }
}
