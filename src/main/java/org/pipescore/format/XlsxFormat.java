package org.pipescore.format;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.pipescore.InputException;
import org.pipescore.document.Column;
import org.pipescore.document.Document;
import org.pipescore.document.ResultTable;
import org.pipescore.text.Setting;
import org.pipescore.text.Words;

/**
 * A document as a workbook: a sheet for each table, then one with the verdict, warnings and facts. Numbers keep every
 * digit, and text is stored as text, never as a formula.
 */
public final class XlsxFormat {
    private static final int LONGEST_NAME = 31;
    private static final int LONGEST_TEXT = 32_000;
    private static final int WIDEST_COLUMN = 60;
    private static final String SHADE = "FDE7C2";
    private static final LocalDateTime NO_DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

    private XlsxFormat() {}

    public static byte[] render(Document document) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Set<String> names = new HashSet<>();
        try {
            try (Workbook book = new Workbook(bytes, "pipescore", null)) {
                for (ResultTable table : Stream.concat(document.fullTables().stream(), Stream.of(about(document)))
                        .toList()) {
                    if (table.rows().size() >= Worksheet.MAX_ROWS
                            || 2 * table.columns().size() > Worksheet.MAX_COLS) {
                        throw new InputException("the table " + Words.quote(table.id())
                                + " is too large for a spreadsheet. Export it as CSV, with "
                                + Setting.TABLE.with(table.id())
                                + ".");
                    }
                    write(book.newWorksheet(sheetName(table.id(), names)), table.flat());
                }
            }
            return undated(bytes.toByteArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ResultTable about(Document document) {
        var about = ResultTable.builder("about", "", Column.text("item", "Item"), Column.text("text", "Text"))
                .row("Title", document.title());
        if (!document.verdict().isEmpty()) {
            about.row("Verdict", document.verdict());
        }
        document.answer().forEach(line -> about.row(line.label(), line.text()));
        document.warnings().forEach(warning -> about.row("Warning (" + warning.code() + ")", warning.message()));
        document.facts().forEach(fact -> about.row(fact.label(), fact.text()));
        document.fullTables()
                .forEach(table -> about.row("Table " + table.id(), (table.title() + ". " + table.note()).strip()));
        return about.build();
    }

    /** A name that a spreadsheet accepts, and that no other sheet has in any case of letters. */
    private static String sheetName(String id, Set<String> taken) {
        String plain = id.isEmpty() ? "table" : id.replaceAll("[^A-Za-z0-9_. -]", "-");
        for (int copy = 1; ; copy++) {
            String suffix = copy == 1 ? "" : "~" + copy;
            String name = plain.substring(0, Math.min(plain.length(), LONGEST_NAME - suffix.length())) + suffix;
            if (taken.add(name.toLowerCase(Locale.ROOT))) {
                return name;
            }
        }
    }

    private static void write(Worksheet sheet, ResultTable table) {
        IntStream.range(0, table.columns().size()).forEach(place -> writeColumn(sheet, table, place));
        sheet.freezePane(0, 1);
    }

    private static void writeColumn(Worksheet sheet, ResultTable table, int place) {
        Column column = table.columns().get(place);
        sheet.value(0, place, text(column.heading()));
        sheet.style(0, place)
                .bold()
                .horizontalAlignment(column.numeric() ? "right" : "left")
                .set();
        int width = column.heading().length();
        for (int r = 0; r < table.rows().size(); r++) {
            Object cell = table.rows().get(r).get(place);
            if (cell instanceof Number number) {
                sheet.value(r + 1, place, number);
            } else if (cell instanceof Boolean flag) {
                sheet.value(r + 1, place, flag);
            } else if (cell != null) {
                sheet.value(r + 1, place, text(column.show(cell)));
            }
            width = Math.max(width, column.show(cell).length());
            if (column.style() == Column.Style.DECIMALS) {
                sheet.style(r + 1, place)
                        .format(column.digits() == 0 ? "0" : "0." + "0".repeat(column.digits()))
                        .set();
            }
            if (table.marks().contains(new ResultTable.Position(r, place))) {
                sheet.style(r + 1, place).fillColor(SHADE).set();
            }
        }
        sheet.width(place, Math.min(WIDEST_COLUMN, width + 3));
    }

    private static String text(String text) {
        return TextFormat.printable(text, LONGEST_TEXT);
    }

    /** The library stamps the time on a workbook; without it, the same input gives the same bytes. */
    private static byte[] undated(byte[] workbook) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        // The JDK's ZipInputStream cannot read the kind of zip that the library writes.
        try (ZipFile zip = ZipFile.builder()
                        .setSeekableByteChannel(new SeekableInMemoryByteChannel(workbook))
                        .get();
                var out = new ZipOutputStream(bytes)) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                ZipEntry copy = new ZipEntry(entry.getName());
                copy.setTimeLocal(NO_DATE);
                out.putNextEntry(copy);
                try (InputStream in = zip.getInputStream(entry)) {
                    if (entry.getName().equals("docProps/core.xml")) {
                        out.write(new String(in.readAllBytes(), StandardCharsets.UTF_8)
                                .replaceAll("<dcterms:created.*?</dcterms:created>", "")
                                .getBytes(StandardCharsets.UTF_8));
                    } else {
                        in.transferTo(out);
                    }
                }
            }
        }
        return bytes.toByteArray();
    }
}
