package org.pipescore.dataset.store;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.pipescore.InputException;
import org.pipescore.dataset.Dataset;
import org.pipescore.dataset.logger.JoinedRecord;
import org.pipescore.dataset.read.MeasurementReader;
import org.pipescore.dataset.read.MeasurementSettings;
import org.pipescore.dataset.read.ReadingsJudge;
import org.pipescore.dataset.table.DataTable;
import org.pipescore.dataset.table.TableFile;
import org.pipescore.dataset.table.TableJudge;
import org.pipescore.dataset.table.TableSettings;
import org.pipescore.io.InputFile;
import org.pipescore.io.Progress;
import org.pipescore.text.Fact;
import org.pipescore.text.Setting;
import org.pipescore.text.Warning;
import org.pipescore.text.WarningCode;
import org.pipescore.text.Wording;

/**
 * A file of readings, with the description that lies beside it if there is one.
 *
 * @param name as the user knows it: a stored dataset's name, or a path as typed
 */
public record DataFile(String name, TableSource source, Optional<Description> description) {
    /** Reads the table that a judge chooses. */
    public interface TableSource {
        DataTable read(TableSettings settings, TableJudge judge, Progress progress);
    }

    public DataFile(InputFile file, Optional<Description> description) {
        this(file.name(), (settings, judge, progress) -> TableFile.read(file, settings, judge, progress), description);
    }

    /** NAME.toml beside NAME.csv is its description. */
    public static DataFile at(InputFile file, Consumer<InputFile> onDescription) {
        String fileName = String.valueOf(file.path().getFileName());
        var beside = new InputFile(asToml(file.name()), file.path().resolveSibling(asToml(fileName)));
        Optional<Description> description =
                Files.isRegularFile(beside.path()) && !beside.path().equals(file.path())
                        ? DescriptionFile.readIfDescription(beside)
                        : Optional.empty();
        description.ifPresent(found -> Stream.concat(Stream.of(beside), found.reading().joined().stream())
                .forEach(onDescription));
        return new DataFile(file, description);
    }

    public DataTable table(TableSettings settings, Progress progress) {
        return source.read(settings, TableJudge.ANY, progress);
    }

    /** The measurements, read with the description's constants and uncertainty. */
    public Dataset read(MeasurementSettings settings, Progress progress) {
        return described(reader(settings, progress).read());
    }

    MeasurementReader reader(MeasurementSettings settings, Progress progress) {
        if (description.filter(known -> !known.friction()).isPresent()) {
            throw new InputException(name + ": these are not measurements of friction, so no formula applies to them. "
                    + "Use them with " + Wording.command("gini") + ", or " + Wording.command("fit") + " and a model.");
        }
        Description about = description.orElse(Description.NONE);
        MeasurementSettings all = settings.over(about.reading());
        if (!JoinedRecord.isAskedFor(all)) {
            List<Warning> unused = all.field().all(Setting.CLOCK_SHIFT).stream()
                    .map(shift -> WarningCode.OPTION_UNUSED.warning(
                            name + ": " + Setting.CLOCK_SHIFT + " has no effect, since no file is joined to this one."))
                    .toList();
            return new MeasurementReader(
                            source.read(all.table(), new ReadingsJudge(all.columns()), progress),
                            all,
                            about.constants())
                    .noting(List.of(), unused);
        }
        JoinedRecord joined = JoinedRecord.of(form -> table(form, progress), all, progress);
        return new MeasurementReader(joined.table(), all.withColumns(joined.rules()), about.constants())
                .noting(joined.facts(), joined.warnings());
    }

    private Dataset described(Dataset bare) {
        if (description.isEmpty()) {
            return bare;
        }
        Description known = description.get();
        List<Fact> facts = new ArrayList<>(bare.facts());
        facts.add(0, new Fact("Dataset", known.title().isEmpty() ? "described in " + asToml(name) : known.title()));
        List<Warning> warnings = new ArrayList<>(bare.warnings());
        if (known.doubtful()) {
            warnings.add(
                    0,
                    WarningCode.DOUBTFUL_DATASET.warning(name + ": this dataset is marked doubtful."
                            + known.doubts().stream()
                                    .findFirst()
                                    .map(doubt -> " " + doubt)
                                    .orElse("")));
        }
        return known.study()
                .applyTo(new Dataset(
                        bare.name(),
                        bare.measurements(),
                        bare.rowsRead(),
                        bare.setAside(),
                        List.copyOf(facts),
                        List.copyOf(warnings),
                        bare.background().declaring(known.uncertainty()).withDoubts(known.doubts())));
    }

    private static String asToml(String name) {
        return name.replaceFirst("\\.[^./\\\\]*$", "") + ".toml";
    }
}
