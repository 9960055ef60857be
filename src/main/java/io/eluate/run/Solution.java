package io.eluate.run;

import java.util.Map;

/** A calibration solution. Its maps are keyed by analyte id, and empty where the run had none. */
public record Solution(int level, Map<String, Double> concentrations, Map<String, StockAssay> stock) {
    /** The spectrophotometric assay of a dye's stock (GOST 34229, 6.3.4). */
    public record StockAssay(double absorbance, double pathCm, double dilution) {}

    public boolean names(String analyte) {
        return concentrations.containsKey(analyte) || stock.containsKey(analyte);
    }
}
