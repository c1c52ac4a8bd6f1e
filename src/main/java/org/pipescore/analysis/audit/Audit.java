package org.pipescore.analysis.audit;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pipescore.InputException;
import org.pipescore.analysis.file.Located;
import org.pipescore.analysis.file.Printed;
import org.pipescore.analysis.frame.Cell;
import org.pipescore.analysis.frame.Frame;
import org.pipescore.analysis.frame.FrameColumn;
import org.pipescore.analysis.frame.RowIndex;
import org.pipescore.text.Words;

/** Gives every cell of a printed table its verdict. */
public final class Audit {
    private final Printed printed;
    private final Frame computed;
    private final RoundingEffect sensitivity;
    private final Map<List<Object>, Located<Printed.Discrepancy>> explanations = new LinkedHashMap<>();

    private Audit(Printed printed, Frame computed, RoundingEffect sensitivity) {
        this.printed = printed;
        this.computed = computed;
        this.sensitivity = sensitivity;
    }

    public static List<AuditedCell> of(Printed printed, Frame computed, RoundingEffect sensitivity) {
        Audit audit = new Audit(printed, computed, sensitivity);
        audit.validate();
        List<String> keys = printed.keys().value();
        int[] rows = RowIndex.join(
                printed.entries().stream().map(Printed.PrintedCell::key).toList(),
                computed.keys().containsAll(keys) ? computed.keysOf(keys) : List.of(),
                key -> printed.keys()
                        .mistake("several computed rows match the printed row " + key
                                + ". Add the columns that distinguish them to 'keys'."));
        return IntStream.range(0, rows.length)
                .mapToObj(i -> audit.judge(printed.entries().get(i), rows[i]))
                .toList();
    }

    private void validate() {
        Set<List<Object>> cells = new HashSet<>();
        for (Printed.PrintedCell entry : printed.entries()) {
            if (!cells.add(List.of(entry.key(), entry.column()))) {
                throw new InputException(entry.place() + ": " + Words.quote(entry.column()) + " is printed twice for "
                        + entry.key() + ". Add the columns that distinguish the rows to 'keys'.");
            }
            if (gap(entry).isEmpty() && !illegible(entry)) {
                requireComputed(entry);
            }
        }
        for (Located<Printed.Discrepancy> located : printed.explanations()) {
            List<Object> cell = List.of(located.value().key(), located.value().column());
            if (!cells.contains(cell)) {
                throw located.mistake("no printed cell is in column "
                        + Words.quote(located.value().column()) + " at "
                        + located.value().key() + ". Check 'at' and 'column'.");
            }
            if (explanations.put(cell, located) != null) {
                throw located.mistake("this cell is explained twice. Keep one explanation.");
            }
        }
        for (Located<Printed.Gap> gap : printed.gaps()) {
            if (printed.entries().stream().noneMatch(gap.value()::covers)) {
                throw gap.mistake("this 'no_inputs' covers no printed cell. Check 'at' and 'columns'.");
            }
        }
    }

    private void requireComputed(Printed.PrintedCell entry) {
        printed.keys().value().forEach(key -> printed.keys().use(keys -> computed.field(key)));
        FrameColumn field = printed.keys().use(keys -> computed.field(entry.column()));
        if (!field.computed() || field.comesFrom(entry.origin())) {
            throw printed.keys()
                    .mistake(Words.quote(entry.column())
                            + (field.computed()
                                    ? " is calculated from the same numbers that it is audited against."
                                    : " is an input, not a computed value.")
                            + " A printed number cannot check itself: leave it out of 'columns', or compute it from other inputs."
                            + " To give a command only some columns of a file, use 'show' and 'input'.");
        }
    }

