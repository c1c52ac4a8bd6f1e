package org.pipescore.dataset.file;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.pipescore.InputException;
import org.pipescore.io.Encodings;
import org.pipescore.text.Setting;

/** A text file, with its encoding found. */
final class TextFile {
    static final int LONGEST_LINE = 1 << 20;

    private final Path path;
    private final Charset charset;
    private final boolean codePageAssumed;
    private final List<String> firstLines;

    interface TextTask {
        void on(BufferedReader text) throws IOException;
    }

    /** Takes one line, and says whether to go on. */
    interface LineVisitor {
        boolean visit(int number, String line);
    }

    TextFile(Path path, byte[] start, Optional<Charset> encoding) {
        this.path = path;
        charset = Encodings.marked(start).or(() -> encoding).orElseGet(() -> Encodings.unmarked(start));
        codePageAssumed = charset.equals(Encodings.WINDOWS) && encoding.isEmpty();
        String text = new String(start, charset).replace("\ufeff", "");
        if (text.indexOf('\0') >= 0) {
            throw new InputException("this is not a text file or a workbook. Save the readings as CSV or xlsx.");
        }
        firstLines = text.lines().toList();
        if (firstLines.stream()
                .anyMatch(line -> line.length() >= start.length - 4 && line.length() > LONGEST_LINE / 8)) {
            throw new InputException("its first line is too long for a table. Give a file with one reading per line.");
        }
    }

    List<String> firstLines() {
        return firstLines;
    }

    RowSource.Traits traits(RowSource.Shape shape, boolean decimalComma) {
        return new RowSource.Traits(
                shape,
                decimalComma,
                codePageAssumed,
                "",
                false,
                () -> codePageAssumed ? List.of("windows-1252 (see " + Setting.ENCODING + ")") : List.of());
    }

    void read(TextTask task) {
        try (BufferedReader text = new BufferedReader(new InputStreamReader(Files.newInputStream(path), charset))) {
            text.mark(1);
            if (text.read() != '\ufeff') {
                text.reset();
            }
            task.on(text);
        } catch (IOException | UncheckedIOException e) {
            throw new InputException("it cannot be read to its end. Check the file and its permissions.", e);
        }
    }

    /** Returns whether the visitor took them all. */
    boolean eachLine(LineVisitor visitor) {
        boolean[] going = {true};
        read(text -> {
            var line = new StringBuilder();
            int number = 0;
            int last = 0;
            for (int next = text.read(); going[0] && (next >= 0 || !line.isEmpty()); last = next, next = text.read()) {
                if (next < 0 || next == '\r' || (next == '\n' && last != '\r')) {
                    going[0] = visitor.visit(++number, line.toString());
                    line.setLength(0);
                } else if (next != '\n' && line.append((char) next).length() > LONGEST_LINE) {
                    throw new InputException("line " + (number + 1)
                            + " is too long for a table. Give a file with one reading per line.");
                }
            }
        });
        return going[0];
    }
}
