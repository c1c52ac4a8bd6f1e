package org.pipescore.dataset.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.pipescore.InputException;
import org.pipescore.dataset.Dataset;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.With;
import org.pipescore.dataset.table.DataTable;
import org.pipescore.dataset.table.TableSettings;
import org.pipescore.hydraulics.Water;
import org.pipescore.io.InputFile;
import org.pipescore.io.Progress;

/** Random readings, written in a random dialect, must come back as the same numbers. */
class DialectPropertyTest {
    private static final List<List<String>> NAMES = List.of(
            List.of("flow", "head loss", "length", "temperature"),
            List.of("Caudal", "Pérdida de carga", "Longitud", "Temperatura"),
            List.of("VAZÃO", "PERDA DE CARGA", "COMPRIMENTO", "TEMPERATURA"),
            List.of("Débit", "Perte de charge", "Longueur", "Température"),
            List.of("Durchfluss", "Verlusthöhe", "Länge", "Temperatur"),
            List.of("Q", "hf", "L", "T"));
    private static final List<String> UNITS = List.of("l/s", "mm", "m", "°C");
    private static final List<String> CHARSETS =
            List.of("UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252");
    private static final double BORE = 0.056;

    @Property(seed = "7", tries = 200)
    void readsBackWhatWasWritten(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<List<BigDecimal>> readings = readings(random);
        Measurements data = read(write(readings, random)).measurements();
        assertThat(data.size()).isEqualTo(readings.size());
        for (int row = 0; row < data.size(); row++) {
            double[] written = readings.get(row).stream()
                    .mapToDouble(BigDecimal::doubleValue)
                    .toArray();
            assertThat(data.velocity().get(row) * Math.PI * BORE * BORE / 4)
                    .isCloseTo(written[0] / 1000, withinPercentage(1e-10));
            assertThat(data.slope().get(row)).isCloseTo(written[1] / 1000 / written[2], withinPercentage(1e-10));
            assertThat(data.viscosity().get(row)).isEqualTo(Water.at(written[3]).kinematicViscosity());
        }
    }

    @Property(seed = "11", tries = 400)
    void aMangledFileIsReadOrRefusedAndNeverCrashes(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] bytes = random.nextInt(8) == 0 ? workbook(readings(random)) : write(readings(random), random);
        byte[] telling = "\"\n\r,;\t #-.eE()[]0%=".getBytes(StandardCharsets.UTF_8);
        for (int cuts = 1 + random.nextInt(6); cuts > 0; cuts--) {
            bytes[random.nextInt(bytes.length)] =
                    random.nextBoolean() ? telling[random.nextInt(telling.length)] : (byte) random.nextInt();
        }
        try {
            Measurements data = read(random.nextInt(4) == 0
                            ? Arrays.copyOf(bytes, random.nextInt(bytes.length))
                            : bytes)
                    .measurements();
            assertThat(IntStream.range(0, data.size()).mapToDouble(data::darcy))
                    .allMatch(f -> f > 0 && Double.isFinite(f));
        } catch (InputException refusal) {
            assertThat(refusal).hasMessageContaining("readings.txt").hasMessageNotContaining("Exception");
        }
    }

    @Property(seed = "13", tries = 500)
    void everyDigitOfANumberCounts(@ForAll long digits, @ForAll byte scale) {
        String text = BigDecimal.valueOf(digits, scale / 4).toString();
        DataTable table = DataTable.of("t", List.of("x"), List.of(List.of(text)), TableSettings.DEFAULT);
        assertThat(table.numbers("x")).containsExactly(Double.parseDouble(text));
    }

    private static Dataset read(byte[] bytes) throws IOException {
        Path file = Files.write(Files.createTempFile("dialect", ".txt"), bytes);
        try {
            return MeasurementReader.read(
                    DataTable.read(new InputFile("readings.txt", file), TableSettings.DEFAULT, Progress.NONE),
                    With.constant(MeasurementSettings.DEFAULT, "diameter", "56mm"));
        } finally {
            Files.delete(file);
        }
    }

    private static List<List<BigDecimal>> readings(Random random) {
        return Stream.generate(() -> List.of(
                        BigDecimal.valueOf(1 + random.nextInt(20_000), 3),
                        BigDecimal.valueOf(1 + random.nextInt(9_000_000), 2),
                        BigDecimal.valueOf(1 + random.nextInt(3000)),
                        BigDecimal.valueOf(random.nextInt(400), 1)))
                .limit(1 + random.nextInt(12))
                .toList();
    }

    private static byte[] write(List<List<BigDecimal>> readings, Random random) {
        String separator = pick(random, List.of(",", ";", "\t", "|", "   ", ", "));
        boolean comma = random.nextBoolean();
        boolean grouped = random.nextBoolean();
        boolean quoted = random.nextInt(4) == 0 || (separator.startsWith(",") && (comma || grouped));
        String between = quoted && separator.equals(", ") ? "," : separator;
        List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3));
        Collections.shuffle(order, random);
        Function<IntFunction<String>, String> line = cell -> order.stream()
                .map(column -> quoted ? '"' + cell.apply(column) + '"' : cell.apply(column))
                .collect(Collectors.joining(between));

        List<String> lines = new ArrayList<>(random.nextBoolean() ? List.of("Test of 3 May, rig 2", "") : List.of());
        List<String> names = pick(random, NAMES);
        String form = pick(random, List.of("%s (%s)", "%s [%s]", "%s_%s", "%s"));
        lines.add(line.apply(column -> String.format(Locale.ROOT, form, names.get(column), UNITS.get(column))));
        if (form.equals("%s")) {
            lines.add(line.apply(UNITS::get));
        }
        Function<BigDecimal, String> cell = number -> String.format(
                comma ? Locale.GERMANY : Locale.US, "%" + (grouped ? "," : "") + "." + number.scale() + "f", number);
        for (List<BigDecimal> reading : readings) {
            lines.add(line.apply(column -> cell.apply(reading.get(column))));
            lines.addAll(random.nextInt(8) == 0 ? List.of("") : List.of());
        }
        if (random.nextBoolean()) {
            lines.add(line.apply(column -> column == order.get(0)
                    ? "Total"
                    : cell.apply(readings.stream()
                            .map(reading -> reading.get(column))
                            .reduce(BigDecimal.ZERO, BigDecimal::add))));
        }
        return String.join(pick(random, List.of("\n", "\r\n", "\r")), lines)
                .getBytes(Charset.forName(pick(random, CHARSETS)));
    }

    private static byte[] workbook(List<List<BigDecimal>> readings) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", null)) {
            Worksheet sheet = book.newWorksheet("Data");
            for (int column = 0; column < UNITS.size(); column++) {
                sheet.value(0, column, NAMES.get(0).get(column) + " " + UNITS.get(column));
                for (int row = 0; row < readings.size(); row++) {
                    sheet.value(row + 1, column, readings.get(row).get(column));
                }
            }
        }
        return bytes.toByteArray();
    }

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
