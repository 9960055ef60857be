package io.eluate.instrumentfile;

import static io.eluate.instrumentfile.TextFiles.assertRejected;
import static io.eluate.instrumentfile.TextFiles.channel;
import static io.eluate.instrumentfile.TextFiles.peaks;
import static io.eluate.instrumentfile.TextFiles.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.eluate.instrumentfile.InstrumentFile.Channel;
import io.eluate.instrumentfile.InstrumentFile.Header;
import io.eluate.instrumentfile.InstrumentFile.TablePeak;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlainTablesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,retentionMin,area\nA,5.125,12345\nB,7.5,987",
                "Peak Name,RT (min),Area %,Area\nA,5.125,92.6,\"12,345\"\nB,7.5,7.4,987\nTotal,,100,13332\n",
                "Отчёт, цех 2\n\n№;Время, мин;Компонент;Площадь, мВ*с;;\n1;5,125;A;12 345;;\n;;;;;\n2;7,5;B;987;;\n;;Сумма;13 332\n",
                "Compound\tRet. time [s]\tPeak area\nA\t307.5\t12345\nB\t450\t987\n\nChecked by: AB\n",
                "No.;Peak Name;Retention Time;Area;Area\n;;min;mAU*min;%\n1;A;5,125;12.345;92\nn.a.;C;n.a.;n.a.;n.a.\n2;B;7,500;987;8\n",
                "Name,RT,Area\nA,5.125,12345\nC,6.1,n.d.\nD,,\nB,7.5,987\n"
            })
    void aPeakTableReadsTheSameHoweverItIsTyped(String text) throws Exception {
        assertThat(peaks(channel(text))).containsExactly("A 5.125 12345.0", "B 7.5 987.0");
    }

    @Test
    void onlyAWidthThatSaysWhereItIsMeasuredIsUsed() throws Exception {
        InstrumentFile export = read("""
                Sample name: Juice 7
                Operator,AB
                RT,Area (mAU*s),Height,Width,Width (50%),Base width (s),Start,End
                5,100,n.a.,9,0.1,12,4.8,5.3
                """);

        assertThat(export.header()).isEqualTo(new Header("Juice 7", null, "AB"));
        assertThat(export.channels().get(0).areaUnit()).isEqualTo("mAU*s");
        assertThat(export.channels().get(0).peaks())
                .containsExactly(new TablePeak(null, 5.0, 100, null, 0.1, 0.2, null, null, 4.8, 5.3));
    }

    @Test
    void eachWavelengthIsAChannel() throws Exception {
        assertThat(read("Name,Area,Wavelength (nm)\nA,1,430\nB,2,520\nC,3,430\n")
                        .channels())
                .extracting(Channel::wavelengthNm, channel -> channel.peaks().size())
                .containsExactly(tuple(430.0, 2), tuple(520.0, 1));
    }

    @Test
    void aDashOrAZeroIsNoAreaBesideTheSignsOfAPeak() {
        assertRejected("Name,RT,Area\nA,5.1,-\nB,7.5,987\n", "no area", "line 2");
        assertRejected("Name,RT,Area,Height\nA,5.1,0,55\nB,7.5,987,40\n", "no area", "line 2");
        assertRejected("Name,Area,Height\nA,0,55\n", "no area");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Name,RT,Area,Height\nA,5.1,0,0\nB,7.5,9.875,40\n",
                "Name,RT,Area,Height\nA,5.1,0.000,0.003\nB,7.5,9.875,40\n",
                "Name,RT,Area\nA,-,-\nB,7.5,9.875\n",
                "Name,Area\nA,-\nB,9.875\n",
                "RetTime,Area,Amt/Area,Amount,Name\n5.1,-,-,-,A\n7.5,9.875,0.2,1.975,B\n"
            })
    void aCompoundThatWasSoughtOrASpeckHasNoArea(String text) throws Exception {
        assertThat(channel(text).peaks())
                .filteredOn(peak -> peak.area() > 0)
                .extracting(TablePeak::name)
                .containsExactly("B");
    }

    @Test
    void aDoubtfulPeakTableIsRejected() {
        assertRejected("Name,RT,Area\nA,5.1,\n", "no area", "line 2, column 3");
        assertRejected("Name,RT,Area\nA,5.1,n.a.\n", "no area");
        assertRejected("Name,Area\nA,\nB,2\n", "no area");
        assertRejected("Name,RT,Area\nA,5,1,123\n", "line 2", "decimal comma");
        assertRejected("Name;Area\nA;12,345\n", "ambiguous");
        assertRejected("RT,Height\n1,5\n2,6\n", "no column headed Area");
        assertRejected("RT,Counts\n1.2,5\n1.4,6\n7.9,2\n", "too few for a signal");
        assertRejected("Sample,Name,Area\n1,A,5\n2,A,6\n", "second sample", "line 3");
        assertRejected("Name,RT,Area\nA,5.1,100\nGluc", "cut off in line 3");
        assertRejected("Name,RT,Area\nA,5.1,100\nB,7.", "cut off in line 3");
        assertRejected("Dear colleague,\nsee you.\n", "no format");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1,5\n1.5,6.5\n2,7",
                "A title 2024\nStart of data\n1,5\n1.5,6.5\n2,7\nEnd of data",
                ",signal\n1,5\n1.5,6.5\n2,7\n",
                "time,\n1,5\n1.5,6.5\n2,7\n",
                ",time,signal\n0,1,5\n1,1.5,6.5\n2,2,7\n",
                "Time,10:15:00\nSample,7\nTime (s),Value\n60,5\n90,6.5\n120,7\n",
                "Время, с;Сигнал, мВ\n60;5;\n\n90;6,5;\n120;7;\n",
                "Time\tUV\ns\tmAU\n60\t5\n90\t6.5\n120\t7\n",
                "  1.0   5\n  1.5   6.5\n  2.0   7\n",
                "uv,time\n5,1\n6.5,1.5\n7,2\n",
                "time_min,uv\n0.5,n.a.\n1,5\n1.5,6.5\n2,7\n"
            })
    void aSignalReadsTheSameHoweverItIsSaved(String text) throws Exception {
        var trace = channel(text).trace();

        assertThat(trace.values()).containsExactly(5, 6.5, 7);
        assertThat(List.of(trace.startMin(), trace.stepMin())).containsExactly(1.0, 0.5);
    }

    @Test
    void eachColumnIsAChannel() throws Exception {
        assertThat(read("Time,430 nm (mAU),520,Time (s),RI\n0,1,2,0,3\n1,1,2,30,3\n2,1,2,,\n")
                        .channels())
                .extracting(
                        Channel::name,
                        Channel::wavelengthNm,
                        it -> it.trace().unit(),
                        it -> it.trace().stepMin())
                .containsExactly(
                        tuple("430 nm", 430.0, "mAU", 1.0),
                        tuple("520", 520.0, null, 1.0),
                        tuple("RI", null, null, 0.5));
    }

    @Test
    void aDoubtfulSignalIsRejected() {
        assertRejected("t,y\n0,1\n1,\n2,3\n", "line 3, column 2");
        assertRejected("t,y\n0,1\n1,x2\n2,3\n", "\"x2\"", "line 3");
        assertRejected("0,x2\n1,2\n2,3\n", "\"x2\"", "line 1");
        assertRejected("t,y\n0,1\n2,2\n1,3\n", "line 4", "goes back");
        assertRejected("t,y\n0,1\n1,2\n2", "cut off");
        assertRejected("0,1.10\n1,2.21\n2,3.32\n3,4.43\n4,5.54\n5,6.6", "cut off in line 6");
        assertRejected("0,1,5,2\n0,2,5,3\n", "ambiguous");
        assertRejected("t,y\n0,1\n900,2\n1800,3\n", "no unit");
        assertRejected("Time (ml),y\n0,1\n1,2\n", "neither minutes nor seconds");
        assertThatThrownBy(() -> InstrumentFiles.read("0,1\n1,2\n2,3\n".getBytes(UTF_8), new FileLimits(99, 99, 2)))
                .hasMessageContaining("3 points; the limit is 2");
    }

    @Test
    void aTableKeepsItsWavelengthBesideASignalAtAnother() throws Exception {
        byte[] book = TextFiles.workbook("Name|RT|Area|Wavelength\nA|5.1|12|430", "Time|UV 520 nm\n0|1\n1|2");

        assertThat(InstrumentFiles.read(book, FileLimits.DEFAULT).channels())
                .extracting(InstrumentFile.Channel::wavelengthNm)
                .containsExactly(430.0, 520.0);
    }

    @Test
    void aWorkbooksTableAndSignalAreOneChannel() throws Exception {
        byte[] book = TextFiles.workbook("Notes", "Title\n\n|Name|RT|Area\n|A|5.125|12.345", "Time|UV\n0|1\n1|2");

        assertThat(InstrumentFiles.read(book, FileLimits.DEFAULT).channels())
                .singleElement()
                .satisfies(channel -> {
                    assertThat(peaks(channel)).containsExactly("A 5.125 12.345");
                    assertThat(channel.trace().values()).containsExactly(1, 2);
                });
    }
}
