package org.pipescore.formula.typed;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pipescore.InputException;
import org.pipescore.formula.Formula;
import org.pipescore.io.InputFile;
import org.pipescore.text.Words;

/** A text file of definitions, one a line, with comments after {@code #} and its version as {@code format = 1}. */
public final class DefinitionFile {
    private static final String FORMAT = "1";
    private static final Pattern VERSION = Pattern.compile("\\s*format\\s*=\\s*(\\S*)\\s*");
    private static final Pattern COMMENT = Pattern.compile("(?:^|\\s)#");

    private DefinitionFile() {}

    /** Hands over each formula in turn, so that a complaint about one is given its line too. */
    public static void read(InputFile file, Consumer<Formula> reader) {
        List<String> lines = file.text().lines().toList();
        boolean any = false;
        for (int i = 0; i < lines.size(); i++) {
            String line = COMMENT.split(lines.get(i), 2)[0];
            Matcher version = VERSION.matcher(line);
            try {
                if (version.matches()) {
                    requireKnown(version.group(1));
                } else if (!line.isBlank()) {
                    reader.accept(Definition.parse(line));
                    any = true;
                }
            } catch (InputException e) {
                throw e.atLine(i + 1, "").inFile(file.name());
            }
        }
        if (!any) {
            throw new InputException(
                    file.name() + ": has no definition. Write one per line, like mine: f = 0.3 / Re^0.25");
        }
    }

    private static void requireKnown(String version) {
        if (!version.equals(FORMAT)) {
            throw new InputException("this file has format " + Words.quote(version)
                    + ", and this pipescore reads format " + FORMAT + ". Use a newer pipescore.");
        }
    }
}
