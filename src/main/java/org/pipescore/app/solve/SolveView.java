package org.pipescore.app.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pipescore.document.Chart;
import org.pipescore.document.Column;
import org.pipescore.document.Document;
import org.pipescore.document.Listing;
import org.pipescore.document.ResultTable;
import org.pipescore.document.ResultTable.Audience;
import org.pipescore.formula.Formula;
import org.pipescore.hydraulics.Provenance;
import org.pipescore.hydraulics.Regime;
import org.pipescore.study.Doubt;
import org.pipescore.study.solve.Problem;
import org.pipescore.study.solve.Solution;
import org.pipescore.study.solve.Solutions;
import org.pipescore.text.Fact;
import org.pipescore.text.Numbers;
import org.pipescore.text.Setting;
import org.pipescore.text.Warning;
import org.pipescore.text.Words;

/** The answers of {@code solve}: one as a sentence, several side by side. */
public final class SolveView {
    private static final int MOST_CURVES = 8;

    private final Solutions result;
    private final Problem problem;
    private final Shown answer;

    /** A quantity in the unit that people read it in. */
    private record Shown(String name, String unit, ToDoubleFunction<Solution> value) {
        Column column() {
            String heading = Words.capitalised(name);
            return Column.significant(name, unit.isEmpty() ? heading : heading + " (" + unit + ")", 4);
        }

        String text(Solution solution) {
            return (Numbers.significant(value.applyAsDouble(solution), 4) + " " + unit).strip();
        }
    }

    private static final Shown FLOW = new Shown("flow", "L/s", solution -> solution.flow() * 1e3);
    private static final Shown DIAMETER = new Shown("inner diameter", "mm", solution -> solution.diameter() * 1e3);
    private static final Shown DEPTH = new Shown("depth of uniform flow", "m", Solution::depth);
    private static final Shown HEAD_LOSS = new Shown("head loss", "m", Solution::headLoss);
    private static final Shown SLOPE = new Shown("loss", "m/km", solution -> solution.slope() * 1e3);
    private static final Shown VELOCITY = new Shown("velocity", "m/s", Solution::velocity);
    private static final Shown DARCY = new Shown("Darcy f", "", Solution::darcy);

    private SolveView(Solutions result) {
        this.result = result;
        this.problem = result.problem();
        this.answer = switch (problem.unknown()) {
            case LOSS ->
                problem.kind() == Problem.Kind.DIMENSIONLESS
                        ? DARCY
                        : Double.isNaN(problem.length()) ? SLOPE : HEAD_LOSS;
            case FLOW ->
                problem.kind() == Problem.Kind.PIPE || problem.section().isPresent() ? FLOW : VELOCITY;
            case DEPTH -> DEPTH;
            case DIAMETER -> DIAMETER;
        };
    }

    /** The JSON's top-level values are those of the first formula that has an answer. */
    public static Document of(Solutions result, List<Fact> facts, List<Warning> assumptions) {
        SolveView view = new SolveView(result);
        ResultTable solutions = view.solutions();
        Document.Builder document = Document.builder("Solving for the " + view.answer.name())
                .facts(facts)
                .facts(view.formulaFacts())
                .warnings(assumptions)
                .warnings(result.warnings())
                .table(view.digest())
                .table(solutions)
                .table(view.unsolved())
                .verdict(view.verdict())
                .charts(view::charts);
        solutions.record(0).forEach(document::field);
        return document.build();
    }

