package org.pipescore.app.verdict;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pipescore.dataset.Measurements;
import org.pipescore.document.Column;
import org.pipescore.document.Document;
import org.pipescore.document.Listing;
import org.pipescore.document.ResultTable;
import org.pipescore.formula.Formula;
import org.pipescore.study.material.Growth;
import org.pipescore.study.material.MaterialEstimate;
import org.pipescore.study.material.TypicalValue;
import org.pipescore.study.material.UncountedPipe;
import org.pipescore.study.pipe.PipeEstimate;
import org.pipescore.study.pipe.TestedPipe;
import org.pipescore.study.verdict.FittedForm;
import org.pipescore.study.verdict.MaterialVerdict;
import org.pipescore.study.verdict.Survey;
import org.pipescore.text.Setting;

/** The figures of each pipe and each material. */
public final class SurveyTables {
    public static final String MATERIALS = "The median pipe of each material, in SI";
    public static final String MATERIALS_NOTE =
            "At the mean age of the pipes that count. C and n are at the stated velocity and diameter."
                    + " With one or two pipes the spread is not known, and the interval only spans theirs.";

    private static final int MOST_IN_TERMINAL = 40;

    /** The coefficients that engineers quote, with their keys and headings. */
    private enum Quoted {
        ROUGHNESS(Formula.ROUGHNESS, "roughness_m", "Roughness (m)"),
        C("c", "c", "Hazen-Williams C"),
        N("n", "n", "Manning n");

        private final String name;
        private final String key;
        private final String heading;

        Quoted(String name, String key, String heading) {
            this.name = name;
            this.key = key;
            this.heading = heading;
        }
    }

    private final Survey survey;
    private final List<TestedPipe> pipes;
    private final Measurements data;
    private final Map<TestedPipe, UncountedPipe> uncounted;

    public SurveyTables(Survey survey) {
        this.survey = survey;
        pipes = survey.verdict().pipes();
        data = survey.verdict().data();
        uncounted = survey.uncounted().stream().collect(Collectors.toMap(UncountedPipe::pipe, one -> one));
    }

    /** By their ids. */
    public Map<String, ResultTable> all() {
        Map<String, ResultTable> all = new LinkedHashMap<>();
        Stream.of(pipes(), materials(), differences()).forEach(table -> all.put(table.id(), table));
        return all;
    }

    /** One pipe's would only repeat its verdict, so they are then left to JSON. */
    public void addTo(Document.Builder document, boolean details) {
        if (pipes.size() == 1) {
            all().forEach(document::field);
            return;
        }
        if (survey.isPooled()) {
            document.table(pipesDigest(details));
        }
        all().values().forEach(document::table);
    }

    private ResultTable pipes() {
        boolean sized = data.kind() != Measurements.Kind.DIMENSIONLESS && data.kind() != Measurements.Kind.CHANNEL;
        var table = Listing.of("pipes", "Each pipe on its own, in SI", Listing.indices(pipes.size()))
                .text("pipe", "Pipe", i -> pipes.get(i).name())
                .text("material", "Material", i -> pipes.get(i).wall().label())
                .significant(
                        "diameter_m",
                        "Diameter (m)",
                        4,
                        i -> sized ? data.diameter().get(pipes.get(i).model().rows()[0]) : null)
                .decimals("age_years", "Age (years)", 0, i -> pipes.get(i).age())
                .integer("readings", "Readings", i -> pipes.get(i).model().size());
        for (Quoted one : Quoted.values()) {
            Function<Integer, Optional<PipeEstimate.FittedValue>> own = own(one);
            table.significant(one.key, one.heading, 3, i -> part(own.apply(i), PipeEstimate.FittedValue::value))
                    .significant(
                            one.name + "_ci",
                            "95 % interval",
                            3,
                            i -> part(own.apply(i), PipeEstimate.FittedValue::interval));
        }
        return table.text(
                        "suspect",
                        "Suspect",
                        i -> left(i).filter(UncountedPipe::isSuspect).isPresent())
                .text("left_out_because", "Left out because", i -> part(left(i), UncountedPipe::reason))
                .significant("loss_over_expected", "Loss / expected", 3, i -> part(left(i), UncountedPipe::factor))
                .note("C and n are those of the tested flows. A pipe that is left out does not count for its material.")
                .audience(ResultTable.Audience.FILES)
                .build();
    }

    /** Of a large survey, the terminal lists only the pipes that were left out, unless the details are wanted. */
    private ResultTable pipesDigest(boolean details) {
        boolean whole = details || pipes.size() <= MOST_IN_TERMINAL;
        List<Integer> shown = Listing.indices(pipes.size()).stream()
                .filter(i -> whole || left(i).isPresent())
                .limit(whole ? pipes.size() : MOST_IN_TERMINAL)
                .toList();
        var table = Listing.of("pipes_digest", whole ? "Each pipe on its own" : "Pipes that are left out", shown)
                .text("pipe", "Pipe", i -> pipes.get(i).name() + (left(i).isPresent() ? " *" : ""))
                .columnIf(
                        survey.materials().size() > 1,
                        Column.text("material", "Material"),
                        i -> Phrases.material(pipes.get(i).wall()));
        for (Quoted one : Quoted.values()) {
            Function<Integer, Optional<PipeEstimate.FittedValue>> own = own(one);
            table.text(
                    one.key,
                    one == Quoted.ROUGHNESS ? "Roughness (mm)" : one.heading,
                    i -> part(own.apply(i), found -> Phrases.estimate(one.name, found.value(), found.interval())));
        }
        return table.note((uncounted.isEmpty() ? "" : "* Left out of its material. ")
                        + (whole ? "" : Setting.TABLE.with("pipes") + " lists all " + pipes.size() + "."))
                .audience(ResultTable.Audience.TERMINAL)
                .build();
    }

