package org.pipescore.study.score;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pipescore.InputException;
import org.pipescore.dataset.Background;
import org.pipescore.dataset.Categories;
import org.pipescore.dataset.Dataset;
import org.pipescore.dataset.FileUnits;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.Pipeline;
import org.pipescore.dataset.Uncertainty;
import org.pipescore.dataset.Values;
import org.pipescore.study.error.ErrorModel;

/**
 * The readings that one ranking is made on, from one file or several.
 *
 * @param files those that the readings came from
 * @param fileOfPipe by the pipe's code
 */
public record Pool(Measurements data, List<File> files, int[] fileOfPipe) {
    /**
     * One of the datasets in a pool.
     *
     * @param trainingSets the bundled datasets, of those that formulas were fitted to, whose readings it holds; they are sought while the formulas are ranked
     */
    public record File(String name, Background background, Supplier<Set<String>> trainingSets) {}

    static Pool of(Dataset dataset, Uncertainty override) {
        return of(
                dataset.measurements(),
                new File(
                        dataset.name(),
                        dataset.background().declaring(override),
                        CompletableFuture.supplyAsync(() -> TrainingData.in(dataset))::join));
    }

    static Pool of(Measurements data, File file) {
        return new Pool(data, List.of(file), new int[data.pipe().levels().size()]);
    }

    /** The names of its datasets. */
    public List<String> sources() {
        return files.stream().map(File::name).toList();
    }

    /** Those of its first file. */
    public FileUnits units() {
        return files.get(0).background().units();
    }

    ErrorModel errorModel() {
        return new ErrorModel(data, files.stream().map(File::background).toList(), fileOfPipe);
    }

    /** Several pools of one file each, as one. A pipe's name is led by its file's, so that like names in two files stay apart. */
    static Pool join(List<Pool> pools) {
        if (pools.size() == 1) {
            return pools.get(0);
        }
        Stack stack = new Stack(pools.stream().map(Pool::data).toList());
        List<String> pipes = pools.stream()
                .flatMap(pool -> pool.data().pipe().levels().stream().map(pool::qualified))
                .toList();
        Measurements data = Measurements.builder(commonKind(pools), stack.size())
                .diameter(stack.values(Measurements::diameter))
                .length(stack.values(Measurements::length))
                .viscosity(stack.values(Measurements::viscosity))
                .roughness(stack.values(Measurements::roughness))
                .d84(stack.values(Measurements::d84))
                .line(stack.values(Measurements::line))
                .wall(stack.categories(Measurements::wall))
                .group(stack.categories(Measurements::group))
                .time(stack.values(Measurements::time))
                .age(stack.values(Measurements::age))
                .minorLosses(stack.values(Measurements::minorLosses))
                .zeroing(stack.categories(Measurements::zeroing))
                .pipeline(stack.pipeline())
                .statedErrors(pools.stream()
                        .flatMap(pool -> pool.data().statedErrors().keySet().stream())
                        .distinct()
                        .collect(Collectors.toMap(
                                source -> source,
                                source -> stack.values(
                                        part -> part.statedErrors().getOrDefault(source, Values.UNKNOWN)))))
                .pipe(new Categories<>(pipes, stack.pipeCodes()))
                .build(stack.values(Measurements::velocity), stack.values(Measurements::slope));
        return new Pool(
                data,
                pools.stream().map(pool -> pool.files().get(0)).toList(),
                IntStream.range(0, pools.size())
                        .flatMap(file ->
                                Arrays.stream(pools.get(file).fileOfPipe()).map(unused -> file))
                        .toArray());
    }

    /** The name of one of this file's pipes among those of other files. */
    String qualified(String pipe) {
        return files.get(0).name() + (data.pipe().levels().size() == 1 ? "" : " / " + pipe);
    }

    /** One file's readings of one level of a column. */
    Pool part(Categories<?> column, int code) {
        return of(data.filter(row -> column.code(row) == code), files.get(0));
    }

    /** Some of its readings. */
    Pool select(int[] rows) {
        IntStream pipes = Arrays.stream(rows).map(data.pipe()::code).distinct();
        return new Pool(
                data.select(rows), files, pipes.map(pipe -> fileOfPipe[pipe]).toArray());
    }

    private static Measurements.Kind commonKind(List<Pool> pools) {
        Set<Measurements.Kind> kinds =
                pools.stream().map(pool -> pool.data().kind()).collect(Collectors.toSet());
        if (kinds.size() == 1) {
            return pools.get(0).data().kind();
        }
        if (kinds.contains(Measurements.Kind.CHANNEL)) {
            throw new InputException(
                    "pipe and open-channel measurements cannot share a ranking. Score them in separate runs.");
        }
        return kinds.contains(Measurements.Kind.DIMENSIONLESS)
                ? Measurements.Kind.DIMENSIONLESS
                : Measurements.Kind.REDUCED;
    }

    /** Measurements laid end to end. */
    private static final class Stack {
        private final List<Measurements> parts;
        private final int[] starts;

        Stack(List<Measurements> parts) {
            this.parts = parts;
            starts = new int[parts.size() + 1];
            for (int i = 0; i < parts.size(); i++) {
                starts[i + 1] = starts[i] + parts.get(i).size();
            }
        }

        int size() {
            return starts[parts.size()];
        }

        Values values(Function<Measurements, Values> column) {
            return Values.generate(size(), row -> {
                int part = partOf(row);
                return column.apply(parts.get(part)).get(row - starts[part]);
            });
        }

        <T> Categories<T> categories(Function<Measurements, Categories<T>> column) {
            return Categories.generate(size(), row -> {
                int part = partOf(row);
                return column.apply(parts.get(part)).get(row - starts[part]);
            });
        }

        Pipeline pipeline() {
            int reaches = parts.stream()
                    .mapToInt(part -> part.pipeline().flowShares().size())
                    .max()
                    .orElse(0);
            Values whole = Values.constant(1);
            return new Pipeline(
                    categories(part -> part.pipeline().reaches()),
                    IntStream.range(0, reaches)
                            .mapToObj(reach -> values(
                                    part -> reach < part.pipeline().flowShares().size()
                                            ? part.pipeline().flowShares().get(reach)
                                            : whole))
                            .toList());
        }

        int[] pipeCodes() {
            int[] codes = new int[size()];
            int first = 0;
            for (int i = 0; i < parts.size(); i++) {
                Categories<String> pipe = parts.get(i).pipe();
                for (int row = 0; row < parts.get(i).size(); row++) {
                    codes[starts[i] + row] = first + pipe.code(row);
                }
                first += pipe.levels().size();
            }
            return codes;
        }

        private int partOf(int row) {
            int found = Arrays.binarySearch(starts, row);
            return found >= 0 ? found : -found - 2;
        }
    }
}
