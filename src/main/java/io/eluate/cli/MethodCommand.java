package io.eluate.cli;

import io.eluate.method.catalog.Procedures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "method",
        description = "Drafts and checks a laboratory's own method files.",
        subcommands = {MethodNewCommand.class, MethodCheckCommand.class},
        footerHeading = "%nExamples:%n",
        footer = {"  eluate method new export --id anions", "  eluate method check methods"})
final class MethodCommand {
    @Spec
    private CommandSpec spec;

    @Command(name = "schema", description = "Prints the JSON Schema of method files, which gives an editor completion.")
    void schema() {
        spec.commandLine().getOut().print(Procedures.BUILT_IN.schema());
    }
}
