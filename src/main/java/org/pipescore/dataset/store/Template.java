package org.pipescore.dataset.store;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.pipescore.InputException;
import org.pipescore.io.Outputs;
import org.pipescore.text.Words;

/** An empty table in the standard layout, to be filled in. */
public enum Template {
    PIPE,
    REDUCED,
    CHANNEL;

    /** A column, and what to put in it. */
    public record Header(String header, String meaning) {}

    private static final Header NAME = new Header("pipe", "Optional: a name for each pipe or reach");
    private static final Header MATERIAL = new Header("material", "Optional: pvc, hdpe, steel:used and so on");
    private static final Header TEMPERATURE = new Header("temperature_c", "Of the water; 20 C is assumed without it");

    public List<Header> fields() {
        return switch (this) {
            case PIPE ->
                List.of(
                        NAME,
                        MATERIAL,
                        new Header("diameter_mm", "The inner diameter as measured, not the nominal or outer diameter"),
                        new Header("length_m", "Between the pressure taps"),
                        new Header("flow_l_s", "The flow"),
                        new Header("head_loss_m", "Upstream less downstream piezometric head"),
                        TEMPERATURE,
                        new Header("roughness_mm", "Optional: used in place of the material's"));
            case REDUCED ->
                List.of(
                        NAME,
                        new Header("reynolds", "Based on the inner diameter and the mean velocity"),
                        new Header("darcy_f", "64/Re in laminar flow; name it fanning_f if it is 16/Re"),
                        new Header("relative_roughness", "Roughness divided by inner diameter; 0 for a smooth pipe"));
            case CHANNEL ->
                List.of(
                        new Header("reach", "Optional: a name for each reach"),
                        new Header("hydraulic_radius_m", "Wetted area over wetted perimeter"),
                        new Header("slope", "Of the energy line, in m/m"),
                        new Header("velocity_m_s", "The mean over the section"),
                        new Header("d84_m", "Optional: the grain size that 84 % of the bed is finer than"),
                        new Header("category", "Optional: Franquet's roughness category, from 1 to 12"),
                        TEMPERATURE);
        };
    }

    /** Writes a CSV file or a workbook, by the name's ending, unless the file is already there. */
    public void addTo(Outputs outputs, String shown) {
        String lower = shown.toLowerCase(Locale.ROOT);
        if (!lower.endsWith(".csv") && !lower.endsWith(".xlsx")) {
            throw new InputException(Words.quote(shown) + " must end in .csv or .xlsx, as in readings.xlsx.");
        }
        outputs.create(shown, lower.endsWith(".csv") ? csv() : workbook());
    }

    private byte[] csv() {
        return fields().stream()
                .map(Header::header)
                .collect(Collectors.joining(",", "", "\n"))
                .getBytes(StandardCharsets.UTF_8);
    }

    private byte[] workbook() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "pipescore", null)) {
            Worksheet readings = book.newWorksheet("readings");
            Worksheet notes = book.newWorksheet("notes");
            List<Header> fields = fields();
            for (int i = 0; i < fields.size(); i++) {
                readings.value(0, i, fields.get(i).header());
                readings.style(0, i).bold().set();
                readings.width(i, 20);
                notes.value(i, 0, fields.get(i).header());
                notes.value(i, 1, fields.get(i).meaning());
            }
            readings.freezePane(0, 1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
