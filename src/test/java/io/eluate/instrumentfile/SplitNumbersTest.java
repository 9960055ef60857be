package io.eluate.instrumentfile;

import static io.eluate.instrumentfile.TextFiles.assertRejected;
import static io.eluate.instrumentfile.TextFiles.channel;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SplitNumbersTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Name,RT,Area,Height/A,8.14,1,200/B,10.0,2,400                  | "1,200" at line 2, column 3
            Name,RT,Area,Height/A,8.14,45,300/B,10.0,2400,100              | far above the area
            Name,RT,Area,Height/A,8.14,45,050                              | begins with 0
            Name,RT,Area,Height/A,8.14,45,300,/B,10.0,800,                 | a number under "Height"
            Name,RT,Area,Height,Amount/A,8,14,1200/B,10,0,2400             | "8,14" at line 2, column 2
            Name,RT,Area,Comment/A,8.14,45,300/B,10.0,800,                 | a number under "Comment"
            Name,RT,Area,Comment/A,8,14,1200                               | "8,14"
            Name,RT,Area,Amount/A,8.14,1,200/B,10.0,800                    | a number under "Amount"
            """)
    void aSplitIsRefusedOnEvidence(String table, String cause) {
        assertRejected(table.replace('/', '\n') + "\n", "its comma has split", cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Name,RT,Area,Height/A,8.14,800,120/B,10.0,900,130              | 800
            Name,RT,Area,Height/A,8,1200,100/B,10,2400,200                 | 1200
            Name,RT,Area,Height/A,8.14,12,100/B,10.0,24,190                | 12
            Name,RT,Area,Height/A,8.14,2,200/B,10.0,3.51,340.2             | 2
            Name,RT,Area,Height/A,8.14,120,9500/B,10.0,240,18000           | 120
            Name,RT,Area,Height/A,8.14,800,120/B,10.0,2400,                | 800
            Name,RT,Area,Height/A,8.14,1.0,200                             | 1
            Name,RT,Area,Height,Amount/A,8.14,500,100,15/,2.1,500000,90000, | 500
            Name,RT,Area,Comment/A,8.14,800,101/B,10.0,2400,               | 800
            Name,RT,Area,Comment/A,8.14,1200,2/B,10.0,2400,                | 1200
            Name,RT,Area,Vial/A,8.14,800,007/B,10.0,900,007                | 800
            Name;RT;Area;Height/A;8.14;1;200                               | 1
            """)
    void wholeNumbersSideBySideAreOrdinary(String table, double area) throws Exception {
        assertThat(channel(table.replace('/', '\n') + "\n").peaks().get(0).area())
                .isEqualTo(area);
    }
}
