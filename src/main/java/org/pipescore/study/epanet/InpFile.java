package org.pipescore.study.epanet;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pipescore.InputException;
import org.pipescore.dataset.table.DataTable;
import org.pipescore.io.Encodings;
import org.pipescore.io.InputFile;
import org.pipescore.text.Nearest;
import org.pipescore.text.Setting;
import org.pipescore.text.Words;

/** An EPANET input file. Each byte is held as one character, so that a copy keeps them all, in whatever encoding. */
public final class InpFile {
    private static final int LARGEST = 200 << 20;
    private static final double FOOT = 0.3048;
    private static final double USUAL_VISCOSITY = 1.1e-5 * FOOT * FOOT;
    // EPANET takes a larger viscosity as a multiple of its usual one.
    private static final double RELATIVE_ABOVE = 1e-3;
    private static final Pattern LINE = Pattern.compile("[^\\r\\n]*(?:\\r\\n|\\r|\\n|$)");
    private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|[^ \\t\\r\\n]+");
    private static final String BYTE_ORDER_MARK = "\u00ef\u00bb\u00bf";
    private static final List<String> US_FLOWS = List.of("CFS", "GPM", "MGD", "IMGD", "AFD");
    private static final List<String> METRIC_FLOWS = List.of("LPS", "LPM", "MLD", "CMH", "CMD", "CMS", "SI");
    private static final int DIAMETER = 4;
    private static final int ROUGHNESS = 5;
    private static final int MINOR_LOSS = 6;

    /**
     * One row of [PIPES].
     *
     * @param diameter in metres
     * @param roughness as it is written, with its place in the file
     * @param k its minor-loss coefficient
     */
    public record ModelPipe(String id, int line, double diameter, MatchResult roughness, double k) {}

    private record InpRow(int line, List<MatchResult> tokens) {
        String word(int index) {
            return index < tokens.size() ? tokens.get(index).group().toUpperCase(Locale.ROOT) : "";
        }
    }

    private final String name;
    private final String text;
    private final Map<String, List<InpRow>> pipes = new LinkedHashMap<>();
    private HeadlossLaw law = HeadlossLaw.HAZEN_WILLIAMS;
    private boolean metric;
    private double viscosity = 1;

    public InpFile(InputFile file) {
        name = file.name();
        text = new String(file.bytes(LARGEST), StandardCharsets.ISO_8859_1);
        if (text.indexOf(0) >= 0) {
            throw new InputException(
                            "it is not the plain text of an EPANET model. In EPANET, choose File, Export, Network; in an"
                                    + " editor, save it as UTF-8.")
                    .inFile(name);
        }
        String section = "";
        Matcher lines = LINE.matcher(text)
                .region(text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length() : 0, text.length());
        for (int line = 1; lines.find() && !section.startsWith("[END"); line++) {
            int comment = lines.group().indexOf(';');
            var row = new InpRow(
                    line,
                    TOKEN.matcher(text)
                            .region(lines.start(), comment < 0 ? lines.end() : lines.start() + comment)
                            .results()
                            .toList());
            if (row.word(0).startsWith("[")) {
                section = row.word(0);
            } else if (section.startsWith("[PIPES") && !row.tokens().isEmpty()) {
                pipes.computeIfAbsent(id(row), unused -> new ArrayList<>()).add(row);
            } else if (section.startsWith("[OPTIONS")) {
                option(row);
            }
        }
        if (pipes.isEmpty()) {
            throw new InputException("it has no pipes under [PIPES]. Give the .inp file of an EPANET model.")
                    .inFile(name);
        }
    }

    public String name() {
        return name;
    }

    public HeadlossLaw law() {
        return law;
    }

    /** The unit of its column of roughness; empty for C and n. */
    public String unit() {
        return law != HeadlossLaw.DARCY_WEISBACH ? "" : metric ? "mm" : "millifeet";
    }

