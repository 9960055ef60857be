package io.eluate.simulation;

import java.util.List;
import java.util.Random;

/** The instrument alone: it turns a solution into peaks, and wears. It knows nothing of roles or days. */
final class Chromatograph {
    private static final double RETENTION_SCATTER = 0.001;
    private static final double WIDTH_SCATTER = 0.004;
    private static final double WORN_COLUMN_BROADENING = 2;

    /** What is left of the response after each stage of fading. */
    private static final List<Double> SENSITIVITY = List.of(1.0, 0.94, 0.92, 0.875);

    private final List<CompoundResponse> compounds;
    private final double areaScatter;
    private final Random random;
    private final double gain;
    private int fading;
    private boolean columnWorn;

    /** @param areaScatter the relative standard deviation of an area */
    Chromatograph(List<CompoundResponse> compounds, double areaScatter, Random random) {
        this.compounds = compounds;
        this.areaScatter = areaScatter;
        this.random = random;
        this.gain = 0.8 + 0.4 * random.nextDouble();
    }

    List<PrintedPeak> separate(Mixture solution) {
        return compounds.stream()
                .filter(component -> solution.of(component.compound()) > 0)
                .map(component -> peak(component, solution.of(component.compound())))
                .toList();
    }

    Recorder recorder() {
        return new Recorder(compounds);
    }

    void fade() {
        fading = Math.min(fading + 1, SENSITIVITY.size() - 1);
    }

    boolean isFading() {
        return fading > 0;
    }

    void wearOutColumn() {
        columnWorn = true;
    }

    boolean needsService() {
        return columnWorn || fading == SENSITIVITY.size() - 1;
    }

    void service() {
        fading = 0;
        columnWorn = false;
    }

    private PrintedPeak peak(CompoundResponse component, double concentration) {
        double area = concentration * component.response() * gain * SENSITIVITY.get(fading);
        double width = component.widthHalfMin() * (columnWorn ? WORN_COLUMN_BROADENING : 1);
        return new PrintedPeak(
                component.compound(),
                scattered(component.retentionMin(), RETENTION_SCATTER),
                scattered(area, areaScatter),
                scattered(width, WIDTH_SCATTER),
                component.wavelengthNm());
    }

    /** Cut off at 2.5 σ, so that a check fails through a mishap and never by luck. */
    private double scattered(double value, double relativeSigma) {
        double deviate = Math.max(-2.5, Math.min(2.5, random.nextGaussian()));
        return PrintedNumbers.printed(value * (1 + relativeSigma * deviate));
    }
}