    private ResultTable materials() {
        return materials(Listing.of("materials", MATERIALS, survey.materials())
                        .text("material", "Material", one -> one.wall().label()))
                .note(MATERIALS_NOTE)
                .audience(ResultTable.Audience.FILES)
                .build();
    }

    /** Adds a material's figures to a listing. */
    public Listing<MaterialVerdict> materials(Listing<MaterialVerdict> table) {
        table.integer("pipes", "Pipes", one -> one.verdict().pipes().size())
                .integer(
                        "pipes_counted",
                        "Counted",
                        one -> one.estimate().counted().size())
                .text("recommended", "Use", one -> one.verdict().label())
                .decimals("age_years", "Age (years)", 0, one -> one.estimate().age());
        for (Quoted quoted : Quoted.values()) {
            Function<MaterialVerdict, Optional<TypicalValue>> typical =
                    one -> survey.usual(quoted.name).flatMap(one::typical);
            table.significant(quoted.key, quoted.heading, 3, one -> part(typical.apply(one), TypicalValue::value))
                    .significant(
                            quoted.name + "_ci",
                            "95 % interval",
                            3,
                            one -> part(typical.apply(one), TypicalValue::interval))
                    .significant(
                            quoted.name + "_untested",
                            "Untested pipe",
                            3,
                            one -> typical.apply(one)
                                    .flatMap(TypicalValue::untested)
                                    .orElse(null));
        }
        return table.significant(
                        "diameter_m",
                        "Stated diameter (m)",
                        4,
                        one -> one.estimate().flow().conduit().diameter())
                .significant(
                        "velocity_m_s",
                        "Stated velocity (m/s)",
                        3,
                        one -> one.estimate().flow().velocity())
                .significant("growth_m_per_year", "Growth (m/year)", 3, growth(Growth::value))
                .significant("growth_ci", "95 % interval", 3, growth(Growth::interval))
                .significant("roughness_new_m", "Roughness when new (m)", 3, growth(Growth::whenNew))
                .text("roughness_new_fitted", "That was fitted", growth(Growth::fittedWhenNew))
                .decimals(
                        "held_out_error_pct",
                        "Held-out error %",
                        1,
                        one -> 100 * one.estimate().heldOutError())
                .significant(
                        "roughness_with_suspects_m",
                        "Roughness with suspect tests (m)",
                        3,
                        one -> part(one.estimate().roughnessWithSuspects(), TypicalValue::value));
    }

    /** The same in brief. */
    public Listing<MaterialVerdict> materialsDigest(Listing<MaterialVerdict> table) {
        Function<MaterialVerdict, Optional<TypicalValue>> roughness =
                one -> one.estimate().roughness(one.estimate().age());
        return table.integer(
                        "pipes_counted",
                        "Pipes",
                        one -> one.estimate().counted().size())
                .text(
                        "roughness",
                        "Roughness (mm)",
                        one -> part(
                                roughness.apply(one),
                                found -> Phrases.estimate(Formula.ROUGHNESS, found.value(), found.interval())))
                .text(
                        "untested",
                        "Untested pipe (mm)",
                        one -> part(
                                roughness.apply(one).flatMap(TypicalValue::untested),
                                range -> Phrases.values(Formula.ROUGHNESS, range)));
    }

    private ResultTable differences() {
        return Listing.of("differences", "Whether the materials differ, as they were tested", survey.differences())
                .text("first", "Material", pair -> pair.first().wall().label())
                .text("second", "Against", pair -> pair.second().wall().label())
                .significant("p", "p", 2, Survey.Difference::p)
                .significant("p_adjusted", "Adjusted p", 2, Survey.Difference::adjusted)
                .note("Welch's test, which needs " + MaterialEstimate.FEWEST_FOR_SPREAD
                        + " pipes of each. The adjusted p allows for the number of pairs (Holm).")
                .audience(ResultTable.Audience.FILES)
                .build();
    }

    private Function<Integer, Optional<PipeEstimate.FittedValue>> own(Quoted quoted) {
        Optional<FittedForm> form = survey.usual(quoted.name);
        return i -> form.flatMap(found -> found.estimates().get(i).coefficient());
    }

    private Optional<UncountedPipe> left(int place) {
        return Optional.ofNullable(uncounted.get(pipes.get(place)));
    }

    private static Listing.Getter<MaterialVerdict> growth(Function<Growth, Object> part) {
        return one -> part(one.estimate().growth(), part);
    }

    private static <T> @Nullable Object part(Optional<T> whole, Function<T, Object> part) {
        return whole.map(part).orElse(null);
    }
}
