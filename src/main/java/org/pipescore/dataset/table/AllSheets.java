package org.pipescore.dataset.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pipescore.InputException;
import org.pipescore.io.Progress;
import org.pipescore.text.Setting;
import org.pipescore.text.Warning;
import org.pipescore.text.WarningCode;
import org.pipescore.text.Words;

/** Reads the sheets of a workbook as one table. A sheet that cannot be read does not stop the others. */
final class AllSheets {
    private static final int MOST_LISTED = 4;

    private final String file;
    private final TableSettings settings;
    private final TableJudge judge;
    private final List<DataTable> tables = new ArrayList<>();
    private final List<Map<String, String>> labels = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();

    AllSheets(String file, TableSettings settings, TableJudge judge) {
        if (settings.block().orElse(1) == 0) {
            throw new InputException(Setting.SHEET.with("all") + " takes each sheet as a pipe, and "
                    + Setting.BLOCK.with("all") + " each table. Keep one.");
        }
        this.file = file;
        this.settings = settings;
        this.judge = judge;
    }

    DataTable read(List<SheetTables> sheets, Progress progress) {
        List<String> read = new ArrayList<>();
        List<String> others = new ArrayList<>();
        // If no sheet can be read as it stands, the fault is common to them all, and the stack gets the message for it.
        TableJudge.Worth needed =
                sheets.stream().anyMatch(SheetTables::holdsWanted) ? TableJudge.Worth.WANTED : TableJudge.Worth.NOTHING;
        InputException first = null;
        for (SheetTables sheet : sheets) {
            String name = Words.quote(sheet.sheet());
            if (!sheet.holdsTable() || (needed == TableJudge.Worth.WANTED && !sheet.holds(TableJudge.Worth.PART))) {
                others.add(name);
                continue;
            }
            try {
                add(sheet, needed);
                read.add(name);
            } catch (InputException e) {
                first = first == null ? e.at("sheet " + name) : first;
                warnings.add(WarningCode.TEST_LEFT_OUT.warning(file + ": sheet " + name + " is left out: " + e.text()));
            }
        }
        if (tables.isEmpty()) {
            throw first == null
                    ? new InputException("no sheet contains a table. Put a header above the readings of each.")
                    : first;
        }
        String remark = Words.count(read.size(), "sheet") + " read: " + Words.list(read, MOST_LISTED)
                + (others.isEmpty() ? "" : "; no readings in " + Words.list(others, MOST_LISTED))
                + (remarks.isEmpty() ? "" : "; left out " + Words.list(remarks, MOST_LISTED));
        return new DataTable(
                file,
                StackedTables.of(tables, labels),
                settings.forStack(),
                progress,
                Optional.of(new Surroundings(List.of(), remark, "", List.copyOf(warnings), List::of)));
    }

    private void add(SheetTables sheet, TableJudge.Worth needed) {
        DataTable table = sheet.choose();
        if (judge.of(table).compareTo(needed) < 0) {
            throw new InputException(
                    "line " + table.headerLine() + ": its columns, " + DataTable.listed(table.headers())
                            + ", do not give all that the other sheets do. Head them as in the others, with their units.");
        }
        // Going through it now finds a broken row while the sheet can still be left out.
        RowClassifier rows = table.eachReading(row -> true);
        String name = Words.quote(sheet.sheet());
        rows.skipped().ifPresent(skipped -> remarks.add(skipped + " of " + name));
        warnings.addAll(rows.warnings(file + ", sheet " + name));
        tables.add(table);
        labels.add(judge.labels(table, sheet.sheet()));
    }
}
