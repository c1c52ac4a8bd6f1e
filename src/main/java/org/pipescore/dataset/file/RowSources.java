package org.pipescore.dataset.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.pipescore.InputException;
import org.pipescore.text.Words;

/** Tells what kind of file a path holds by its first bytes, whatever its name ends in. */
public final class RowSources {
    private static final int SNIFFED_BYTES = 1 << 18;

    private RowSources() {}

    /** Each sheet of a workbook, in order; or a text file's one source. */
    public static List<RowSource> open(Path path, Optional<Charset> encoding, Optional<Character> delimiter) {
        byte[] start;
        try (InputStream in = Files.newInputStream(path)) {
            start = in.readNBytes(SNIFFED_BYTES);
        } catch (IOException e) {
            throw new InputException("cannot be read. Check that it is a file, and its permissions.", e);
        }
        String magic = HexFormat.of().formatHex(start, 0, Math.min(4, start.length));
        if (magic.equals("504b0304")) {
            var archive = new XmlArchive(path);
            return some(archive.has("content.xml") ? OdsBook.sheets(archive) : new XlsxBook(archive).sheets());
        }
        if (magic.equals("d0cf11e0")) {
            return some(XlsBook.sheets(path));
        }
        if (magic.startsWith("1f8b")) {
            throw new InputException(
                    "this file is compressed. Unpack it, or send it through zcat and give - as its name.");
        }
        if (magic.equals("25504446")) {
            throw new InputException("this is a PDF. Copy the readings into a CSV file or a workbook.");
        }
        var text = new TextFile(path, start, encoding);
        Optional<RowSource> markup = delimiter.isPresent() ? Optional.empty() : MarkupSource.of(text);
        return List.of(HeaderRows.of(
                markup.orElseGet(() -> LoggerHeaders.of(new TextSource(text, delimiter), text.firstLines()))));
    }

    /** Rows held in memory, each with its line. */
    public static RowSource of(List<String> headers, List<? extends List<?>> rows, IntUnaryOperator line) {
        return visitor -> {
            Row row = Row.of(0, headers);
            Iterator<? extends List<?>> rest = rows.iterator();
            for (int index = 0; visitor.test(row) && rest.hasNext(); index++) {
                List<?> cells = rest.next();
                row.begin(line.applyAsInt(index));
                if (cells.size() != headers.size()) {
                    throw new InputException("line " + row.line() + " has " + Words.count(cells.size(), "cell")
                            + ", but the header has " + headers.size() + ". Give null for an empty one.");
                }
                for (Object cell : cells) {
                    if (cell instanceof Number number) {
                        row.addStored(
                                number instanceof Float ? Double.parseDouble(number.toString()) : number.doubleValue(),
                                "");
                    } else {
                        row.add(Objects.toString(cell, ""));
                    }
                }
            }
        };
    }

    private static List<RowSource> some(List<RowSource> sheets) {
        if (sheets.isEmpty()) {
            throw new InputException("it has no sheet of cells. Give a workbook or a CSV file.");
        }
        return sheets;
    }
}
