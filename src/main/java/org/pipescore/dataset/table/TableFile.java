package org.pipescore.dataset.table;

import java.util.List;
import java.util.function.BiFunction;
import org.pipescore.InputException;
import org.pipescore.dataset.file.RowSource;
import org.pipescore.dataset.file.RowSources;
import org.pipescore.io.InputFile;
import org.pipescore.io.Progress;
import org.pipescore.text.Nearest;
import org.pipescore.text.Setting;
import org.pipescore.text.Words;

/** Finds the sheet to read in a file, and the table in that. */
public final class TableFile {
    private TableFile() {}

    public static DataTable read(InputFile file, TableSettings settings, TableJudge judge, Progress progress) {
        return open(
                file,
                settings,
                judge,
                progress,
                (sheets, open) -> isAll(settings, sheets) && open.size() > 1
                        ? new AllSheets(file.name(), settings, judge).read(open, progress)
                        : only(likely(open)).choose());
    }

    /** Where several sheets could be meant, it shows the first. */
    public static SheetPreview preview(InputFile file, TableSettings settings, TableJudge judge) {
        return open(
                file,
                settings,
                judge,
                Progress.NONE,
                (sheets, open) -> likely(open).get(0).preview(sheets));
    }

    /** The work is given the names of all the sheets, and those that the settings allow. */
    private static <T> T open(
            InputFile file,
            TableSettings settings,
            TableJudge judge,
            Progress progress,
            BiFunction<List<String>, List<SheetTables>, T> work) {
        try {
            List<RowSource> sheets = RowSources.open(file.path(), settings.encoding(), settings.delimiter());
            List<RowSource> visible =
                    sheets.stream().filter(sheet -> !sheet.traits().hidden()).toList();
            List<String> names = sheets.stream()
                    .map(sheet -> sheet.traits().sheet())
                    .filter(name -> !name.isEmpty())
                    .toList();
            List<SheetTables> open = settings
                    .sheet()
                    .filter(name -> !isAll(settings, names))
                    .map(name -> List.of(named(name, sheets)))
                    .orElse(visible.isEmpty() ? sheets : visible)
                    .stream()
                    .map(sheet -> new SheetTables(file.name(), sheet, settings, judge, progress))
                    .toList();
            return work.apply(names, open);
        } catch (InputException e) {
            throw e.place().file().isEmpty() ? e.inFile(file.name()) : e;
        }
    }

    /** A sheet that is itself called "All" keeps its name. */
    private static boolean isAll(TableSettings settings, List<String> sheets) {
        return settings.sheet().filter(TableFile::saysAll).isPresent()
                && sheets.stream().noneMatch(TableFile::saysAll);
    }

    private static boolean saysAll(String text) {
        return text.strip().equalsIgnoreCase("all");
    }

    private static List<SheetTables> likely(List<SheetTables> sheets) {
        if (sheets.size() == 1) {
            return sheets;
        }
        List<SheetTables> tables =
                sheets.stream().filter(SheetTables::holdsTable).toList();
        List<SheetTables> wanted =
                tables.stream().filter(SheetTables::holdsWanted).toList();
        return !wanted.isEmpty() ? wanted : !tables.isEmpty() ? tables : sheets.subList(0, 1);
    }

    private static SheetTables only(List<SheetTables> left) {
        if (left.size() > 1) {
            throw new InputException("several sheets contain a table: "
                    + DataTable.listed(left.stream().map(SheetTables::sheet).toList()) + ". Choose one, as in "
                    + Setting.SHEET.with(left.get(0).sheet()) + ", or give " + Setting.SHEET.with("all")
                    + " if each is a pipe.");
        }
        return left.get(0);
    }

    private static RowSource named(String wanted, List<RowSource> sheets) {
        List<String> names =
                sheets.stream().map(sheet -> sheet.traits().sheet()).toList();
        if (names.equals(List.of(""))) {
            throw new InputException("this is a text file, which has no sheets. Leave out " + Setting.SHEET + ".");
        }
        return sheets.stream()
                .filter(sheet -> sheet.traits().sheet().strip().equalsIgnoreCase(wanted.strip()))
                .findFirst()
                .orElseThrow(() -> new InputException("there is no sheet " + Words.quote(wanted) + "."
                        + Nearest.hint(wanted, names) + " Its sheets are " + DataTable.listed(names) + "."));
    }
}
