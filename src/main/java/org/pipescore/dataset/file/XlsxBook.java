package org.pipescore.dataset.file;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.pipescore.InputException;

/** An xlsx workbook, strict or not, read by its stored values and not by the digits on show. */
final class XlsxBook {
    private static final String MAIN = "xl/workbook.xml";
    private static final Pattern MERGED =
            Pattern.compile("mergeCell\\s+ref=[\"']([A-Z]{1,3}\\d{1,7}:[A-Z]{1,3}\\d{1,7})");
    private static final Pattern ESCAPED = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final int CHUNK = 1 << 16;
    private static final int OVERLAP = 64;

    private final XmlArchive archive;
    private final List<String> strings = new ArrayList<>();
    private final List<CellFormat> formats = new ArrayList<>();
    private final Map<String, String> partsById = new HashMap<>();
    private boolean from1904;
    private boolean uncalculated;

    XlsxBook(XmlArchive archive) {
        this.archive = archive;
        if (!archive.has(MAIN)) {
            throw new InputException(
                    "this is a zip or xlsb file, and not an xlsx or ods workbook. Save it as xlsx or CSV.");
        }
        archive.scan("xl/_rels/workbook.xml.rels", xml -> {
            if (XmlArchive.starts(xml, "Relationship")) {
                String target = XmlArchive.attribute(xml, "Target");
                String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
                String type = XmlArchive.attribute(xml, "Type");
                partsById.put(XmlArchive.attribute(xml, "Id"), part);
                if (type.endsWith("/sharedStrings") && archive.has(part)) {
                    archive.scan(part, item -> !XmlArchive.starts(item, "si") || strings.add(XmlArchive.text(item)));
                } else if (type.endsWith("/styles") && archive.has(part)) {
                    readFormats(part);
                }
            }
            return true;
        });
    }

    List<RowSource> sheets() {
        List<RowSource> sheets = new ArrayList<>();
        archive.scan(MAIN, xml -> {
            from1904 |= XmlArchive.starts(xml, "workbookPr") && isTrue(xml, "date1904");
            uncalculated |= XmlArchive.starts(xml, "calcPr") && isTrue(xml, "fullCalcOnLoad");
            if (XmlArchive.starts(xml, "sheet")) {
                String part = partsById.getOrDefault(XmlArchive.attribute(xml, "id"), "");
                sheets.add(SheetRows.sheet(
                        XmlArchive.attribute(xml, "name"),
                        XmlArchive.attribute(xml, "state").matches("hidden|veryHidden"),
                        rows -> read(part, rows)));
            }
            return true;
        });
        return sheets;
    }

    /** A conditional format has codes of its own, which may reuse the numbers of the cells' formats. */
    private void readFormats(String part) {
        Map<Integer, String> codes = new HashMap<>();
        String[] section = {""};
        archive.scan(part, xml -> {
            if (xml.getLocalName().matches("numFmts|cellXfs")) {
                section[0] = xml.isStartElement() ? xml.getLocalName() : "";
            } else if (section[0].equals("numFmts") && XmlArchive.starts(xml, "numFmt")) {
                codes.put(whole(xml, "numFmtId", 0), XmlArchive.attribute(xml, "formatCode"));
            } else if (section[0].equals("cellXfs") && XmlArchive.starts(xml, "xf")) {
                formats.add(CellFormat.of(whole(xml, "numFmtId", 0), codes.get(whole(xml, "numFmtId", 0))));
            }
            return true;
        });
    }

    /** Rows and cells need not give their places, and then follow those before them. */
    private void read(String part, SheetRows rows) {
        findMerged(part, rows);
        int[] place = {0, -1};
        boolean[] hidden = {false};
        archive.scan(part, xml -> {
            if (XmlArchive.starts(xml, "c")) {
                int column = CellRange.column(XmlArchive.attribute(xml, "r"));
                place[1] = column < 0 ? place[1] + 1 : column;
                cell(xml, place[1], rows);
            } else if (XmlArchive.starts(xml, "row")) {
                place[0] = whole(xml, "r", place[0] + 1);
                place[1] = -1;
                hidden[0] = isTrue(xml, "hidden");
            } else if (xml.isEndElement() && xml.getLocalName().equals("row")) {
                return rows.end(place[0], 1, hidden[0]);
            }
            return !(xml.isEndElement() && xml.getLocalName().equals("sheetData"));
        });
    }

    private void cell(XMLStreamReader xml, int column, SheetRows rows) throws XMLStreamException {
        String type = XmlArchive.attribute(xml, "t");
        int style = whole(xml, "s", 0);
        Map<String, String> inner = new HashMap<>();
        while (xml.nextTag() == XMLStreamConstants.START_ELEMENT) {
            inner.put(xml.getLocalName(), XmlArchive.text(xml));
        }
        String value = inner.getOrDefault("v", inner.getOrDefault("is", "")).strip();
        // A program that cannot calculate writes 0 for each formula, and asks the spreadsheet to do it.
        if (value.isEmpty() || (uncalculated && inner.containsKey("f") && value.matches("0(\\.0)?"))) {
            rows.put(column, inner.containsKey("f") && !type.equals("str") ? "=" + inner.get("f") : "");
            return;
        }
        switch (type) {
            case "", "n" ->
                rows.put(
                        column,
                        (style < formats.size() ? formats.get(style) : CellFormat.NUMBER)
                                .cell(Double.parseDouble(value), from1904));
            case "b" -> rows.put(column, value.equals("0") ? "false" : "true");
            case "d" -> rows.put(column, value.replaceFirst("T00:00(:00(\\.0+)?)?Z?$|^(1899-12-3[01])?T", ""));
            default ->
                rows.put(
                        column,
                        ESCAPED.matcher(type.equals("s") ? strings.get(Integer.parseInt(value)) : value)
                                .replaceAll(found -> Matcher.quoteReplacement(
                                        Character.toString(Integer.parseInt(found.group(1), 16)))));
        }
    }

    /** They are listed after the cells, and a search of the bytes is far quicker than a second parse. */
    private void findMerged(String part, SheetRows rows) {
        archive.open(part, in -> {
            String text = "";
            for (byte[] chunk = in.readNBytes(CHUNK); chunk.length > 0; chunk = in.readNBytes(CHUNK)) {
                text = text.substring(Math.max(0, text.length() - OVERLAP))
                        + new String(chunk, StandardCharsets.ISO_8859_1);
                if (text.contains("mergeCell")) {
                    int length = text.length();
                    MERGED.matcher(text)
                            .results()
                            .filter(found -> found.end() < length)
                            .forEach(found -> rows.merge(CellRange.parse(found.group(1))));
                }
            }
        });
    }

    private static int whole(XMLStreamReader xml, String name, int otherwise) {
        String text = XmlArchive.attribute(xml, name);
        return text.isEmpty() ? otherwise : Integer.parseInt(text);
    }

    private static boolean isTrue(XMLStreamReader xml, String name) {
        return Set.of("1", "true").contains(XmlArchive.attribute(xml, name));
    }
}
