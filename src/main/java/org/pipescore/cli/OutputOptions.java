package org.pipescore.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pipescore.InputException;
import org.pipescore.app.Input;
import org.pipescore.app.Session;
import org.pipescore.document.Document;
import org.pipescore.format.CsvFormat;
import org.pipescore.format.JsonFormat;
import org.pipescore.format.LatexFormat;
import org.pipescore.format.MarkdownFormat;
import org.pipescore.format.TextFormat;
import org.pipescore.format.XlsxFormat;
import org.pipescore.format.html.HtmlReport;
import org.pipescore.format.html.RunRecord;
import org.pipescore.io.AtomicFiles;
import org.pipescore.io.InputFile;
import org.pipescore.io.Progress;
import org.pipescore.io.Workspace;
import org.pipescore.text.Wording;
import org.pipescore.text.Words;

/** How a document is delivered. Every command takes these. */
public record OutputOptions(
        @Input(label = "FORMAT", initial = "text", help = "text (the default), json, csv, markdown or latex.")
        Format format,

        @Input(label = "ID", help = "Give only this table of the result.") @Nullable
        String table,

        @Input(label = "FILE.html", help = "Also write a page with plots, which works offline.") @Nullable
        String report,

        @Input(
                name = "export",
                label = "FILE",
                help = "Also write the tables as .xlsx, .tex, .csv, .md or .json. Repeatable.")
        List<String> exports,

        @Input(label = "N", initial = "1", help = "Seed of any random draws (default: 1).")
        long seed) {
    /** What standard output is written in. */
    public enum Format {
        TEXT,
        JSON,
        CSV,
        MARKDOWN,
        LATEX
    }

    private static final List<String> PAGE_ENDINGS = List.of(".html", ".htm");
    private static final List<String> EXPORT_ENDINGS = List.of(".xlsx", ".tex", ".csv", ".md", ".json");

    Session session(List<String> arguments, Workspace workspace, Progress progress) {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        return new Session(
                workspace,
                progress,
                seed,
                Optional.ofNullable(table),
                report != null,
                document -> deliver(document, arguments, workspace, nowhere, nowhere));
    }

    /** Refuses a file that cannot be written as asked. Cheap, so that it can come before the work. */
    void validate() {
        if (report != null) {
            ending("--report", report, PAGE_ENDINGS);
        }
        exports.forEach(name -> ending("--export", name, EXPORT_ENDINGS));
    }

    void deliver(Document result, List<String> arguments, Workspace workspace, PrintWriter out, PrintWriter err) {
        Document whole = result.worded(Wording.COMMAND_LINE);
        Document document = table == null ? whole : whole.only(table);
        // CSV holds one table, so with several groups it is the one that has them all.
        String text = render(
                format,
                format == Format.CSV ? document.combined().map(document::only).orElse(document) : document);
        List<String> written = writeFiles(whole, document, arguments, workspace);
        err.print(TextFormat.warnings(document));
        err.flush();
        out.print(text);
        out.flush();
        if (!written.isEmpty()) {
            err.print("Wrote " + TextFormat.printable(Words.list(written, written.size())) + ".\n");
        }
    }

    private static String render(Format format, Document document) {
        return switch (format) {
            case TEXT -> TextFormat.render(document);
            case JSON -> JsonFormat.render(document);
            case CSV ->
                document.fullTables().stream()
                        .findFirst()
                        .map(CsvFormat::render)
                        .orElse("");
            case MARKDOWN -> MarkdownFormat.render(document);
            case LATEX -> LatexFormat.render(document);
        };
    }

    /** Writes every file asked for, or none. The page is never narrowed by --table: its plots need their tables. */
    private List<String> writeFiles(Document whole, Document narrowed, List<String> arguments, Workspace workspace) {
        Map<Path, byte[]> files = new LinkedHashMap<>();
        List<String> names = new ArrayList<>();
        if (report != null) {
            files.put(
                    target("--report", report, workspace),
                    utf8(HtmlReport.render(whole, RunRecord.of(arguments, workspace))));
            names.add(report);
        }
        for (String name : exports) {
            if (files.put(target("--export", name, workspace), export(name, narrowed)) == null) {
                names.add(name);
            }
        }
        if (!files.isEmpty()) {
            AtomicFiles.writeAll(files);
        }
        return names;
    }

    private static byte[] export(String name, Document document) {
        return switch (ending("--export", name, EXPORT_ENDINGS)) {
            case ".xlsx" -> XlsxFormat.render(document);
            case ".tex" -> utf8(render(Format.LATEX, document));
            case ".csv" -> utf8(render(Format.CSV, document));
            case ".md" -> utf8(render(Format.MARKDOWN, document));
            default -> utf8(render(Format.JSON, document));
        };
    }

    private static String ending(String option, String name, List<String> endings) {
        return endings.stream()
                .filter(name.toLowerCase(Locale.ROOT)::endsWith)
                .findFirst()
                .orElseThrow(() -> new InputException(
                        option + ": " + Words.quote(name) + " must end in one of " + String.join(", ", endings)
                                + ". Use --report for a page with plots, and --export for tables."));
    }

    private static Path target(String option, String name, Workspace workspace) {
        Path target = workspace.resolve(name);
        for (InputFile input : workspace.inputs()) {
            if (sameFile(target, input.path())) {
                throw new InputException(option + ": " + Words.quote(name)
                        + " is a file that this command read, and would be lost. Choose another name.");
            }
        }
        return target;
    }

    private static boolean sameFile(Path target, Path input) {
        try {
            return Files.exists(target) && Files.isSameFile(target, input);
        } catch (IOException e) {
            throw new InputException(target + ": this may be one of the files that were read. Choose another name.", e);
        }
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
