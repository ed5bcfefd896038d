package com.sh32sim.cli;

import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Describes commands to picocli in code. Its annotations are read by reflection, which would slow every start. */
public final class Specs {
    private Specs() {}

    public static CommandSpec command(Object action, String name, String description, OptionSpec... options) {
        CommandSpec command = CommandSpec.wrapWithoutInspection(action).name(name);
        command.usageMessage().description(description).sortOptions(false).sortSynopsis(false);
        for (OptionSpec option : options) {
            command.addOption(option);
        }
        return command.addOption(
                flag("Show this help.", "-h", "--help").usageHelp(true).build());
    }

    public static boolean isGiven(CommandSpec command, String option) {
        return !command.findOption(option).originalStringValues().isEmpty();
    }

    public static OptionSpec.Builder option(String name, String label, Class<?> type, String description) {
        return OptionSpec.builder(name).paramLabel(label).type(type).description(description);
    }

    public static OptionSpec.Builder flag(String description, String... names) {
        return OptionSpec.builder(names).type(boolean.class).initialValue(false).description(description);
    }
}
