package org.pipescore.cli;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.pipescore.InputException;
import org.pipescore.app.Request;
import org.pipescore.document.Document;
import org.pipescore.format.TextFormat;
import org.pipescore.format.html.RunRecord;
import org.pipescore.io.Workspace;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The program's entry point: runs one command, and turns what happens into an exit status. */
@CommandLine.Command(
        name = "pipescore",
        description = "Scores pipe and channel friction formulas against measurements.",
        footer = {
            "",
            "Example:",
            "  pipescore score tec-pvc",
            "  pipescore serve",
            "",
            "Exit status: 0 done, 1 a --check failed, 2 bad usage or input, 3 a fault in pipescore."
        })
public final class Main {
    private static final int CHECK_FAILED = 1;
    private static final int BAD_INPUT = 2;
    private static final int FAULT = 3;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            order = 990,
            description = "Show this help.")
    boolean help;

    @Option(names = "--debug", scope = ScopeType.INHERIT, order = 991, description = "Show a stack trace on failure.")
    boolean debug;

    @Option(names = "--version", versionHelp = true, order = 992, description = "Show the version.")
    boolean version;

    @Option(names = "--completion", order = 993, description = "Print a completion script for bash and zsh.")
    boolean completion;

    Main() {}

    public static void main(String[] arguments) {
        // Libraries format numbers and fold case in the default locale; ours must not depend on the user's.
        Locale.setDefault(Locale.ROOT);
        // Java ignores the desktop's proxy, and will not give one a password, unless it is told to.
        System.getProperties().putIfAbsent("java.net.useSystemProxies", "true");
        System.getProperties().putIfAbsent("jdk.http.auth.tunneling.disabledSchemes", "");

        PrintWriter out = new PrintWriter(new OutputStreamWriter(new StandardOutput(), StandardCharsets.UTF_8));
        PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8));
        System.exit(run(List.of(arguments), new Workspace(Path.of(""), System.in), out, err));
    }

    static int run(List<String> arguments, Workspace workspace, PrintWriter out, PrintWriter err) {
        try (workspace) {
            return execute(arguments, workspace, out, err);
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
            if (arguments.contains("--debug")) {
                failure.printStackTrace(err);
            }
            return explain(failure, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int execute(List<String> arguments, Workspace workspace, PrintWriter out, PrintWriter err) {
        ParseResult parsed = Commands.parse(arguments);
        if (parsed.isVersionHelpRequested()) {
            out.print("pipescore " + RunRecord.VERSION + "\n");
            return 0;
        }
        if (parsed.hasMatchedOption("--completion")) {
            out.print(AutoComplete.bash("pipescore", parsed.commandSpec().commandLine()));
            return 0;
        }
        for (CommandLine line : parsed.asCommandLineList()) {
            if (line.isUsageHelpRequested()) {
                out.print(Commands.help(line));
                return 0;
            }
        }
        Object asked = Commands.request(parsed);
        if (!(asked instanceof Request request)) {
            ((Serve) asked).run(workspace, out, err);
            return 0;
        }
        OutputOptions output = Commands.output(parsed);
        output.validate();
        Document document;
        try (ProgressLine progress = ProgressLine.on(err)) {
            document = request.run(output.session(workspace, progress));
        }
        output.deliver(document, arguments, workspace, out, err);
        if (out.checkError()) {
            throw new InputException("the result could not be written whole. Check that the disk has room.");
        }
        return document.failed() ? CHECK_FAILED : 0;
    }

    private static int explain(Throwable failure, PrintWriter err) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof InputException) {
                // Line breaks stay, since a message may show a layout or point at a place in an expression.
                ("pipescore: " + cause.getMessage())
                        .lines()
                        .forEach(line -> err.print(TextFormat.printable(line) + "\n"));
                return BAD_INPUT;
            }
            if (cause instanceof OutOfMemoryError) {
                long megabytes = Runtime.getRuntime().maxMemory() >> 20;
                String more = "-Xmx" + Math.max(1, 4 * megabytes / 1000) + "g";
                err.print("pipescore: ran out of memory at " + megabytes + " MB. Give it more: set PIPESCORE_OPTS="
                        + more + ", or run java " + more + " -jar pipescore.jar.\n");
                return BAD_INPUT;
            }
        }
        err.print(
                "pipescore: a fault in the program stopped it. Run it again with --debug, and report what that shows.\n");
        return FAULT;
    }
}
