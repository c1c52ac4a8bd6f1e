package org.pipescore.dataset.file;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.pipescore.InputException;

/** A zip file of XML parts, as xlsx and ods workbooks are. */
final class XmlArchive {
    private static final int CHUNK = 1 << 16;

    private final Path path;
    // The name of each entry, by its key.
    private final Map<String, String> parts = new HashMap<>();

    interface PartTask {
        void on(InputStream part) throws IOException, XMLStreamException;
    }

    /** Is shown each start and end of an element, and says whether to go on. */
    interface TagVisitor {
        boolean visit(XMLStreamReader xml) throws XMLStreamException;
    }

    /** Unpacks it once, to nowhere: the sizes that a zip file declares need not be true. */
    XmlArchive(Path path) {
        this.path = path;
        try (ZipFile zip = new ZipFile(path.toFile())) {
            long total = 0;
            byte[] buffer = new byte[CHUNK];
            for (ZipEntry entry : zip.stream().toList()) {
                parts.putIfAbsent(key(entry.getName()), entry.getName());
                requireSmall(total + entry.getSize());
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                        total += count;
                        requireSmall(total);
                    }
                }
            }
        } catch (IOException | IllegalArgumentException e) {
            throw damaged(e);
        } catch (UnsupportedOperationException e) {
            throw new InputException("a workbook inside an archive cannot be read. Unpack it first.", e);
        }
    }

    boolean has(String part) {
        return parts.containsKey(key(part));
    }

    /** Spreadsheets ignore the case of a part's name, and some programs write it with backslashes. */
    private static String key(String part) {
        return part.replace('\\', '/').toLowerCase(Locale.ROOT);
    }

    void open(String part, PartTask task) {
        try (ZipFile zip = new ZipFile(path.toFile())) {
            task.on(zip.getInputStream(Optional.ofNullable(parts.get(key(part)))
                    .map(zip::getEntry)
                    .orElseThrow(() -> new IOException("no part " + part))));
        } catch (IOException
                | XMLStreamException
                | IllegalArgumentException
                | IndexOutOfBoundsException
                | DateTimeException e) {
            throw damaged(e);
        }
    }

    /** No document type is read, so a part cannot bring in another file or grow by entities. */
    void scan(String part, TagVisitor visitor) {
        open(part, in -> {
            XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
            factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
            // Given bytes, the parser would print its own complaint about any that are not UTF-8.
            var text = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8), CHUNK);
            text.mark(1);
            if (text.read() != '\ufeff') {
                text.reset();
            }
            XMLStreamReader xml = factory.createXMLStreamReader(text);
            boolean going = true;
            while (going && xml.hasNext()) {
                xml.next();
                going = !(xml.isStartElement() || xml.isEndElement()) || visitor.visit(xml);
            }
        });
    }

    /** By its name in any namespace; empty if there is none. */
    static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    static boolean starts(XMLStreamReader xml, String element) {
        return xml.isStartElement() && xml.getLocalName().equals(element);
    }

    /** All the text within the element that starts here, but for that of comments, phonetic guides and drawings. */
    static String text(XMLStreamReader xml) throws XMLStreamException {
        var text = new StringBuilder();
        int skipped = 0;
        for (int depth = 1; depth > 0; ) {
            xml.next();
            if (xml.isStartElement()) {
                depth++;
                skipped = skipped == 0 && Set.of("rPh", "annotation", "frame").contains(xml.getLocalName())
                        ? depth
                        : skipped;
                text.append(Set.of("p", "s", "tab", "line-break").contains(xml.getLocalName()) ? " " : "");
            } else if (xml.isEndElement()) {
                skipped = skipped == depth-- ? 0 : skipped;
            } else if (skipped == 0
                    && xml.isCharacters()
                    && text.length() <= Limits.CELL_LENGTH
                    && !(xml.isWhiteSpace() && xml.getText().contains("\n") && depth == 1)) {
                text.append(xml.getText());
            }
        }
        return text.toString();
    }

    static void requireSmall(long bytes) {
        if (bytes > Limits.UNPACKED_BYTES) {
            throw new InputException("the workbook unpacks to more than " + Limits.UNPACKED_BYTES / 1_000_000
                    + " MB, which is the limit. Save the sheet as CSV.");
        }
    }

    static InputException damaged(Exception cause) {
        return new InputException(
                "the workbook is damaged, cut short or locked with a password. Open it in a spreadsheet and save it again as xlsx or CSV.",
                cause);
    }
}
