package org.pipescore.web;

import static org.pipescore.format.JsonFormat.object;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pipescore.InputException;
import org.pipescore.analysis.CommandRunner;
import org.pipescore.app.DataSource;
import org.pipescore.app.Request;
import org.pipescore.app.Session;
import org.pipescore.document.Document;
import org.pipescore.format.JsonFormat;
import org.pipescore.format.XlsxFormat;
import org.pipescore.format.html.HtmlReport;
import org.pipescore.format.html.RunRecord;
import org.pipescore.io.Progress;
import org.pipescore.io.Workspace;
import org.pipescore.text.Wording;
import org.pipescore.text.Words;

/** Runs what the page asks for, and puts the result in the form that it wants. */
final class Answers {
    private static final Wording WORDING = new PageWording();
    private static final long SEED = 1;

    private final Path folder;
    private final Uploads uploads;
    private final CommandRunner runner;

    /** What the result is to be made into. */
    enum Delivery {
        /** The body of a report, with the command. */
        BODY,
        /** The same, with only the formulas that are plotted at first. */
        QUICK,
        /** The same, with no plots and only the tables that a terminal shows. */
        BRIEF,
        /** The document's JSON, in the page's words. */
        DATA,
        REPORT,
        WORKBOOK,
        JSON
    }

    /** An answer, ready to send. */
    record Reply(String type, byte[] bytes) {
        static Reply json(String text) {
            return text("application/json", text);
        }

        static Reply text(String type, String text) {
            return new Reply(type + "; charset=utf-8", text.getBytes(StandardCharsets.UTF_8));
        }
    }

    /** Datasets are found and stored under the folder. */
    Answers(Path folder, Uploads uploads, CommandRunner runner) {
        this.folder = folder;
        this.uploads = uploads;
        this.runner = runner;
    }

    Reply run(PageCommand command, Delivery delivery, Map<String, List<String>> values, Progress progress) {
        Request request = command.fill(values, runner);
        Map<String, Path> files = uploads.files();
        List<String> arguments = command.arguments(values);
        // In a checkout, reproduce would read its analyses and rewrite its output.
        try (Workspace workspace = Workspace.in(command == PageCommand.PAPERS ? uploads.folder() : folder, files)) {
            for (String name : command.readings(values)) {
                if (!files.containsKey(name)
                        && (values.getOrDefault("with", List.of()).contains(name)
                                || !DataSource.named(name).isStored(workspace))) {
                    throw new InputException(Words.quote(name) + " is not open on this page. Open the file again.");
                }
            }
            Document document =
                    request.run(new Session(workspace, progress, SEED, Optional.empty(), delivery == Delivery.REPORT));
            workspace.outputs().commit();
            Document forFiles = document.worded(Wording.COMMAND_LINE);
            return switch (delivery) {
                case BODY, QUICK -> shown(document, arguments, delivery == Delivery.BODY);
                case BRIEF -> shown(document.brief(), arguments, false);
                case DATA -> Reply.json(JsonFormat.render(document.worded(WORDING)));
                case REPORT -> Reply.text("text/html", HtmlReport.render(forFiles, RunRecord.of(arguments, workspace)));
                case WORKBOOK ->
                    new Reply(
                            "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
                            XlsxFormat.render(forFiles));
                case JSON -> Reply.json(JsonFormat.render(forFiles));
            };
        }
    }

    /** Bad input is an ordinary answer: the page shows it at its cell or field. */
    static Reply problem(InputException e) {
        return Reply.json(JsonFormat.compact(object(
                "problem",
                object(
                        "message",
                        e.worded(WORDING).getMessage(),
                        "settings",
                        e.settings(),
                        "file",
                        e.place().file(),
                        "line",
                        e.place().line(),
                        "column",
                        e.place().column()))));
    }

    private static Reply shown(Document document, List<String> arguments, boolean everyFormula) {
        return Reply.json(JsonFormat.compact(object(
                "html",
                HtmlReport.body(document.worded(WORDING), everyFormula),
                "command",
                new RunRecord(RunRecord.VERSION, arguments, List.of()).command())));
    }
}
