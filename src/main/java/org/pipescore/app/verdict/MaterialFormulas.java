package org.pipescore.app.verdict;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.pipescore.study.verdict.FittedForm;
import org.pipescore.study.verdict.MaterialVerdict;
import org.pipescore.study.verdict.Survey;
import org.pipescore.study.verdict.Verdict;
import org.pipescore.text.Words;

/** Which formulas suit which materials, in words. */
record MaterialFormulas(Survey survey) {
    private static final int MOST_NAMED = 4;

    String use() {
        String formulas = formulas(MaterialFormulas::isUsed, "");
        String none =
                MaterialLines.names(survey, one -> one.verdict().recommended().isEmpty());
        boolean shared = survey.materials().size() > 1
                && survey.materials().stream()
                                .map(one -> one.verdict().label())
                                .distinct()
                                .count()
                        == 1;
        return formulas
                + (none.isEmpty() ? "" : "; no formula for " + none)
                + (shared ? ", with a coefficient for each material." : ".");
    }

    String others() {
        return formulas(
                (material, form) -> !isUsed(material, form)
                        && form.fits()
                        && form.doubts().isEmpty()
                        && !isRejected(material, form),
                ".");
    }

    String rejected() {
        return formulas(this::isRejected, ": the error changes with the flow.");
    }

    private static boolean isUsed(MaterialVerdict material, FittedForm form) {
        return form.candidate().label().equals(material.verdict().label());
    }

    /** By its own pipes; or by all together, if no material has enough to show where the fault lies. */
    private boolean isRejected(MaterialVerdict material, FittedForm form) {
        Predicate<Verdict> rejects = verdict -> verdict.forms().stream()
                .anyMatch(same ->
                        same.candidate().equals(form.candidate()) && same.shape() == FittedForm.ShapeFinding.WRONG);
        return rejects.test(material.verdict())
                || (!isUsed(material, form)
                        && rejects.test(survey.verdict())
                        && survey.materials().stream()
                                .map(MaterialVerdict::verdict)
                                .noneMatch(rejects));
    }

    /** "Manning for PVC; Hazen-Williams", where a formula that passes for every material stands alone. */
    private String formulas(BiPredicate<MaterialVerdict, FittedForm> test, String end) {
        Map<String, Set<String>> found = new LinkedHashMap<>();
        for (MaterialVerdict material : survey.materials()) {
            material.verdict().forms().stream()
                    .filter(form -> material.verdict().obstacle().isEmpty() && test.test(material, form))
                    .forEach(form -> found.computeIfAbsent(VerdictView.name(form), name -> new LinkedHashSet<>())
                            .add(Phrases.material(material.wall())));
        }
        List<String> items = found.entrySet().stream()
                .map(one -> one.getKey()
                        + (one.getValue().size() == survey.materials().size()
                                ? ""
                                : " for "
                                        + Words.list(
                                                List.copyOf(one.getValue()),
                                                one.getValue().size())))
                .toList();
        return items.isEmpty() ? "" : Phrases.some(items, MOST_NAMED, "; ", "forms", end);
    }
}