    private ResultTable solutions() {
        return Listing.of("solutions", "Solutions", result.solved())
                .text("formula", "Formula", one -> one.candidate().label())
                .significant("flow_m3_s", "Flow (m3/s)", 5, Solution::flow)
                .significant("diameter_m", "Diameter (m)", 5, Solution::diameter)
                .significant("head_loss_m", "Head loss (m)", 5, Solution::headLoss)
                .significant("slope", "Slope (m/m)", 5, Solution::slope)
                .significant("velocity_m_s", "Velocity (m/s)", 5, Solution::velocity)
                .significant("darcy_f", "Darcy f", 5, Solution::darcy)
                .significant("reynolds", "Re", 6, Solution::reynolds)
                .text("regime", "Regime", SolveView::regime)
                .text("in_range", "In range", Solution::inRange)
                .text("provenance", "Provenance", Solution::provenance)
                .text("coefficients", "Coefficients", one -> one.candidate().shown(problem.wall()))
                .text(
                        "made_for_material",
                        "Made for the material",
                        one -> one.candidate()
                                .formula()
                                .madeFor(problem.wall().material())
                                .orElse(null))
                .columnIf(problem.section().isPresent(), Column.significant("depth_m", "Depth (m)", 5), Solution::depth)
                .audience(Audience.FILES)
                .build();
    }

    private ResultTable digest() {
        List<Shown> shown = problem.kind() == Problem.Kind.DIMENSIONLESS
                ? List.of(DARCY)
                : Stream.of(answer, VELOCITY, DARCY).distinct().toList();
        List<Column> columns = new ArrayList<>(List.of(Column.text("formula", "Formula")));
        shown.forEach(quantity -> columns.add(quantity.column()));
        columns.addAll(List.of(Column.integer("reynolds", "Re"), Column.text("regime", "Regime")));
        var table = ResultTable.builder("digest", "Solutions", columns).audience(Audience.TERMINAL);
        Set<String> legend = new TreeSet<>();
        for (Solution solution : result.solved()) {
            String marks = "";
            if (!solution.inRange()) {
                marks += "!";
                legend.add("! outside its stated range");
            }
            if (solution.provenance() == Provenance.UNCONFIRMED) {
                marks += "?";
                legend.add("? formula or coefficient unconfirmed");
            }
            if (solution.doubts().contains(Doubt.OTHER_MATERIAL)) {
                marks += "#";
                legend.add("# made for another material");
            }
            List<Object> row = new ArrayList<>(List.of((solution.candidate().label() + " " + marks).strip()));
            shown.forEach(quantity -> row.add(quantity.value().applyAsDouble(solution)));
            row.addAll(List.of(solution.reynolds(), regime(solution)));
            table.row(row.toArray());
        }
        return table.note(String.join("; ", legend)).build();
    }

    private ResultTable unsolved() {
        return Listing.of("not_solved", "Not solved", result.unsolved())
                .text("formula", "Formula", unsolved -> unsolved.formula())
                .text("reason", "Reason", unsolved -> unsolved.reason())
                .audience(Audience.FILES)
                .build();
    }

    private List<Fact> formulaFacts() {
        List<Fact> facts = new ArrayList<>();
        List<String> used = result.solved().stream()
                .filter(solution -> !solution.candidate().formula().parameters().isEmpty())
                .map(SolveView::coefficients)
                .toList();
        if (!used.isEmpty()) {
            facts.add(new Fact("Using", Words.list(used, MOST_CURVES)));
        }
        List<Solutions.Unsolved> unsolved = result.unsolved();
        if (unsolved.size() > 3) {
            List<String> names =
                    unsolved.stream().map(Solutions.Unsolved::formula).toList();
            facts.add(new Fact(
                    "Not solved",
                    Words.list(names, MOST_CURVES) + "; " + Setting.TABLE.with("not_solved") + " says why"));
        } else {
            unsolved.forEach(one -> facts.add(new Fact("Not solved", one.formula() + " " + one.reason())));
        }
        return facts;
    }

    private static String coefficients(Solution solution) {
        Formula formula = solution.candidate().formula();
        return formula.parameters().stream()
                .map(parameter -> parameter.name() + "="
                        + parameter.show(
                                Objects.requireNonNull(solution.coefficients().get(parameter.name()))
                                        .value()))
                .collect(Collectors.joining(",", formula.id() + ":", ""));
    }

