package io.eluate.instrumentfile;

import static io.eluate.instrumentfile.TextFiles.assertRejected;
import static io.eluate.instrumentfile.TextFiles.channel;
import static io.eluate.instrumentfile.TextFiles.peaks;
import static io.eluate.instrumentfile.TextFiles.read;
import static org.assertj.core.api.Assertions.assertThat;

import io.eluate.instrumentfile.InstrumentFile.Channel;
import io.eluate.instrumentfile.InstrumentFile.Header;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class VendorTextTest {
    static final String SHIMADZU = """
            [Header]
            Application Name|LabSolutions

            [Sample Information]
            Operator Name|AB
            Acquired|02/08/2023 16:11:10
            Sample Name|Juice, 7

            [Peak Table(Detector B)]
            # of Peaks|2
            Peak#|R.Time|I.Time|F.Time|Area|Height|ID#|Name|Plate #
            1|5.000|4.800|5.300|1200|90|||10000
            2|7.125|7.000|7.400|3400|80|2|2,3-butanediol|0

            [Peak Table(AD2)]
            # of Peaks|0

            [Compound Results(Detector B)]
            # of IDs|2
            ID#|Name|R.Time|Area|Height
            1|Glucose|5.000|1200|90
            3|Sucrose|0.000|0|0

            [LC Chromatogram(Detector B-Ch1)]
            Interval(msec)|500
            # of Points|3
            Intensity Units|mV
            Intensity Multiplier|0.001
            Wavelength(nm)|254nm
            R.Time (min)|Intensity
            0.00000|-0
            0.00833|2000
            0.01667|500

            [LC Status Trace(Pump A Pressure)]
            Interval(msec)|1000
            # of Points|2
            R.Time (min)|Intensity
            0.00000|31.3
            0.01667|31.4
            """.replace('|', '\t');

    static final String CHROMELEON = """
            Channel|UV_VIS_1
            Injection Information:
            Injection|Juice 7
            Injection Date|26.05.2017
            Injection Time|16:52:02
            Chromatogram Data Information:
            Data Points|3
            Signal Info|WVL:280 nm
            Chromatogram Data:
            Time (min)|Step (s)|Value (mAU)
            0,000000|n.a.|-0,500|
            0,016667|1|1.453,250|
            0,033333|1|2,125|
            """.replace('|', '\t');

    static final String CHEMSTATION = """
            Sample Name: Juice 7
            =====================================================================
            Acq. Operator   : A B                            Seq. Line :   1
            Injection Date  : 7/24/2023 9:37:10 PM                 Inj :   1
            =====================================================================
            Signal 1: DAD1 A, Sig=210,4 Ref=off

            RetTime  Type     Area     Amt/Area    Amount   Grp   Name
             [min]          [mAU*s]               [ng/ul]
            -------|------|----------|----------|----------|--|------------------
              2.824 BB S   4.57137e4 1.00000e-2  457.13700    Citric acid
              3.500             -          -          -       Malic acid
            Totals :                              457.13700
            =====================================================================
            Signal 1: DAD1 A, Sig=210,4 Ref=off

            Peak RetTime Type  Width     Area      Height     Area
              #   [min]        [min]   [mAU*s]     [mAU]        %
            ----|-------|----|-------|----------|----------|--------|
               1   2.824 BB S  0.0881 4.57137e4  7718.08594 97.95242

            Instrument 1 7/24/2023 9:49:13 PM                 Page 1 of 2
               2   4.057 MM    0.1068  955.59546  149.11475  2.04758
            Totals :                  4.66693e4  7867.20069
                                      *** End of Report ***
            """;

    static Stream<String> shimadzuAsSaved() {
        return Stream.of(
                SHIMADZU,
                SHIMADZU.replace('\t', ','),
                SHIMADZU.replace('\t', ';')
                        .replaceAll("(?<=\\d)\\.(?=\\d)", ",")
                        .replace("\n", ";;\r\n"),
                "Exported for the juice line\r" + SHIMADZU.replace('\n', '\r').strip(),
                SHIMADZU + "\nInterval(msec)\t1000\n# of Points\t1\nR.Time (min)\tIntensity\n0.00000\t2.9\n");
    }

    @ParameterizedTest
    @MethodSource("shimadzuAsSaved")
    void shimadzusTableAndSignalAreOneChannel(String text) throws Exception {
        Channel channel = channel(text);

        assertThat(channel.name()).isEqualTo("Detector B-Ch1");
        assertThat(channel.wavelengthNm()).isEqualTo(254);
        assertThat(channel.trace().values()).containsExactly(0, 2, 0.5);
        assertThat(peaks(channel)).containsExactly("Glucose 5.0 1200.0", "2,3-butanediol 7.125 3400.0");
        assertThat(channel.peaks())
                .extracting(InstrumentFile.TablePeak::widthBaseMin)
                .containsExactly(0.2, null);
    }

    @Test
    void aFigureThatWouldOverflowIsRefused() {
        assertRejected(SHIMADZU.replace("7.125", "1e308"), "1e308", "line");
    }

    @Test
    void shimadzusCompoundsServeWhereThereIsNoPeakTable() throws Exception {
        InstrumentFile export = read(SHIMADZU.replaceAll("(?s)\\[Peak Table.*(?=\\[Compound)", ""));

        assertThat(export.header()).isEqualTo(new Header("Juice, 7", "02/08/2023 16:11:10", "AB"));
        assertThat(peaks(export.channels().get(0))).containsExactly("Glucose 5.0 1200.0");
    }

    @Test
    void shimadzuCutWithinASectionIsRejected() {
        for (String at : List.of(
                "[Peak Table(Detector B", "2\t7.125", "3400\t8", "[LC Chrom", "Intensity Units", "0.00833", "31.3")) {
            assertRejected(SHIMADZU.substring(0, SHIMADZU.indexOf(at) + at.length()), "cut off", "line");
        }
        assertRejected(SHIMADZU.replace("0.00833\t2000\n", ""), "2 points and declares 3");
        assertRejected(
                "[Header]\n[Configuration]\n# of Channels\t1\t1\n[Peak Table(A)]\n# of Peaks\t0\n",
                "1 of its 2 channels");
        assertRejected(SHIMADZU + SHIMADZU, "each injection");
    }

    @Test
    void chromeleon() throws Exception {
        InstrumentFile export = read(CHROMELEON);

        assertThat(export.header()).isEqualTo(new Header("Juice 7", "26.05.2017 16:52:02", null));
        assertThat(export.channels().get(0).wavelengthNm()).isEqualTo(280);
        assertThat(export.channels().get(0).trace().values()).containsExactly(-0.5, 1453.25, 2.125);
        assertRejected(CHROMELEON.substring(0, CHROMELEON.indexOf("0,033333")), "line 12", "declares 3");
        assertRejected(CHROMELEON.substring(0, CHROMELEON.indexOf("Signal Info")), "cut off");
    }

    @Test
    void chemStationJoinsItsReportsOfOneSignal() throws Exception {
        Channel channel = channel(CHEMSTATION);

        assertThat(read(CHEMSTATION).header()).isEqualTo(new Header("Juice 7", "7/24/2023 9:37:10 PM", "A B"));
        assertThat(peaks(channel)).containsExactly("Citric acid 2.824 45713.7", "null 4.057 955.59546");
        assertThat(channel.peaks())
                .extracting(InstrumentFile.TablePeak::widthHalfMin)
                .containsExactly(0.0881, null);
        assertThat(channel.wavelengthNm()).isEqualTo(210);
        assertThat(channel.areaUnit()).isEqualTo("mAU*s");
        assertThat(channel(CHEMSTATION.replace(' ', '\u00A0'))).isEqualTo(channel);
    }

    @Test
    void chemStationAddsACompoundThatItsLongerTableLacks() throws Exception {
        String report = CHEMSTATION.replace("  2.824 BB S   4.57137e4", "  2.100 BB S   1.20000e3");

        assertThat(peaks(channel(report)))
                .containsExactly("null 2.824 45713.7", "null 4.057 955.59546", "Citric acid 2.1 1200.0");
    }

    @Test
    void aDamagedChemStationReportIsRejected() {
        assertRejected(CHEMSTATION.substring(0, CHEMSTATION.indexOf("Instrument 1")), "cut off at line 20");
        assertRejected(CHEMSTATION.replaceAll(".*4\\.057.*\n", ""), "don't add up");
        assertRejected(CHEMSTATION.replace("Peak RetTime", "Peak RetTim#"), "line 20", "in no table");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"SampleName\"\t\"Channel\"\r\"12\"\t\"410 \"\r",
                "\"SampleName\"\t\"Channel\"\t\"Vial\"\n12\t410\t3\n",
                "\"Vial\"\t3\n\"SampleName\"\t\"12\"\n\"Channel\"\t\"410 \"\n"
            })
    void watersInEitherLayout(String head) throws Exception {
        InstrumentFile export = read(head + "0.5\t1\n1\t2\n1.5\t3\n");

        assertThat(export.format()).isEqualTo("waters");
        assertThat(export.header().sampleName()).isEqualTo("12");
        assertThat(export.channels()).singleElement().satisfies(channel -> {
            assertThat(channel.name()).isEqualTo("410");
            assertThat(channel.wavelengthNm()).isNull();
            assertThat(channel.trace().startMin()).isEqualTo(0.5);
            assertThat(channel.trace().values()).containsExactly(1, 2, 3);
        });
    }
}
