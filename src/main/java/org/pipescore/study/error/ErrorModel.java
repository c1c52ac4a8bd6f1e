package org.pipescore.study.error;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pipescore.dataset.Background;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.Uncertainty;
import org.pipescore.dataset.Uncertainty.Source;
import org.pipescore.study.Predictor;

/** The errors that some measurements can have, pipe by pipe. docs/statistics.md gives the model. */
public final class ErrorModel {
    private static final int LEAST_SAMPLE_OF_A_PIPE = 30;
    private static final int LOPSIDED = 10;

    private final List<PipeModel> pipes;
    private final int[] files;

    /**
     * Of readings from several files.
     *
     * @param files for each pipe, which of the backgrounds is its file's
     */
    public ErrorModel(Measurements data, List<Background> backgrounds, int[] files) {
        int[][] rows = data.pipe().rowsByLevel(data.size());
        int most = sampleOfEach(PipeModel.SAMPLE, rows.length);
        this.files = files;
        pipes = IntStream.range(0, rows.length)
                .mapToObj(code -> new PipeModel(data, rows[code], most, backgrounds.get(files[code]), files[code]))
                .toList();
    }

    private ErrorModel(List<PipeModel> pipes) {
        this.pipes = pipes;
        files = pipes.stream().mapToInt(pipe -> pipe.file).toArray();
    }

    /** Of some pipes that were read together. */
    public static ErrorModel of(List<PipeModel> pipes) {
        return of(pipes, PipeModel.SAMPLE);
    }

    /** The same, from a sample of about so many readings in all. */
    public static ErrorModel of(List<PipeModel> pipes, int sample) {
        int most = sampleOfEach(sample, pipes.size());
        return new ErrorModel(pipes.stream().map(pipe -> pipe.sampled(most)).toList());
    }

    private static int sampleOfEach(int sample, int pipes) {
        return Math.max(LEAST_SAMPLE_OF_A_PIPE, sample / pipes);
    }

    /** Of readings from one file. */
    public static ErrorModel of(Measurements data, Background background) {
        return new ErrorModel(
                data, List.of(background), new int[data.pipe().levels().size()]);
    }

    /** By their codes. */
    public List<PipeModel> pipes() {
        return pipes;
    }

    /** The file of each pipe, numbered from zero. */
    public int[] files() {
        return files;
    }

    /** Those of one scope that have an error in any pipe. */
    public List<Source> sources(Uncertainty.Scope scope) {
        return sources(pipes, scope);
    }

    static List<Source> sources(List<PipeModel> pipes, Uncertainty.Scope scope) {
        return Stream.of(Source.values())
                .filter(source -> source.scope() == scope
                        && pipes.stream().anyMatch(pipe -> pipe.budget().has(source)))
                .toList();
    }

    /** Whether a source has an error in any pipe. */
    public boolean has(Source source) {
        return pipes.stream().anyMatch(pipe -> pipe.budget().has(source));
    }

    /** Whether an error of any pipe's source was declared. */
    public boolean states(Source source) {
        return pipes.stream().anyMatch(pipe -> pipe.budget().states(source));
    }

    /** Whether an error of single readings was declared, without which there is no weighted chi-square. */
    public boolean statesNoise() {
        return states(Source.FLOW) || states(Source.HEAD_LOSS);
    }

    /** Whether one pipe has so many more readings than the others that it would decide any plain mean. */
    public boolean lopsided() {
        IntSummaryStatistics sizes = pipes.stream().mapToInt(PipeModel::size).summaryStatistics();
        return pipes.size() > 1 && sizes.getMax() * (pipes.size() - 1L) > LOPSIDED * (sizes.getSum() - sizes.getMax());
    }

    /** A formula's errors in every pipe, given by row what it predicts that the instruments will show. */
    public FormulaErrors errors(Predictor formula, IntToDoubleFunction predicted) {
        return new FormulaErrors(
                pipes.stream().map(pipe -> pipe.errors(formula, predicted)).toList());
    }

    /** The same, with the zero that goes with its shape wherever one is to be fitted. */
    public FormulaErrors errors(Predictor formula) {
        return new FormulaErrors(
                pipes.stream().map(pipe -> pipe.errors(formula)).toList());
    }
}
