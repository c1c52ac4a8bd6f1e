package org.pipescore.dataset.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pipescore.dataset.With;
import org.pipescore.dataset.file.Limits;
import org.pipescore.io.InputFile;
import org.pipescore.io.Progress;
import org.pipescore.units.Dimension;

class WorkbookTest {
    private static final String SCHEMAS = "http://schemas.openxmlformats.org/";

    @TempDir
    Path folder;

    private DataTable read(TableSettings settings) {
        return DataTable.read(new InputFile("b.xlsx", folder.resolve("b.xlsx")), settings, Progress.NONE);
    }

    private void write(Consumer<Workbook> filling) throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.resolve("b.xlsx"));
                Workbook book = new Workbook(out, "test", null)) {
            filling.accept(book);
        }
    }

    private static Worksheet sheet(Workbook book, String name, double value) {
        Worksheet sheet = book.newWorksheet(name);
        sheet.value(0, 0, "x");
        sheet.value(0, 1, "y");
        sheet.value(1, 0, value);
        sheet.value(1, 1, "0,5");
        return sheet;
    }

    @Test
    void readsStoredValuesAndNumbersKeptAsText() throws IOException {
        write(book -> {
            book.newWorksheet("Notes").value(0, 0, "Nothing but words");
            sheet(book, "Data", 1.234).style(1, 0).format("0.0").set();
        });
        DataTable table = read(TableSettings.DEFAULT);
        // The decimal comma in the text beside it must not make this 1234.
        assertThat(table.numbers("x")).containsExactly(1.234);
        assertThat(table.numbers("y")).containsExactly(0.5);
    }

    @Test
    void aPercentageKeepsItsUnitAndADateIsNoNumber() throws IOException {
        write(book -> {
            Worksheet sheet = sheet(book, "Data", 0.025);
            sheet.style(1, 0).format("0.0%").set();
            sheet.value(1, 1, LocalDate.of(2026, 5, 1));
            sheet.style(1, 1).format("d-mmm").set();
        });
        assertThat(read(TableSettings.DEFAULT).si("x", Dimension.SLOPE)[0]).isCloseTo(0.025, within(1e-15));
        assertThatThrownBy(() -> read(TableSettings.DEFAULT).numbers("y")).hasMessageContaining("It is a date");
    }

    @Test
    void asksWhichOfTwoTables() throws IOException {
        write(book -> {
            sheet(book, "Run 1", 1);
            sheet(book, "Run 2", 2);
        });
        assertThatThrownBy(() -> read(TableSettings.DEFAULT)).hasMessageContaining("--sheet 'Run 1'");
        assertThat(read(With.table("sheet", "run 2")).numbers("x")).containsExactly(2);
        assertThatThrownBy(() -> read(With.table("sheet", "Run 3"))).hasMessageContaining("no sheet 'Run 3'");
    }

    @Test
    void readsFormulaAndErrorCellsInAWorkbookWithNoStyles() throws IOException {
        writeParts("""
                <row r="1"><c r="A1" t="inlineStr"><is><t>x</t></is></c><c r="B1" t="inlineStr"><is><t>y</t></is></c></row>
                <row r="2"><c r="A2"><f>1+1</f><v>2</v></c><c r="B2"><v>1</v></c></row>
                <row r="3"><c r="A3" t="e"><f>1/0</f><v>#DIV/0!</v></c><c r="B3"><f>A2*2</f></c></row>
                """, 0);
        double[] x = read(TableSettings.DEFAULT).numbers("x");
        assertThat(x[0]).isEqualTo(2);
        assertThat(x[1]).isNaN();
        assertThatThrownBy(() -> read(TableSettings.DEFAULT).numbers("y")).hasMessageContaining("never calculated");
    }

    @Test
    void refusesAWorkbookThatUnpacksTooLargeOrIsCutShort() throws IOException {
        writeParts("", (int) (Limits.UNPACKED_BYTES >> 20) + 1);
        assertThatThrownBy(() -> read(TableSettings.DEFAULT)).hasMessageContaining("500 MB");
        Files.write(folder.resolve("b.xlsx"), Arrays.copyOf(Files.readAllBytes(folder.resolve("b.xlsx")), 500));
        assertThatThrownBy(() -> read(TableSettings.DEFAULT)).hasMessageContaining("damaged");
    }

    private void writeParts(String rows, int megabytesOfPadding) throws IOException {
        String main = " xmlns='" + SCHEMAS + "spreadsheetml/2006/main'";
        Map<String, String> parts = Map.of(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType="
                        + "'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>",
                "xl/workbook.xml",
                "<workbook" + main + " xmlns:r='" + SCHEMAS + "officeDocument/2006/relationships'>"
                        + "<sheets><sheet name='Data' sheetId='1' r:id='r1'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='r1' Target='worksheets/sheet1.xml'/></Relationships>",
                "xl/worksheets/sheet1.xml",
                "<worksheet" + main + "><sheetData>" + rows + "</sheetData></worksheet>");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("b.xlsx")))) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
            zip.putNextEntry(new ZipEntry("xl/padding"));
            byte[] megabyte = new byte[1 << 20];
            for (int i = 0; i < megabytesOfPadding; i++) {
                zip.write(megabyte);
            }
        }
    }
}
