package io.eluate.instrumentfile;

import static io.eluate.instrumentfile.TextFiles.channel;
import static io.eluate.instrumentfile.TextFiles.read;
import static org.assertj.core.api.Assertions.assertThat;

import io.eluate.instrumentfile.InstrumentFile.Header;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What each format says of the injection's volume, dilution, detector and end. All files are simulated. */
class StatedConditionsTest {
    private static final String PEAKS = "Name,RT,Area\nGlucose,8.14,1500\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Injection volume,10\nDilution factor,20\n",
                "Inj. Vol. (mL): 0.01\nDilution: 1:20\n",
                "Sample,J-1,Volume [nL],10000,Dil.,x20\n",
                "Sample,Injection volume (µl),Dilution\nJ-1,10,20\n",
                "\"Объём ввода, мкл\",\"10,0\"\nРазбавление,5/100\n",
                "Inj Volume,0.010,ml\nDilution = 20.000\n"
            })
    void aPlainTablesPreambleIsReadHoweverItIsLaidOut(String preamble) throws Exception {
        Header header = read(preamble + "\n" + PEAKS).header();

        assertThat(List.of(header.injectionUl(), header.dilution())).containsExactly(10.0, 20.0);
    }

    @Test
    void conditionsMayStandInColumnsUnderTheTableOrOnTheirOwnSheet() throws Exception {
        assertThat(read("Name,Area,Inj. Vol.,Status\nA,1,10,Found\nB,2,10,Found\n")
                        .header())
                .isEqualTo(new Header(null, null, null, 10.0, null, false));
        assertThat(read(PEAKS + "\nStatus: aborted\n").header().interrupted()).isTrue();
        InstrumentFile book = InstrumentFiles.read(
                TextFiles.workbook("Detector|RID\nArea unit|mV*s", "Name|Area\nA|1"), FileLimits.DEFAULT);
        assertThat(book.channels().get(0).detector()).isEqualTo("RID");
        assertThat(book.channels().get(0).areaUnit()).isEqualTo("mV*s");
    }

    @ParameterizedTest
    @CsvSource({
        "Finished,false",
        "Завершён,false",
        "OK,false",
        "Ｆｉｎｉｓｈｅｄ,false",
        "n.a.,false",
        "Interrupted,true",
        "Прерван,true",
        "abgebrochen,true",
        "not finished,true",
        "Keskeytetty,true"
    })
    void onlyAStatusKnownToMeanFinishedIsNoInterruption(String status, boolean interrupted) throws Exception {
        assertThat(read("Status," + status + "\n" + PEAKS).header().interrupted())
                .isEqualTo(interrupted);
    }

    @Test
    void whatIsNotReadIsRemarkedOn() throws Exception {
        assertThat(read("Injection volume,full loop\nName,Area,Vial\nA,1,2\n").remarks())
                .containsExactly(
                        "has \"full loop\" for \"Injection volume\" at line 1, which is not read",
                        "these columns are not read: Vial");
    }

    @Test
    void shimadzu() throws Exception {
        String text =
                VendorTextTest.SHIMADZU.replace("Juice, 7\n", "Juice, 7\nDilution Factor\t20\nInjection Volume\t2,5\n");

        assertThat(read(text).header())
                .extracting(Header::injectionUl, Header::dilution)
                .containsExactly(2.5, 20.0);
        assertThat(channel(text).detector()).isEqualTo("Detector B");
        assertThat(channel(text + "[Configuration]\nDetector ID\tDetector B\tAD2\nDetector Name\tRID\tUV\n")
                        .detector())
                .isEqualTo("RID");
    }

    @Test
    void chromeleon() throws Exception {
        String text = VendorTextTest.CHROMELEON.replace(
                "Data Points",
                "Status\tInterrupted\nInjection Volume (µl)\t25,000\nDilution Factor\t2,0000\nDetector\tUV\nData Points");

        assertThat(read(text).header())
                .extracting(Header::injectionUl, Header::dilution, Header::interrupted)
                .containsExactly(25.0, 2.0, true);
        assertThat(channel(text).detector()).isEqualTo("UV");
    }

    @Test
    void chemStationsActualVolumeCounts() throws Exception {
        String text = VendorTextTest.CHEMSTATION.replace(
                "Inj :   1\n", "Inj :   1\n      Inj Volume : 20.000 µl\nDilution              :      5.0000\n");
        String overridden =
                text.replace("µl\n", "µl\nDifferent Inj Volume from Sequence !     Actual Inj Volume : 10 µl\n");

        assertThat(read(text).header())
                .extracting(Header::injectionUl, Header::dilution)
                .containsExactly(20.0, 5.0);
        assertThat(read(overridden).header().injectionUl()).isEqualTo(10);
        assertThat(channel(text).detector()).isEqualTo("DAD1");
    }

    @Test
    void waters() throws Exception {
        InstrumentFile export = read(
                "SampleName\tChannel\tInjection Volume\tDilution\nJ-1\tW2489 ChA\t10.00\t2\n0\t1\n0.1\t2\n0.2\t1\n");

        assertThat(export.header()).isEqualTo(new Header("J-1", null, null, 10.0, 2.0, false));
        assertThat(export.channels().get(0).detector()).isEqualTo("W2489");
    }

    @Test
    void asm() throws Exception {
        InstrumentFile export = read("""
                {"measurement document": {"detection type": "refractive index", "dilution factor setting": 5,
                  "injection volume setting": {"value": 0.02, "unit": "mL"}, "InjectionStatus": "Aborted",
                  "peak list": {"peak": [{"written name": "Glucose", "peak area": {"value": 1}}]}}}
                """);

        assertThat(export.header()).isEqualTo(new Header(null, null, null, 20.0, 5.0, true));
        assertThat(export.channels().get(0).detector()).isEqualTo("refractive index");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "DAD1 B, Sig=305,190|DAD1",
                "FID1A|FID1",
                "Detector A-Ch2|Detector A",
                "2475ChA ex280/em350|2475",
                "PDA 254.0 nm|PDA",
                "Ch1|",
                "CDM-2|CDM-2"
            })
    void aDetectorIsTheSameWhicheverOfItsChannelsIsRead(String signal, String detector) {
        assertThat(Detectors.of(signal)).isEqualTo(detector);
    }
}