    /** That unit in SI. */
    double factor() {
        return law != HeadlossLaw.DARCY_WEISBACH ? 1 : metric ? 1e-3 : 1e-3 * FOOT;
    }

    /** In m2/s. */
    double viscosity() {
        return viscosity * (viscosity > RELATIVE_ABOVE ? USUAL_VISCOSITY : metric ? 1 : FOOT * FOOT);
    }

    /** What its Viscosity option would be for a fluid. */
    static double relativeViscosity(double kinematic) {
        return kinematic / USUAL_VISCOSITY;
    }

    ModelPipe pipe(String id) {
        List<InpRow> rows = pipes.get(id);
        if (rows == null) {
            List<String> known = List.copyOf(pipes.keySet());
            throw Setting.PIPES.refusal(name + " has no pipe " + Words.quote(id) + "." + Nearest.hint(id, known)
                    + " Its pipes are " + DataTable.listed(known) + ".");
        }
        InpRow row = rows.get(rows.size() - 1);
        if (rows.size() > 1 || row.tokens().size() <= ROUGHNESS) {
            throw fault(
                    row,
                    "pipe " + Words.quote(id)
                            + (rows.size() > 1
                                    ? " is listed twice. Keep one."
                                    : " has no roughness."
                                            + " A pipe's row is its id, two nodes, length, diameter and roughness."));
        }
        number(row, ROUGHNESS, "roughness");
        // The status may stand in place of the minor loss.
        double k = row.word(MINOR_LOSS).matches("|OPEN.*|CLOSED.*|CV.*") ? 0 : number(row, MINOR_LOSS, "minor loss");
        return new ModelPipe(
                id,
                row.line(),
                number(row, DIAMETER, "diameter") * (metric ? 1e-3 : FOOT / 12),
                row.tokens().get(ROUGHNESS),
                k);
    }

    /** The file's bytes, with these numbers in place of the roughness of these pipes. */
    byte[] with(Map<ModelPipe, String> values) {
        var copy = new StringBuilder(text);
        values.entrySet().stream()
                .sorted(Comparator.comparingInt(entry -> -entry.getKey().line()))
                .forEach(entry -> copy.replace(
                        entry.getKey().roughness().start(),
                        entry.getKey().roughness().end(),
                        entry.getValue()));
        return copy.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    private void option(InpRow row) {
        if (row.tokens().size() < 2) {
            return;
        }
        String value = row.word(1);
        if (row.word(0).startsWith("UNIT")) {
            metric = METRIC_FLOWS.contains(value);
            if (!metric && !US_FLOWS.contains(value)) {
                throw fault(
                        row,
                        Words.quote(value) + " is not a unit of flow that EPANET knows. Write one such as LPS or GPM.");
            }
        } else if (row.word(0).startsWith("HEADL")) {
            law = Stream.of(HeadlossLaw.values())
                    .filter(one -> one.keyword().equals(value))
                    .findFirst()
                    .orElseThrow(() ->
                            fault(row, Words.quote(value) + " is not a law that EPANET knows. Write H-W, D-W or C-M."));
        } else if (row.word(0).startsWith("VISC")) {
            viscosity = number(row, 1, "viscosity");
        }
    }

    private double number(InpRow row, int index, String what) {
        if (!row.word(index).matches("\\+?(\\d+\\.?\\d*|\\.\\d+)(E[-+]?\\d+)?")) {
            throw fault(
                    row,
                    "the " + what + " is " + Words.quote(row.tokens().get(index).group())
                            + ". Write a number, with a decimal point.");
        }
        return Double.parseDouble(row.word(index));
    }

    private static String id(InpRow row) {
        return Encodings.decode(row.tokens().get(0).group().replace("\"", "").getBytes(StandardCharsets.ISO_8859_1));
    }

    private InputException fault(InpRow row, String complaint) {
        return new InputException(complaint).atLine(row.line(), "").inFile(name);
    }
}
