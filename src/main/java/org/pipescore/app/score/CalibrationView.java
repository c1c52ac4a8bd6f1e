package org.pipescore.app.score;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pipescore.app.verdict.VerdictView;
import org.pipescore.document.Document;
import org.pipescore.document.Listing;
import org.pipescore.document.ResultTable;
import org.pipescore.study.fit.Calibration;
import org.pipescore.study.score.Ranking;
import org.pipescore.text.Warning;
import org.pipescore.text.WarningCode;
import org.pipescore.text.Wording;
import org.pipescore.text.Words;

/** The fitted coefficients of a calibrated league, beside the handbook's. */
final class CalibrationView {
    private static final int MOST_NAMED = 5;

    private CalibrationView() {}

    /** The terminal gives the coefficients of the formulas that it shows in the ranking. */
    static void addTo(Document.Builder document, Ranking ranking, List<Ranking.Entry> shown) {
        List<Ranking.Entry> fitted = ranking.entries().stream()
                .filter(entry -> entry.contender().calibration().isPresent())
                .toList();
        Optional<Calibration.HeldOut> first = ranking.calibration();
        first.ifPresent(one ->
                document.fact("Calibration", one.scheme() + meaning(one.held().basis(), ranking)));
        document.field("predicted_from", first.map(one -> one.held().basis()).orElse(null))
                .field("not_ranked", first.map(one -> one.held().leftOut()).orElse(List.of()))
                .warnings(warnings("The ranking", ranking));
        document.table(table("calibration", fitted)
                .audience(ResultTable.Audience.FILES)
                .build());
        document.table(table("calibration_digest", shown)
                .audience(ResultTable.Audience.TERMINAL)
                .build());
    }

    /** Of the pipes that a ranking leaves out, and of coefficients that it borrows. */
    static List<Warning> warnings(String title, Ranking ranking) {
        List<Warning> warnings = new ArrayList<>();
        ranking.calibration().map(Calibration.HeldOut::held).ifPresent(held -> {
            List<String> names = held.leftOut();
            if (!names.isEmpty()) {
                warnings.add(
                        WarningCode.NOT_SCORED.warning(
                                title + " scores " + held.rows().length + " of the "
                                        + ranking.data().size() + " readings. It leaves out "
                                        + Words.list(names, MOST_NAMED)
                                        + (names.size() == 1 ? ", which" : ", each of which")
                                        + (held.basis() == Calibration.TrainingBasis.OTHER_PIPES
                                                ? " is the only one of its material"
                                                : " cannot be predicted as the others are")
                                        + ": errors within a pipe and between pipes do not belong in one figure. The verdict uses them all."));
            }
            if (held.basis() == Calibration.TrainingBasis.OTHER_MATERIALS) {
                warnings.add(WarningCode.OTHER_MATERIAL.warning(title
                        + " predicts each material with coefficients borrowed from the other materials, because each was"
                        + " read at only one flow. Test more flows or more pipes."));
            }
        });
        return warnings;
    }

    private static String meaning(Calibration.TrainingBasis basis, Ranking ranking) {
        String pipes = VerdictView.conduits(ranking.data());
        return switch (basis) {
            case OTHER_PIPES -> ", so the errors are between " + pipes;
            case SAME_PIPE ->
                ranking.data().pipe().levels().size() == 1 ? "" : ", so the errors are within the tested " + pipes;
            case OTHER_MATERIALS -> ", so the errors are between materials";
        };
    }

    private static ResultTable.Builder table(String id, List<Ranking.Entry> entries) {
        boolean grouped = entries.stream()
                .flatMap(entry -> entry.contender().fitted().stream())
                .anyMatch(one -> !one.group().isEmpty());
        var all = entries.stream()
                .flatMap(entry -> entry.contender().fitted().stream().map(one -> Map.entry(entry.label(), one)))
                .toList();
        return Listing.of(id, "Fitted coefficients", all)
                .text("formula", "Formula", Map.Entry::getKey)
                .text("coefficient", "Coefficient", one -> one.getValue().name())
                .text("group", "For", one -> one.getValue().group())
                .significant("fitted", "Fitted", 4, one -> one.getValue().value())
                .significant(
                        "handbook",
                        "Handbook",
                        4,
                        one -> one.getValue().handbook().orElse(Double.NaN))
                .significant(
                        "scored", "Scored", 3, one -> one.getValue().scored().orElse(null))
                .shownIf(grouped, "group")
                .note(
                        "Fitted is from all the readings. Scored is the range of the values that predicted those held out."
                                + (grouped ? " Where For is empty, one value serves every material." : "")
                                + " In SI, so roughness is in metres. " + Wording.command("fit")
                                + " gives their intervals.");
    }
}
