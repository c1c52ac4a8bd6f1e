package org.pipescore.study.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pipescore.InputException;
import org.pipescore.dataset.table.DataTable;
import org.pipescore.stats.regression.FreeParameter;
import org.pipescore.text.Words;

/** A model of one column of a table in terms of others, as a user typed it. */
public final class ColumnModel {
    private static final Pattern NO_CONSTANT = Pattern.compile("-\\s*1\\s*$");
    // Quoted headers and numbers with exponents are passed over whole, since a sign inside them parts nothing.
    private static final Pattern PIECE = Pattern.compile("`[^`]*`|[\\p{L}_][\\p{L}0-9_]*|[\\d.]+[eE][+-]\\d+|\\S");

    final FitResult.Kind kind;
    final String text;
    final ModelTerm response;
    /** The predictors; of a nonlinear model, its one expression. */
    final List<ModelTerm> terms;

    final boolean constant;
    final List<FreeParameter> unknowns;

    private ColumnModel(
            FitResult.Kind kind,
            String text,
            ModelTerm response,
            List<ModelTerm> terms,
            boolean constant,
            List<FreeParameter> unknowns) {
        this.kind = kind;
        this.text = text.strip();
        this.response = response;
        this.terms = terms;
        this.constant = constant;
        this.unknowns = unknowns;
        if (response.headers().isEmpty() || predictors().isEmpty()) {
            throw new InputException("each side of the model must name a column, as in 'y ~ x'.");
        }
        if (terms.stream().anyMatch(term -> term.text().equals(response.text()))) {
            throw new InputException(Words.quote(response.text())
                    + " is on both sides, so it would explain itself. Remove it from the right.");
        }
    }

    /** Reads {@code y ~ x1 + x2} as y = intercept + b1 x1 + b2 x2. A last {@code - 1} drops the intercept. */
    public static ColumnModel linear(String text, DataTable table) {
        return ofTerms(FitResult.Kind.LINEAR, text, table);
    }

    /** Reads {@code y ~ x1 + x2} as y = factor x1^b1 x2^b2. */
    public static ColumnModel power(String text, DataTable table) {
        return ofTerms(FitResult.Kind.POWER, text, table);
    }

    /** Reads {@code y = b1*x^b2}. The starts name the parameters; every other name is a column. */
    public static ColumnModel nonlinear(String text, Map<String, Double> starts, DataTable table) {
        int split = divider(text, "'y = b1*x^b2'");
        List<String> names = List.copyOf(starts.keySet());
        for (String name : names) {
            if (table.headers().contains(name)) {
                throw new InputException(
                        Words.quote(name) + " is a column of " + table.name() + ". Call the parameter something else.");
            }
        }
        return new ColumnModel(
                FitResult.Kind.MODEL,
                text,
                ModelTerm.parse(text.substring(0, split), 0, List.of(), table),
                List.of(ModelTerm.parse(text.substring(split + 1), split + 1, names, table)),
                true,
                starts.entrySet().stream()
                        .map(start -> FreeParameter.free(start.getKey(), start.getValue()))
                        .toList());
    }

    /** The headers on the right-hand side. */
    List<String> predictors() {
        return terms.stream()
                .flatMap(term -> term.headers().stream())
                .distinct()
                .toList();
    }

    /** The names of the coefficients, in order. */
    List<String> names() {
        if (kind == FitResult.Kind.MODEL) {
            return unknowns.stream().map(FreeParameter::name).toList();
        }
        Stream<String> first =
                constant ? Stream.of(kind == FitResult.Kind.POWER ? "factor" : "intercept") : Stream.empty();
        return Stream.concat(first, terms.stream().map(ModelTerm::text)).toList();
    }

    private static ColumnModel ofTerms(FitResult.Kind kind, String text, DataTable table) {
        int split = divider(text, "'y ~ x1 + x2'");
        Matcher last = NO_CONSTANT.matcher(text).region(split, text.length());
        boolean dropped =
                last.find() && !text.substring(0, last.start()).strip().matches("(?s).*([*/^]|[\\d.][eE])");
        String kept = dropped ? text.substring(0, last.start()) : text;
        boolean constant = !dropped;
        List<ModelTerm> terms = new ArrayList<>();
        int from = split + 1;
        for (int to : joints(kept, from, "+")) {
            String piece = kept.substring(from, to);
            if (piece.strip().matches("[01]")) {
                constant &= piece.strip().equals("1");
            } else if (!ModelTerm.isHeader(piece, table)
                    && joints(piece, 0, "-").size() > 1) {
                throw new InputException(
                        Words.quote(piece.strip()) + " contains a minus sign, but only + separates terms. Put a"
                                + " difference in brackets, and a header between backticks.");
            } else {
                terms.add(ModelTerm.parse(piece, from, List.of(), table));
            }
            from = to + 1;
        }
        return new ColumnModel(
                kind,
                text,
                ModelTerm.parse(text.substring(0, split), 0, List.of(), table),
                List.copyOf(terms),
                constant,
                List.of());
    }

    private static int divider(String text, String example) {
        Matcher piece = PIECE.matcher(text);
        while (piece.find()) {
            if (piece.group().equals("~") || piece.group().equals("=")) {
                return piece.start();
            }
        }
        throw new InputException(Words.quote(text) + " is not a response and a model. Write it like " + example + ".");
    }

    /** Where a sign stands between two values outside all brackets, and then the end of the text. */
    private static List<Integer> joints(String text, int from, String sign) {
        List<Integer> joints = new ArrayList<>();
        Matcher piece = PIECE.matcher(text).region(from, text.length());
        int depth = 0;
        boolean afterValue = false;
        while (piece.find()) {
            String found = piece.group();
            if (depth == 0 && afterValue && found.equals(sign)) {
                joints.add(piece.start());
            }
            depth += found.equals("(") ? 1 : found.equals(")") ? -1 : 0;
            afterValue = !found.matches("[-+*/^(]");
        }
        joints.add(text.length());
        return joints;
    }
}
