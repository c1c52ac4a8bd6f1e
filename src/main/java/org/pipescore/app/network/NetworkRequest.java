package org.pipescore.app.network;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pipescore.InputException;
import org.pipescore.app.DataSource;
import org.pipescore.app.Input;
import org.pipescore.app.Request;
import org.pipescore.app.Session;
import org.pipescore.app.design.DesignTable;
import org.pipescore.app.design.FrictionOptions;
import org.pipescore.app.design.SizingOptions;
import org.pipescore.app.options.Amounts;
import org.pipescore.app.options.TableOptions;
import org.pipescore.dataset.table.DataTable;
import org.pipescore.document.Document;
import org.pipescore.sizing.SizeRange;
import org.pipescore.sizing.network.Network;
import org.pipescore.text.Fact;
import org.pipescore.text.Numbers;
import org.pipescore.text.Setting;
import org.pipescore.text.Warning;
import org.pipescore.text.Words;
import org.pipescore.units.Dimension;

/** Friction, minor and elevation losses in a table of links, and sizing by velocity. */
public record NetworkRequest(
        @Input(positional = true, required = true, label = "FILE", help = "A table with one link per row.")
        DataSource file,

        @Input(label = "VELOCITY", help = "Size every link for this velocity, in place of the file's inner diameters.")
        @Nullable
        String velocity,

        SizingOptions sizing,
        TableOptions tables)
        implements Request {

    @Override
    public Document run(Session session) {
        if (velocity == null && sizing.sizes() != null) {
            throw new InputException(Setting.SIZES + " rounds the inner diameters that " + Setting.VELOCITY
                    + " calculates. Add " + Setting.VELOCITY + ", such as 1.5m/s.");
        }
        DesignTable input = new DesignTable(tables.read(file, session));
        double speed = velocity == null ? Double.NaN : Amounts.positive(Setting.VELOCITY, velocity, Dimension.VELOCITY);
        SizeRange range = sizing.sizes() == null ? null : sizing.range(session, 0);
        LinkTable links = new LinkTable(input, sizing.friction().conduit(), speed, range);
        FrictionOptions.Choice choice = sizing.friction().choose(session, links.walls(), links::suits);
        Network network =
                new Network(links.links(choice.candidates()), sizing.minor().share());
        input.located(() -> network.nodes(0));

        List<Fact> facts = new ArrayList<>(input.facts(
                "Read",
                Words.count(network.links().size(), "link") + ", from the columns " + Words.list(links.used(), 12)));
        List<String> unused = input.table().headers().stream()
                .filter(header -> !links.used().contains(header))
                .toList();
        if (!unused.isEmpty()) {
            facts.add(new Fact("Not used", DataTable.listed(unused)));
        }
        if (velocity != null) {
            facts.add(new Fact(
                    "Diameters",
                    "sized for " + Numbers.brief(speed) + " m/s"
                            + (range == null ? "" : ", then rounded up to " + range.name())));
        }
        facts.add(new Fact("Minor losses", Numbers.brief(100 * network.minorShare()) + " % of the friction"));
        facts.addAll(links.facts());
        List<Warning> warnings = new ArrayList<>(input.table().warnings());
        warnings.addAll(links.warnings(choice.needsRoughness()));
        warnings.addAll(choice.warnings());
        return NetworkView.of(network, facts, warnings);
    }
}
