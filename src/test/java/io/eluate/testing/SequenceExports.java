package io.eluate.testing;

/** Simulated exports of several injections each, in their vendors' layouts. */
public final class SequenceExports {
    public static final String OPENLAB = """
            Sequence name:,Sugars
            Acquired by:,SYSTEM

            Line#,Location,Sample Name,Injection Date,Acq Method Name
            1,A1,Water,2026-03-02 09:00:00+03:00,Sugars.amx
            2,,,2026-03-02 09:20:00+03:00,Flush.amx
            3,A3,J-1,2026-03-02 09:40:00+03:00,Sugars.amx
            4,A4,J-2,2026-03-02 10:00:00+03:00,Sugars.amx

            Line#,Compound,Sample Name,Inj#,RT [min],Area,Peak Height,Amount,Concentration
            3,Glucose,J-1,1,8.141,1500.25,70.5,,
            4,Glucose,J-2,1,8.152,1600.25,75.5,,
            Line#,Compound,Sample Name,Inj#,RT [min],Area,Peak Height,Amount,Concentration
            3,Fructose,J-1,1,9.903,900.75,40.5,,
            """;

    public static final String LABSOLUTIONS = labSolutions("J-1", 10, "1500") + labSolutions("J-2", 11, "1600");

    private SequenceExports() {}

    /** One injection's part of an ASCIIData.txt. */
    public static String labSolutions(String name, int hour, String area) {
        return """
                [Header]
                Application Name\tLabSolutions

                [Sample Information]
                Acquired\t2026-03-02 %d:00
                Sample Name\t%s

                [Peak Table(Detector A)]
                # of Peaks\t1
                Peak#\tR.Time\tArea\tHeight\tName
                1\t8.14\t%s\t100\tGlucose

                """.formatted(hour, name, area);
    }
}
