package io.eluate.simulation;

import io.eluate.simulation.JuiceAssay.Product;
import io.eluate.simulation.PlannedRun.Stock;
import io.eluate.simulation.Step.ByMass;
import io.eluate.simulation.Step.ByVolume;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** The four juice methods. Levels and retention follow the standards; responses, widths and products are made up. */
final class JuiceAssays {
    static final List<JuiceAssay> ALL = List.of(sugars(), anions(), dyes(), carotenoids());

    private JuiceAssays() {}

    private static JuiceAssay sugars() {
        List<CompoundResponse> compounds = List.of(
                new CompoundResponse("sucrose", 7.04, 0.4, 810),
                new CompoundResponse("glucose", 8.14, 0.4, 790),
                new CompoundResponse("fructose", 9.83, 0.45, 770),
                new CompoundResponse("sorbitol", 14.75, 0.6, 740));
        Step juice = new ByVolume(5, 100);
        List<Product> products = List.of(
                new Product(
                        "Orange juice", juice, "glucose", Map.of("sucrose", 36.0, "glucose", 25.0, "fructose", 27.0)),
                new Product(
                        "Pear juice",
                        juice,
                        "fructose",
                        Map.of("sucrose", 14.0, "glucose", 20.0, "fructose", 62.0, "sorbitol", 18.0)),
                new Product(
                        "Orange concentrate",
                        new ByMass(0.5, 50),
                        "sucrose",
                        Map.of("sucrose", 230.0, "glucose", 140.0, "fructose", 150.0)));
        return new JuiceAssay(
                "gost-r-53766",
                "hplc",
                Duration.ofMinutes(20),
                compounds,
                alike(compounds, 16, 0.5, 1, 4),
                1,
                List.of(4, 1),
                null,
                products);
    }

    private static JuiceAssay anions() {
        List<CompoundResponse> compounds = List.of(
                new CompoundResponse("chloride", 13.8, 0.3, 310),
                new CompoundResponse("nitrate", 22.7, 0.35, 170),
                new CompoundResponse("sulfate", 25.7, 0.35, 230),
                new CompoundResponse("phosphate", 32.0, 0.4, 110),
                new CompoundResponse("citrate", 35.5, 0.5, 9));
        List<Mixture> levels =
                List.of(anions(40, 30, 50), anions(12.5, 12.5, 25), anions(2.5, 2.5, 5), anions(0.5, 0.5, 1));
        Step juice = new ByVolume(10, 100);
        List<Product> products = List.of(
                new Product(
                        "Orange juice",
                        juice,
                        "chloride",
                        anions(55, 8, 110).plus("phosphate", 260).plus("citrate", 8000)),
                new Product(
                        "Apple juice",
                        juice,
                        "phosphate",
                        Map.of("chloride", 18.0, "sulfate", 45.0, "phosphate", 170.0)),
                new Product(
                        "Carrot juice",
                        new ByVolume(4, 100),
                        "nitrate",
                        anions(380, 160, 140).plus("phosphate", 500)));
        return new JuiceAssay(
                "gost-r-55339", "ic", Duration.ofMinutes(42), compounds, levels, 1, List.of(2, 3), null, products);
    }

    private static Mixture anions(double chloride, double nitrate, double phosphateAndSulfate) {
        return new Mixture(Map.of(
                "chloride",
                chloride,
                "nitrate",
                nitrate,
                "phosphate",
                phosphateAndSulfate,
                "sulfate",
                phosphateAndSulfate));
    }

    private static JuiceAssay dyes() {
        List<CompoundResponse> compounds = List.of(
                new CompoundResponse("E102", 12.69, 0.10, 540, 420),
                new CompoundResponse("E104", 18.36, 0.12, 380, 420),
                new CompoundResponse("E104", 21.35, 0.12, 95, 420),
                new CompoundResponse("E122", 27.55, 0.11, 460, 510),
                new CompoundResponse("E133", 30.22, 0.11, 1350, 620));
        // The absorbances of stocks of 100 mg/L, by table 3 of GOST 34229.
        Map<String, Stock> stock = Map.of(
                "E102", new Stock(0.4547, 1, 10),
                "E104", new Stock(0.4717, 1, 10),
                "E122", new Stock(0.2886, 1, 10),
                "E133", new Stock(0.1413, 1, 100));
        Step drink = new ByVolume(10, 100);
        List<Product> products = List.of(
                new Product("Lemon drink", drink, "E102", Map.of("E102", 42.0, "E104", 12.0)),
                new Product("Berry drink", drink, "E122", Map.of("E122", 35.0, "E133", 8.0)),
                new Product("Lime concentrate", new ByMass(0.5, 25), "E102", Map.of("E102", 210.0, "E133", 60.0)));
        return new JuiceAssay(
                "gost-34229",
                "hplc",
                Duration.ofMinutes(42),
                compounds,
                alike(compounds, 0.5, 1, 2.5, 5, 10),
                2,
                List.of(4, 5),
                stock,
                products);
    }

    private static JuiceAssay carotenoids() {
        List<CompoundResponse> compounds = List.of(
                new CompoundResponse("lutein", 4.6, 0.12, 150),
                new CompoundResponse("lycopene", 13.0, 0.24, 125),
                new CompoundResponse("beta-carotene", 13.8, 0.25, 165));
        Step juice = new ByVolume(25, 50);
        List<Product> products = List.of(
                new Product("Multifruit juice", juice, "beta-carotene", Map.of("beta-carotene", 16.0, "lutein", 12.0)),
                new Product("Tomato juice", juice, "lycopene", Map.of("lycopene", 32.0, "beta-carotene", 4.0)),
                new Product("Carrot nectar", juice, "beta-carotene", Map.of("beta-carotene", 30.0, "lutein", 4.5)));
        return new JuiceAssay(
                "gost-33277",
                "hplc",
                Duration.ofMinutes(18),
                compounds,
                alike(compounds, 20.2, 10.1, 5, 2.5, 1),
                2,
                List.of(1, 4),
                null,
                products);
    }

    /** Levels that hold every compound at one concentration. */
    private static List<Mixture> alike(List<CompoundResponse> compounds, double... concentrations) {
        return DoubleStream.of(concentrations)
                .mapToObj(each -> new Mixture(compounds.stream()
                        .map(CompoundResponse::compound)
                        .distinct()
                        .collect(Collectors.toMap(compound -> compound, compound -> each))))
                .toList();
    }
}
