package org.pipescore.app.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pipescore.app.Input;
import org.pipescore.app.Request;
import org.pipescore.app.Session;
import org.pipescore.app.options.ConduitOptions;
import org.pipescore.app.options.FormulaOptions;
import org.pipescore.document.Document;
import org.pipescore.formula.Candidate;
import org.pipescore.formula.Formula;
import org.pipescore.formula.Need;
import org.pipescore.formula.catalogue.Catalogue;
import org.pipescore.formula.catalogue.Shortlist;
import org.pipescore.study.solve.Problem;
import org.pipescore.study.solve.Solver;
import org.pipescore.text.Fact;
import org.pipescore.text.Setting;
import org.pipescore.text.Warning;
import org.pipescore.text.WarningCode;

/** Find the head loss, flow or diameter from the other two, by one formula or several. */
public record SolveRequest(
        @Input(
                positional = true,
                label = "ID",
                help = "Formulas, as for --formula (default: colebrook; in a section of known material, manning).")
        List<String> ids,

        ProblemOptions knowns,
        ConduitOptions fluid,
        FormulaOptions formulas)
        implements Request {

    @Override
    public Document run(Session session) {
        Shortlist shortlist = formulas.shortlist(session.workspace(), ids);
        Problem problem = knowns.problem(fluid);
        List<Candidate> named = shortlist.chosen(formula -> switch (problem.kind()) {
            case PIPE -> formula.family().servesPipes();
            case CHANNEL -> formula.family().servesChannels();
            case DIMENSIONLESS -> !formula.needs().contains(Need.DIMENSIONS);
        });
        List<Candidate> candidates = named.isEmpty() ? List.of(usual(problem)) : named;
        boolean roughnessMatters = candidates.stream().anyMatch(Candidate::takesWallRoughness);

        List<Fact> facts = new ArrayList<>(List.of(new Fact("Given", knowns.given())));
        List<Warning> assumptions = new ArrayList<>();
        if (problem.kind() != Problem.Kind.DIMENSIONLESS) {
            Optional.ofNullable(knowns.diameter()).map(fluid::sizeFacts).ifPresent(facts::addAll);
            facts.addAll(fluid.facts(roughnessMatters));
            assumptions.addAll(fluid.warnings(roughnessMatters));
        } else if (roughnessMatters && knowns.relativeRoughness() == null) {
            assumptions.add(WarningCode.ASSUMED_SMOOTH.warning(
                    "No " + Setting.RELATIVE_ROUGHNESS + " was given, so the wall is assumed to be smooth."));
        }
        return SolveView.of(Solver.solve(problem, candidates), facts, assumptions);
    }

    private static Candidate usual(Problem problem) {
        Candidate manning = Catalogue.candidate("manning");
        return problem.section().isPresent() && manning.missing(problem.wall()).isEmpty()
                ? manning
                : Catalogue.candidate(Formula.COLEBROOK);
    }
}
