package org.pipescore.dataset.read;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pipescore.InputException;
import org.pipescore.dataset.Categories;
import org.pipescore.dataset.SetAside;
import org.pipescore.dataset.header.Role;
import org.pipescore.text.Setting;
import org.pipescore.text.Warning;
import org.pipescore.text.WarningCode;
import org.pipescore.text.Words;

/** Leaves out the tests that cannot be used, so that one does not stop the others. A file of one pipe is refused. */
final class BadTests {
    private static final int MOST_TOLD = 10;

    private final InputColumns cells;
    // By the code of the test, in the order in which they were found.
    private final Map<Integer, Fault> faults = new LinkedHashMap<>();
    private @Nullable Categories<?> tests;

    /**
     * Why a test is left out.
     *
     * @param brief for the list of readings set aside
     * @param refusal what a file with no other test would get
     */
    private record Fault(int row, String brief, InputException refusal) {}

    /** Starts with those that have a cell which cannot be read. An age may be unknown, and a row set aside may hold anything. */
    BadTests(InputColumns cells, Set<Integer> setAside) {
        this.cells = cells;
        cells.columns()
                .unread()
                .filter(cell -> !setAside.contains(cells.columns().line(cell.row()))
                        && cells.texts(Role.SET_ASIDE)
                                .filter(marks -> Sifting.setsAside(marks.get(cell.row())))
                                .isEmpty())
                .filter(cell -> !(cells.has(Role.AGE)
                        && cell.header().equals(cells.header(Role.AGE))
                        && InputColumns.saysUnknown(cell.text())))
                .forEach(cell -> add(
                        cell.row(),
                        Words.quote(cell.header()) + " cannot be read",
                        cell.complaint().inFile(cells.file())));
    }

    /** Leaves out the test that a row belongs to. */
    void add(int row, String brief, InputException refusal) {
        if (!areSeveral()) {
            throw refusal;
        }
        faults.putIfAbsent(tests().code(row), new Fault(row, brief, refusal));
    }

    /** Leaves out each test with a row for which some work is refused. With one test, the refusal comes when it is needed. */
    void tryEach(String brief, IntConsumer work) {
        for (int row = 0; cells.has(Role.PIPE) && areSeveral() && row < cells.size(); row++) {
            try {
                if (!has(row)) {
                    work.accept(row);
                }
            } catch (InputException e) {
                add(row, brief, e);
            }
        }
    }

    /** Whether a row is of a test that is left out. */
    boolean has(int row) {
        return !faults.isEmpty() && faults.containsKey(tests().code(row));
    }

    /**
     * Adds the tests of which no reading came through, and gives their rows the reason.
     *
     * @param byUser whether the user set a row aside, which needs no warning
     * @param still whether a row has no flow, which is no fault in it
     */
    ReadingFilter.Filtered settle(ReadingFilter.Filtered filtered, IntPredicate byUser, IntPredicate still) {
        int[] kept = filtered.rows();
        if (kept.length == cells.size() || !areSeveral()) {
            return filtered;
        }
        BitSet usable = new BitSet();
        BitSet good = new BitSet();
        for (int row : kept) {
            usable.set(row);
            good.set(tests().code(row));
        }
        if (!faults.isEmpty() && good.cardinality() < fewestOthers()) {
            throw faults.values().iterator().next().refusal();
        }
        int[] aside =
                IntStream.range(0, cells.size()).filter(row -> !usable.get(row)).toArray();
        // A test that the user emptied is not at fault, though its static reading is left.
        Arrays.stream(aside).filter(byUser).forEach(row -> good.set(tests().code(row)));
        IntPredicate untold = row -> !good.get(tests().code(row)) && !has(row) && isKnown(row);
        IntStream.range(0, aside.length)
                .filter(index -> untold.test(aside[index]) && !still.test(aside[index]))
                .forEach(index ->
                        addEmpty(aside[index], filtered.setAside().get(index).reason()));
        Arrays.stream(aside).filter(untold).forEach(row -> addEmpty(row, "it has no reading with a flow"));
        return kept.length == 0 || faults.isEmpty()
                ? filtered
                : new ReadingFilter.Filtered(kept, explained(filtered.setAside(), aside));
    }

    /** The other warnings, and then one for each test left out, here or as a sheet; past a few, one for the rest. */
    List<Warning> after(List<Warning> others) {
        Predicate<Warning> leftOut = warning -> warning.code() == WarningCode.TEST_LEFT_OUT;
        List<Warning> all = Stream.concat(
                        others.stream().filter(leftOut),
                        faults.values().stream()
                                .sorted(Comparator.comparingInt(Fault::row))
                                .map(this::warning))
                .toList();
        List<Warning> told = new ArrayList<>(all.subList(0, Math.min(MOST_TOLD, all.size())));
        if (all.size() > MOST_TOLD) {
            told.add(WarningCode.TEST_LEFT_OUT.warning(
                    cells.file() + ": " + Words.count(all.size() - MOST_TOLD, "more test") + " cannot be used either. "
                            + Setting.TABLE.with("set_aside") + " gives the name, line and reason."));
        }
        others.stream().filter(leftOut.negate()).forEach(told::add);
        return told;
    }

    private void addEmpty(int row, String reason) {
        add(row, reason, cells.refusal(row, reason + ". Correct it, or remove the test."));
    }

    private Warning warning(Fault fault) {
        // The refusal is led by the file, which the warning has already named.
        String why = fault.refusal().getCause() instanceof InputException bare ? bare.text() : fault.brief();
        return WarningCode.TEST_LEFT_OUT.warning(cells.file() + ": " + name(fault.row()) + " is left out: "
                + (fault.refusal().place().line() > 0
                        ? ""
                        : "line " + cells.columns().line(fault.row()) + ": ") + why);
    }

    private List<SetAside> explained(List<SetAside> plain, int[] rows) {
        return new AbstractList<>() {
            @Override
            public SetAside get(int index) {
                SetAside own = plain.get(index);
                Fault fault = faults.get(tests().code(rows[index]));
                return fault == null
                        ? own
                        : new SetAside(
                                own.line(),
                                name(fault.row()) + " is left out: " + fault.brief(),
                                own.time(),
                                own.flow(),
                                own.loss());
            }

            @Override
            public int size() {
                return rows.length;
            }
        };
    }

    private String name(int row) {
        String name = cells.text(Role.PIPE, row);
        return name.isEmpty() ? "the pipe of line " + cells.columns().line(row) : "pipe " + name;
    }

    /** Rows with neither a name nor a diameter are strays, and no test. */
    private boolean isKnown(int row) {
        return cells.has(Role.PIPE)
                ? !cells.text(Role.PIPE, row).isEmpty()
                : cells.column(Role.DIAMETER).filter(bore -> bore.at(row) > 0).isPresent();
    }

    private boolean areSeveral() {
        List<?> all = tests().levels();
        return all.size() > 2 || (all.size() == 2 && !all.contains(""));
    }

    /** With no names, a mistyped cell in a file of one pipe looks like a second pipe. */
    private int fewestOthers() {
        return cells.has(Role.PIPE) ? 1 : 2;
    }

    private Categories<?> tests() {
        if (tests == null) {
            tests = cells.has(Role.PIPE)
                    ? cells.texts(Role.PIPE).orElseThrow()
                    : Signal.sample(cells.size())
                                            .mapToObj(cells::pipeKey)
                                            .distinct()
                                            .count()
                                    > 1
                            ? Categories.generate(cells.size(), cells::pipeKey)
                            : Categories.constant("");
        }
        return tests;
    }
}
