package org.pipescore.app.lateral;

import java.util.List;
import org.pipescore.app.Input;
import org.pipescore.app.Request;
import org.pipescore.app.Session;
import org.pipescore.app.design.DesignParts;
import org.pipescore.app.design.FrictionOptions;
import org.pipescore.app.options.Amounts;
import org.pipescore.document.Column;
import org.pipescore.document.Document;
import org.pipescore.document.ResultTable;
import org.pipescore.sizing.Frictions;
import org.pipescore.sizing.Pipe;
import org.pipescore.sizing.lateral.SeriesPipes;
import org.pipescore.text.Fact;
import org.pipescore.text.Numbers;
import org.pipescore.text.Setting;
import org.pipescore.text.Words;
import org.pipescore.units.Dimension;

/** The equivalent diameter of pipes in series. */
public record SeriesRequest(
        @Input(
                name = "pipe",
                required = true,
                label = "LENGTH:DIAMETER",
                help = "Such as 300m:150mm. Repeat it for each pipe.")
        List<String> pipes,

        @Input(required = true, label = "FLOW", help = "Through them all.")
        String flow,

        FrictionOptions friction)
        implements Request {

    @Override
    public Document run(Session session) {
        double through = Amounts.positive(Setting.FLOW, flow, Dimension.FLOW);
        SeriesPipes series = new SeriesPipes(pipes.stream()
                .map(text -> Amounts.pipe(
                        text,
                        Dimension.LENGTH,
                        bore -> friction.conduit()
                                .fluid()
                                .bore(Setting.PIPE, bore)
                                .diameter()))
                .map(pipe -> new Pipe(pipe[0], pipe[1], through))
                .toList());
        return view(series, friction.frictions(session, series.equivalentBore(SeriesPipes.DARCY_EXPONENT), through));
    }

    private static Document view(SeriesPipes series, Frictions frictions) {
        ResultTable.Builder table = ResultTable.builder(
                "equivalent",
                "Equivalent diameter",
                Column.text("formula", "By"),
                Column.decimals("diameter_m", "Inner diameter (m)", 4),
                Column.decimals("head_loss_m", "Loss (m)", 3));
        frictions
                .all()
                .forEach(friction ->
                        table.row(friction.label(), series.equivalentBore(friction), series.loss(friction)));
        for (double exponent : List.of(SeriesPipes.DARCY_EXPONENT, SeriesPipes.FRANQUET_EXPONENT)) {
            table.row("exponent " + Numbers.brief(exponent), series.equivalentBore(exponent), null);
        }
        table.note("An exponent b stands for D = (L / sum of Li/Di^b)^(1/b), which needs no flow.");
        List<Fact> facts = List.of(
                new Fact(
                        "Pipes",
                        Words.list(
                                series.pipes().stream()
                                        .map(pipe -> DesignParts.metres(pipe.length()) + " of "
                                                + DesignParts.millimetres(pipe.bore()))
                                        .toList(),
                                12)),
                new Fact("Flow", DesignParts.flow(series.pipes().get(0).flow())));
        return DesignParts.document("Pipes in series", facts, frictions)
                .warnings(DesignParts.outOfRange(frictions.all().stream()
                        .filter(friction ->
                                series.pipes().stream().anyMatch(pipe -> !friction.inRange(pipe.bore(), pipe.flow())))))
                .table(table.build())
                .verdict("By " + frictions.first().label() + " the " + DesignParts.metres(series.length())
                        + " lose as much as one pipe of "
                        + DesignParts.millimetres(series.equivalentBore(frictions.first())) + "."
                        + DesignParts.spread(
                                frictions.all(),
                                friction -> friction,
                                series::equivalentBore,
                                DesignParts::millimetres))
                .charts(() -> List.of(DesignParts.headLines(
                        "Piezometric line",
                        frictions.map(friction -> DesignParts.headLine(series.pipes(), friction, 0)))))
                .build();
    }
}