    private AuditedCell judge(Printed.PrintedCell entry, int row) {
        Cell value =
                row == RowIndex.NONE ? Cell.EMPTY : Frame.cell(computed.rows().get(row), entry.column());
        Located<Printed.Discrepancy> explanation = explanations.get(List.of(entry.key(), entry.column()));
        if (illegible(entry) || gap(entry).isPresent()) {
            if (explanation != null) {
                throw explanation.mistake("this cell is illegible or has no inputs, so it has nothing to explain.");
            }
            return illegible(entry)
                    ? finding(entry, value, Double.NaN, CellStatus.ILLEGIBLE, "", false)
                    : finding(
                            entry,
                            value,
                            Double.NaN,
                            CellStatus.NO_INPUTS,
                            gap(entry).orElse(""),
                            false);
        }
        double allowance = Double.NaN;
        boolean agrees = sameText(entry.value(), value);
        if (entry.value().isNumber() && value.isNumber()) {
            Tolerance tolerance = Tolerance.ofDigits(entry.value(), printed)
                    .widened(sensitivity.of(computed, row, printed.keys().value(), entry.column()));
            allowance = tolerance.toward(entry.value().number(), value.number());
            agrees = tolerance.admits(entry.value().number(), value.number());
        }
        if (explanation == null) {
            return agrees
                    ? finding(entry, value, allowance, CellStatus.MATCH, "", false)
                    : finding(entry, value, allowance, CellStatus.UNEXPLAINED, difference(entry.value(), value), false);
        }
        Optional<String> flaw = flaw(explanation.value(), entry.value(), value, agrees);
        return flaw.isPresent()
                ? finding(entry, value, allowance, CellStatus.UNEXPLAINED, "Its explanation " + flaw.get() + ".", false)
                : finding(
                        entry,
                        value,
                        allowance,
                        CellStatus.EXPLAINED,
                        explanation.value().cause(),
                        explanation.value().erratum());
    }

    private static String difference(Cell print, Cell value) {
        if (value.isEmpty()) {
            return "Nothing was computed for it.";
        }
        return value.isNumber() && !print.isNumber()
                ? "The printed value is not a number: write it with a decimal point, and no unit or separator."
                : "They differ, and no cause is given.";
    }

    /** An explanation pins both numbers, so that a change to either is noticed. */
    private Optional<String> flaw(Printed.Discrepancy explanation, Cell print, Cell value, boolean agrees) {
        Cell right = explanation.right();
        if (!explanation.printed().text().equals(print.text())) {
            return Optional.of("is for a printed " + explanation.printed().text());
        }
        if (agrees) {
            return Optional.of("is not needed, since the cell matches");
        }
        boolean numbers = right.isNumber() && value.isNumber();
        if (numbers && print.isNumber() && right.unit() > Tolerance.unit(print, printed)) {
            return Optional.of("gives the right value to fewer digits than are printed");
        }
        boolean holds = numbers
                ? Tolerance.ofHalf(right.unit()).admits(right.number(), value.number())
                : sameText(right, value);
        return holds
                ? Optional.empty()
                : Optional.of("gives " + right.text() + " as the right value, which is not the computed one");
    }

    private AuditedCell finding(
            Printed.PrintedCell entry,
            Cell value,
            double allowance,
            CellStatus verdict,
            String reason,
            boolean erratum) {
        String row = IntStream.range(0, entry.at().size())
                .mapToObj(k -> printed.keys().value().get(k) + " = "
                        + entry.at().get(k).text())
                .collect(Collectors.joining(", "));
        return new AuditedCell(row, entry.column(), entry.value().text(), value, allowance, verdict, reason, erratum);
    }

    private Optional<String> gap(Printed.PrintedCell entry) {
        return printed.gaps().stream()
                .map(Located::value)
                .filter(gap -> gap.covers(entry))
                .map(Printed.Gap::cause)
                .findFirst();
    }

    private static boolean illegible(Printed.PrintedCell entry) {
        return entry.value().text().equals(Printed.ILLEGIBLE);
    }

    private static boolean sameText(Cell print, Cell value) {
        return !value.isEmpty() && print.key().equalsIgnoreCase(value.key());
    }
}
