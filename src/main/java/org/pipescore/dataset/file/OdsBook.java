package org.pipescore.dataset.file;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** An OpenDocument spreadsheet. It is read as a stream, since one element may stand for a million rows. */
final class OdsBook {
    private static final String CONTENT = "content.xml";
    // What a repeated cell counts against the limit of an unpacked workbook.
    private static final int BYTES_OF_A_CELL = 50;

    private final SheetRows rows;
    private long line = 1;
    private long column;
    private long cells;
    private int repeats;
    private boolean hidden;

    private OdsBook(SheetRows rows) {
        this.rows = rows;
    }

    static List<RowSource> sheets(XmlArchive archive) {
        List<RowSource> sheets = new ArrayList<>();
        Set<String> hiddenStyles = new HashSet<>();
        String[] style = {""};
        archive.scan(CONTENT, xml -> {
            if (XmlArchive.starts(xml, "style")) {
                style[0] = XmlArchive.attribute(xml, "name");
            } else if (XmlArchive.starts(xml, "table-properties")
                    && XmlArchive.attribute(xml, "display").equals("false")) {
                hiddenStyles.add(style[0]);
            } else if (XmlArchive.starts(xml, "table")) {
                int index = sheets.size();
                sheets.add(SheetRows.sheet(
                        XmlArchive.attribute(xml, "name"),
                        hiddenStyles.contains(XmlArchive.attribute(xml, "style-name")),
                        rows -> new OdsBook(rows).read(archive, index)));
            }
            return true;
        });
        return sheets;
    }

    private void read(XmlArchive archive, int index) {
        int[] sheet = {-1};
        archive.scan(CONTENT, xml -> {
            sheet[0] += XmlArchive.starts(xml, "table") ? 1 : 0;
            return sheet[0] < index || (sheet[0] == index && visit(xml));
        });
    }

    private boolean visit(XMLStreamReader xml) throws XMLStreamException {
        if (XmlArchive.starts(xml, "table-row")) {
            repeats = count(xml, "number-rows-repeated");
            hidden = XmlArchive.attribute(xml, "visibility").matches("collapse|filter");
            column = 0;
        } else if (XmlArchive.starts(xml, "table-cell")) {
            cell(xml);
        } else if (XmlArchive.starts(xml, "covered-table-cell")) {
            column += count(xml, "number-columns-repeated");
        } else if (xml.isEndElement() && xml.getLocalName().equals("table-row")) {
            cells += (long) repeats * rows.width();
            XmlArchive.requireSmall(BYTES_OF_A_CELL * Math.max(cells, rows.width() == 0 ? 0 : line));
            line += repeats;
            return rows.end((int) (line - repeats), repeats, hidden);
        }
        return true;
    }

    private void cell(XMLStreamReader xml) throws XMLStreamException {
        int first = (int) Math.min(column, Limits.COLUMNS);
        column += count(xml, "number-columns-repeated");
        rows.merge(new CellRange(
                (int) line,
                (int) (line + count(xml, "number-rows-spanned") - 1),
                first,
                first + Math.min(Limits.COLUMNS, count(xml, "number-columns-spanned")) - 1));
        // LibreOffice gives a second type, in a namespace of its own, where a formula has failed.
        boolean failed = IntStream.range(0, xml.getAttributeCount())
                .anyMatch(i -> xml.getAttributeValue(i).equals("error"));
        String stated = XmlArchive.attribute(xml, "value-type");
        String value = XmlArchive.attribute(xml, stated.matches("date|time") ? stated + "-value" : "value");
        boolean formula = !XmlArchive.attribute(xml, "formula").isEmpty();
        String shown = XmlArchive.text(xml).strip();
        // Excel gives such a cell the value 0, and only its text tells.
        String type = failed || NumberText.isError(shown) ? "error" : stated;
        for (int place = first; place < Math.min(column, Limits.COLUMNS + 1) && !(type + shown).isEmpty(); place++) {
            switch (type) {
                case "float", "currency" -> rows.put(place, CellFormat.NUMBER.cell(Double.parseDouble(value), false));
                case "percentage" -> rows.put(place, CellFormat.PERCENT.cell(Double.parseDouble(value), false));
                case "date" -> rows.put(place, value.replaceFirst("T00:00:00$", ""));
                case "time" ->
                    rows.put(place, CellFormat.clock(Duration.parse(value).toMillis() / 1e3));
                case "error" -> rows.put(place, "#N/A");
                default -> rows.put(place, shown);
            }
        }
        if (formula && (type + shown).isEmpty()) {
            rows.put(first, "=");
        }
    }

    private static int count(XMLStreamReader xml, String name) {
        String text = XmlArchive.attribute(xml, name);
        return text.isEmpty() ? 1 : Math.max(1, Integer.parseInt(text));
    }
}
