package org.pipescore.app.options;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pipescore.app.DataSource;
import org.pipescore.app.Form;
import org.pipescore.app.Input;
import org.pipescore.app.Session;
import org.pipescore.dataset.table.DataTable;
import org.pipescore.dataset.table.TableSettings;

/** The options of every command that reads a table: what settles the form of a file, and which rows to keep. */
public record TableOptions(
        @Input(
                label = "COLUMN=VALUE",
                help =
                        "Keep only the rows that meet this condition; also != < <= > >=, and arithmetic on columns. Repeatable.")
        List<String> where,

        @Input(label = "NAME|all", help = "The sheet of a workbook to read; all, if each sheet is a pipe.") @Nullable
        String sheet,

        @Input(label = "N|all", help = "Which of several tables in the file to read.") @Nullable
        String block,

        @Input(label = "CELLS", help = "Read only these cells, such as A14:F22, or these lines, such as 14:22.")
        @Nullable
        String range,

        @Input(label = "MARK", help = "point or comma, if the file is ambiguous.") @Nullable
        String decimal,

        @Input(label = "NAME", help = "comma, semicolon, tab, space or one character (default: detected).") @Nullable
        String delimiter,

        @Input(label = "NAME", help = "Such as windows-1250 (default: detected).") @Nullable
        String encoding,

        @Input(label = "N", help = "The line of the column names, or 0 for none (default: detected).") @Nullable
        Integer headerLine,

        @Input(
                label = "ORDER",
                help = "day-first, month-first or year-first, if dates such as 04/05/2026 are ambiguous.")
        @Nullable
        String dates) {

    public DataTable read(DataSource source, Session session) {
        return source.table(settings(), session);
    }

    public TableSettings settings() {
        return Form.fold(this, TableSettings.DEFAULT, TableSettings::with);
    }
}
