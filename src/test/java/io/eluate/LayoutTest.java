package io.eluate;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.eluate.fact.Problem;
import io.eluate.method.catalog.Procedures;
import io.eluate.method.file.ProcedureType;
import java.text.Format;
import java.util.List;
import java.util.ResourceBundle;
import org.junit.jupiter.api.Test;

class LayoutTest {
    /** From the top down. A package may use those beside it and those below. */
    private static final List<List<String>> LAYERS = List.of(
            List.of("cli"),
            List.of("drafting"),
            List.of("embedded", "gateway", "simulation"),
            List.of("web", "review", "report", "plot"),
            List.of("pipeline"),
            List.of("store", "offline", "selftest"),
            List.of("settings"),
            List.of("release", "audit"),
            List.of("intake"),
            List.of("instrumentfile"),
            List.of("wording"),
            List.of("line", "performance"),
            List.of("method"),
            List.of("signal"),
            List.of("run", "fact"),
            List.of("metrology"),
            List.of("json"));

    private static final String[] SCIENCE =
            packages(List.of(List.of("line", "performance", "method", "run", "fact", "metrology")));

    private static final String CLOCK = "java\\.time\\..*\\.now\\(.*|java\\.time\\.(Clock|InstantSource)\\..*"
            + "|java\\.lang\\.System\\.(currentTimeMillis|nanoTime)\\(\\)|java\\.util\\.Date\\.<init>\\(\\)";

    private static final JavaClasses ELUATE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("io.eluate");

    @Test
    void everyClassIsInALayer() {
        classes().should().resideInAnyPackage(packages(LAYERS)).check(ELUATE);
    }

    @Test
    void importsPointDown() {
        for (int layer = 1; layer < LAYERS.size(); layer++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(LAYERS.subList(layer, LAYERS.size())))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(LAYERS.subList(layer - 1, layer)))
                    .allowEmptyShould(true)
                    .check(ELUATE);
        }
    }

    @Test
    void packagesSideBySideMakeNoCycle() {
        slices().matching("io.eluate.(*)..").should().beFreeOfCycles().check(ELUATE);
    }

    /** So every page works while the broker is down. */
    @Test
    void inTheConsoleOnlyAFormsRunGoesToTheBroker() {
        noClasses()
                .that()
                .resideInAPackage("io.eluate.web.console..")
                .and()
                .doNotHaveSimpleName("RunSender")
                .should()
                .accessTargetWhere(
                        describe(
                                "the pipeline, but for the name of its topic",
                                (JavaAccess<?> access) -> access.getTarget()
                                        .getFullName()
                                        .matches(
                                                "(io\\.eluate\\.pipeline|org\\.apache\\.kafka)\\.(?!RunSubmitter\\.topic\\().*")))
                .check(ELUATE);
    }

    @Test
    void theScienceKnowsNoFramework() {
        noClasses()
                .that()
                .resideInAnyPackage(SCIENCE)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.apache.kafka..",
                        "kafka..",
                        "org.hibernate..",
                        "java.sql..",
                        "jakarta..",
                        "io.quarkus..",
                        "io.smallrye..",
                        "org.eclipse.microprofile..")
                .allowEmptyShould(true)
                .check(ELUATE);
    }

    @Test
    void theScienceKnowsNoLanguage() {
        noClasses()
                .that()
                .resideInAnyPackage(SCIENCE)
                .should()
                .dependOnClassesThat(resideInAPackage("io.eluate.wording..")
                        .or(assignableTo(ResourceBundle.class))
                        .or(assignableTo(Format.class)))
                .check(ELUATE);
    }

    @Test
    void whatCanRejectARunGivesItsProblemsAsValues() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        packages(List.of(List.of("pipeline", "store", "offline", "intake", "line", "method"))))
                .should()
                .callConstructor(Problem.class, String.class, String.class)
                .check(ELUATE);
    }

    @Test
    void theScienceNeverReadsTheClock() {
        noClasses()
                .that()
                .resideInAnyPackage(SCIENCE)
                .should()
                .accessTargetWhere(describe(
                        "the clock",
                        (JavaAccess<?> access) ->
                                access.getTarget().getFullName().matches(CLOCK)))
                .allowEmptyShould(true)
                .check(ELUATE);
    }

    @Test
    void onlyTheRegistryRefersToAProceduresPackage() {
        List<String> procedures = ELUATE.stream()
                .filter(type -> type.isAssignableTo(ProcedureType.class) && !type.isInterface())
                .map(type -> type.getPackageName() + "..")
                .toList();

        assertThat(procedures).hasSizeGreaterThan(1).doesNotHaveDuplicates();
        for (String procedure : procedures) {
            noClasses()
                    .that()
                    .resideOutsideOfPackage(procedure)
                    .and()
                    .doNotBelongToAnyOf(Procedures.class)
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(procedure)
                    .check(ELUATE);
        }
    }

    private static String[] packages(List<List<String>> layers) {
        return layers.stream()
                .flatMap(List::stream)
                .map(name -> "io.eluate." + name + "..")
                .toArray(String[]::new);
    }
}
