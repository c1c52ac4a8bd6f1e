package org.pipescore.cli;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.pipescore.InputException;
import org.pipescore.analysis.CommandRunner;
import org.pipescore.app.Form;
import org.pipescore.app.Input;
import org.pipescore.app.Request;
import org.pipescore.document.Document;
import org.pipescore.io.Progress;
import org.pipescore.io.Workspace;
import org.pipescore.text.Wording;
import org.pipescore.text.Words;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Turns a command line into a request. The options of each command are the inputs of its request. */
final class Commands {
    private static final int HELP_WIDTH = 100;

    private Commands() {}

    /** Runs a command line and gives back its document, printing nothing. */
    static Document run(List<String> arguments, Workspace workspace) {
        ParseResult parsed = parse(arguments);
        if (!(request(parsed) instanceof Request request)) {
            throw new InputException("serve gives no result, so it cannot be part of an analysis.");
        }
        Document document = request.run(output(parsed).session(workspace, Progress.NONE));
        workspace.outputs().commit();
        return document.worded(Wording.COMMAND_LINE);
    }

    static ParseResult parse(List<String> arguments) {
        CommandSpec root = CommandSpec.forAnnotatedObject(new Main());
        // Reading every command's inputs would double the start-up of the one that is wanted.
        List<Command> wanted = Command.ALL.stream()
                .filter(command -> arguments.indexOf(command.path().split(" ", -1)[0]) == 0)
                .toList();
        for (Command command : wanted.isEmpty() ? Command.ALL : wanted) {
            List<String> path = List.of(command.path().split(" ", -1));
            CommandSpec parent = path.size() == 1
                    ? root
                    : Objects.requireNonNull(root.subcommands().get(path.get(0)))
                            .getCommandSpec();
            parent.addSubcommand(path.get(path.size() - 1), spec(command));
        }
        try {
            return new CommandLine(root).setExpandAtFiles(false).parseArgs(arguments.toArray(String[]::new));
        } catch (ParameterException e) {
            throw Usage.complaint(e);
        }
    }

    /** A {@link Request}, or {@link Serve}. */
    static Object request(ParseResult parsed) {
        CommandSpec last = last(parsed);
        if (last.userObject() instanceof Command command && command.request().isRecord()) {
            return Form.fill(command.request(), values(last));
        }
        throw new InputException(
                "give a command: " + String.join(", ", last.subcommands().keySet()) + ". " + Usage.seeHelp(last));
    }

    static OutputOptions output(ParseResult parsed) {
        return Form.fill(OutputOptions.class, values(last(parsed)));
    }

    static String help(CommandLine command) {
        command.getCommandSpec()
                .usageMessage()
                .abbreviateSynopsis(true)
                .sortOptions(false)
                .width(HELP_WIDTH);
        return command.setSeparator(" ").getUsageMessage(CommandLine.Help.Ansi.OFF);
    }

    private static CommandSpec last(ParseResult parsed) {
        List<CommandLine> path = parsed.asCommandLineList();
        return path.get(path.size() - 1).getCommandSpec();
    }

    private static Map<String, Object> values(CommandSpec command) {
        Map<String, Object> values = new HashMap<>(Map.of("runner", (CommandRunner) Commands::run));
        for (ArgSpec argument : command.args()) {
            if (argument.userObject() instanceof Form.Field field && argument.getValue() != null) {
                values.put(field.name(), argument.getValue());
            }
        }
        return values;
    }

    private static CommandSpec spec(Command command) {
        CommandSpec spec = CommandSpec.wrapWithoutInspection(command);
        String[] help = command.help().replace("%", "%%").split("\n", 2);
        spec.usageMessage().description(help[0]).footer(("\n" + help[1]).split("\n", -1));
        if (command.request().isRecord()) {
            List<Class<?>> inputs = command.request() == Serve.class
                    ? List.of(Serve.class)
                    : List.of(command.request(), OutputOptions.class);
            inputs.stream()
                    .flatMap(type -> Form.fields(type).stream())
                    .forEach(field -> spec.add(argument(field, spec.args().size())));
        }
        return spec;
    }

    private static ArgSpec argument(Form.Field field, int order) {
        Input input = field.input();
        Class<?> type = field.component().getType();
        boolean many = type == List.class;
        String help = input.help().replace("%", "%%");
        Class<?> typed = many || type == boolean.class ? type : String.class;
        if (input.positional()) {
            return PositionalParamSpec.builder()
                    .userObject(field)
                    .paramLabel(input.label())
                    .description(help)
                    .type(typed)
                    .auxiliaryTypes(String.class)
                    .index(many ? "0..*" : "0")
                    .arity((input.required() ? "1.." : "0..") + (many ? "*" : "1"))
                    .required(input.required())
                    .build();
        }
        OptionSpec.Builder option = OptionSpec.builder(Stream.of(field.name(), input.alias())
                .filter(name -> !name.isEmpty())
                .map(name -> "--" + name)
                .toArray(String[]::new));
        if (type.isEnum()) {
            option.completionCandidates(Stream.of(type.getEnumConstants())
                    .map(constant -> Words.id((Enum<?>) constant))
                    .toList());
        }
        return option.userObject(field)
                .paramLabel(input.label())
                .description(help)
                .type(typed)
                .auxiliaryTypes(many ? String.class : typed)
                .splitRegex(input.split() ? "," : "")
                .required(input.required())
                .order(order)
                .build();
    }
}