    private String verdict() {
        if (problem.direction() == 0) {
            return "With no flow there is no loss, by any formula.";
        }
        List<Solution> sound = result.solved().stream()
                .filter(solution -> faults(solution).isEmpty())
                .toList();
        List<String> faults = result.solved().stream()
                .flatMap(solution -> faults(solution).stream())
                .distinct()
                .toList();
        String either = String.join(" or ", faults);
        String caveat = faults.isEmpty()
                ? ""
                : !sound.isEmpty()
                        ? " That leaves out each formula that is " + either + "."
                        : result.solved().size() == 1
                                ? " Do not rely on it: this formula is " + Words.list(faults, faults.size()) + "."
                                : " Do not rely on it: each of these formulas is " + either + ".";
        List<Solution> sorted = (sound.isEmpty() ? result.solved() : sound)
                .stream()
                        .sorted(Comparator.comparingDouble(
                                solution -> Math.abs(answer.value().applyAsDouble(solution))))
                        .toList();
        boolean laminarColebrook = sorted.stream()
                .anyMatch(solution -> solution.candidate().formula().id().equals("colebrook")
                        && solution.regime().equals(Optional.of(Regime.LAMINAR)));
        return sentence(sorted)
                + "."
                + (laminarColebrook ? " In laminar flow, colebrook is 64/Re." : "")
                + (problem.direction() < 0 ? " The flow is reversed, so flow and loss are negative." : "") + caveat;
    }

    /** Why a formula's answer cannot be recommended. */
    private static List<String> faults(Solution solution) {
        return solution.doubts().stream()
                .sorted()
                .flatMap(doubt -> switch (doubt) {
                    case OUT_OF_RANGE, LAMINAR_FLOW -> Stream.of("outside its range");
                    case CHANNEL_FORMULA, PIPE_FORMULA -> Stream.of("made for another kind of conduit");
                    case OTHER_MATERIAL -> Stream.of("made for another material");
                    case ASSUMED_NEW -> Stream.of("for new pipe");
                    case UNCONFIRMED -> Stream.of("unconfirmed");
                    case TRANSITIONAL, NO_EXACT_SOLUTION, DESIGN_MARGIN, BASELINE -> Stream.<String>empty();
                })
                .distinct()
                .toList();
    }

    private String sentence(List<Solution> sorted) {
        Solution least = sorted.get(0);
        Solution most = sorted.get(sorted.size() - 1);
        if (sorted.size() == 1) {
            return "By " + least.candidate().label() + ", the " + answer.name() + " is " + answer.text(least)
                    + (answer.equals(FLOW) ? ", and is " : ", and the flow is ") + regime(least);
        }
        return answer.text(least).equals(answer.text(most))
                ? "The " + answer.name() + " is " + answer.text(least) + " by each formula"
                : "The " + answer.name() + " runs from " + answer.text(least) + " by "
                        + least.candidate().label() + " to " + answer.text(most) + " by "
                        + most.candidate().label();
    }

    private List<Chart> charts() {
        List<Chart.Series> series = result.solved().stream()
                .filter(solution -> !solution.curve().isEmpty())
                .limit(MOST_CURVES)
                .map(solution -> Chart.Series.line(solution.candidate().label(), solution.curve()))
                .toList();
        if (series.isEmpty()) {
            return List.of();
        }
        String x = switch (problem.kind()) {
            case PIPE -> "Flow (m3/s)";
            case CHANNEL -> "Velocity (m/s)";
            case DIMENSIONLESS -> "Re";
        };
        String y = problem.kind() == Problem.Kind.DIMENSIONLESS ? "Darcy f" : "Loss (m/m)";
        String note = "From a quarter of each answer's flow to four times it"
                + (result.solved().size() > MOST_CURVES ? ", for the first " + MOST_CURVES + " formulas." : ".");
        return List.of(new Chart("curves", "Around the answer", note, Chart.Axis.log(x), Chart.Axis.log(y), series));
    }

    private static String regime(Solution solution) {
        return solution.regime().map(Words::id).orElse("no-flow");
    }
}
