package org.pipescore.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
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
import org.pipescore.io.Outputs;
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

    Session session(Workspace workspace, Progress progress) {
        return new Session(workspace, progress, seed, Optional.ofNullable(table), report != null);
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

    /** Writes these and the command's own files, or none. The page is never narrowed by --table: its plots need their tables. */
    private List<String> writeFiles(Document whole, Document narrowed, List<String> arguments, Workspace workspace) {
        Outputs outputs = workspace.outputs();
        if (report != null) {
            outputs.replace(report, utf8(HtmlReport.render(whole, RunRecord.of(arguments, workspace))));
        }
        List<String> names = exports.stream().distinct().toList();
        names.forEach(name -> outputs.replace(name, export(name, narrowed)));
        outputs.commit();
        return Stream.concat(Stream.ofNullable(report), names.stream()).toList();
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

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
