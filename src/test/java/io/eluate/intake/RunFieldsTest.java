package io.eluate.intake;

import static io.eluate.intake.Inputs.SAMPLE;
import static io.eluate.intake.Inputs.fields;
import static io.eluate.intake.Inputs.message;
import static io.eluate.intake.Inputs.rejected;
import static io.eluate.intake.Inputs.runWith;
import static io.eluate.intake.Inputs.sampleWith;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.eluate.run.Peak;
import io.eluate.run.Purpose;
import io.eluate.run.Run;
import java.math.BigDecimal;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RunFieldsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            runId | 'runId':7
            runId | 'runId':'a\\nb'
            instrument | 'instrument':' '
            method | 'method':'gost-1'
            role | 'role':'total-fat'
            acquiredAt | 'acquiredAt':'2026-05-11T10:00:00'
            acquiredAt | 'acquiredAt':'2026-02-30T10:00:00Z'
            acquiredAt | 'acquiredAt':'1969-12-31T10:00:00Z'
            acquiredAt | 'acquiredAt':'2026-06-02T00:00:01Z'
            revision | 'revision':0
            revision | 'revision':1.5
            revision | 'revision':4294967297
            excluded | 'excluded':true
            notes | 'notes':'a\\u0000'
            labels.lot | 'labels':{'lot':5}
            preparation | 'preparation':null
            preparation | 'preparation':[{'aliquotMl':100,'flaskMl':5}]
            preparation | 'preparation':[{'factor':1e10},{'factor':1e10}]
            preparation[0] preparation[1] | 'preparation':[{},{'factor':2,'flaskMl':5}]
            preparation[0].flaskMl | 'preparation':[{'aliquotMl':5}]
            preparation[1].sampleG | 'preparation':[{'factor':90},{'sampleG':9,'totalG':1}]
            peaks | 'peaks':{}
            peaks | 'peaks':[{'name':'glucose','area':1},{'name':'Глюкоза','area':2}]
            peaks[0] | 'peaks':[{'area':1}]
            peaks[0].area peaks[1].area | 'peaks':[{'name':'a','area':-1},{'name':'b','area':1e16}]
            peaks[0].area peaks[1].area | 'peaks':[{'name':'a','area':'1,250.5'},{'name':'b','area':1e-16}]
            peaks[0].retentionMin | 'peaks':[{'name':'glucose','retentionMin':0,'area':1}]
            calibration concentrations | 'role':'calibration','level':9
            concentrations.lactose | 'role':'calibration','calibration':'c','level':1,'concentrations':{'lactose':1}
            concentrations.Глюкоза | 'role':'calibration','calibration':'c','level':1,'concentrations':{'glucose':1,'Глюкоза':2}
            stock | 'role':'calibration','calibration':'c','level':1,'stock':{'glucose':{}}
            spikeOf added external | 'role':'spike','spikeOf':'S1','added':{},'external':'yes'
            material certified.glucose | 'role':'control','certified':{'glucose':0}
            fatG | 'method':'gost-iso-11053','role':'total-fat','chocolateG':2,'fatG':2
            runId method sample peaks[0].area | 'runId':null,'method':null,'sample':[],'peaks':[{'name':'a'}]
            """)
    void namesEveryFieldThatIsWrong(String expected, String members) {
        assertThat(fields(rejected(sampleWith(members)))).containsExactlyInAnyOrder(expected.split(" "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"NaN", "Infinity", "-Infinity", "1e999999999", "1e99999999999", "\"NaN\"", "\"0x10\"", "true"})
    void namesAnAreaThatIsNoUsableNumber(String area) {
        assertThat(fields(rejected(SAMPLE.replace("970", area)))).containsExactly("peaks[0].area");
    }

    @ParameterizedTest
    @ValueSource(strings = {"500.225", "'500.225'", "'500,225'", "' 500,225\u00A0'", "'5,00225E+2'"})
    void readsANumberHoweverItIsSpelled(String area) {
        assertThat(runWith("'peaks':[{'name':'x','area':" + area + "}]")
                        .peaks()
                        .get(0)
                        .area())
                .isEqualTo(500.225);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-05-11T10:00Z",
                "2026-05-11 13:00:00+03",
                "2026-05-11T15:30:00+0530",
                "2026-05-11t06:30:00,0-03:30"
            })
    void readsATimeHoweverItIsSpelled(String time) {
        assertThat(runWith("'acquiredAt':'" + time + "'").acquiredAt().toInstant())
                .isEqualTo("2026-05-11T10:00:00Z");
    }

    @Test
    void nullAndBlankAreAbsent() {
        assertThat(runWith("'revision':null,'excluded':'','operator':' ','labels':{'lot':null},'vial':4"))
                .isEqualTo(runWith(""));
    }

    @Test
    void stepsThatCancelAreUndiluted() {
        Run run = runWith("'preparation':[{'aliquotMl':49,'flaskMl':1},{'factor':49}]"); // 0.9999999999999999 in binary
        assertThat(((Purpose.Sample) run.purpose()).preparation()).hasSize(2);
    }

    @Test
    void resolvesNamesAndDropsPeaksWithNoArea() {
        Run run = runWith(
                "'peaks':[{'name':'glucose','area':0},{'name':' ГЛЮКОЗА','area':5,'widthHalfMin':0},{'name':'x','area':6}]");
        assertThat(run.peaks())
                .extracting(Peak::analyte, Peak::area, Peak::widthHalfMin)
                .containsExactly(tuple("glucose", 5.0, null), tuple(null, 6.0, null));
    }

    @Test
    void aDyeCountsAtItsOwnWavelengthAndE104MayHaveSeveralPeaks() {
        Run run = runWith(
                "'method':'gost-34229','peaks':[{'name':'E102','area':1,'wavelengthNm':700},{'name':'E102','area':2},"
                        + "{'name':'E104','area':3},{'name':'E104','area':4}]");
        assertThat(run.peaks()).extracting(Peak::area).containsExactly(2.0, 3.0, 4.0);
    }

    @Test
    void anAmountIsKeyedByAnalyteAndKeepsNoTraceOfItsSpelling() {
        Run run = runWith("'role':'spike','spikeOf':'S0','added':{'Глюкоза':'20,00'}");
        assertThat(((Purpose.Spike) run.purpose()).added()).isEqualTo(Map.of("glucose", new BigDecimal("20")));
    }

    @Test
    void aRunWithNoDataIsToldOfAllThreeKinds() {
        assertThat(message(rejected(sampleWith("'peaks':null,'signals':[]")))).contains("peaks", "signals", "file");
    }

    @Test
    void anIdIsTheSameHoweverItsLettersAreComposed() {
        assertThat(runWith("'sample':' Ча\u0438\u0306 '").subject().name()).isEqualTo("Чай");
    }
}
