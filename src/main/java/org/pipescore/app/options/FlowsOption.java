package org.pipescore.app.options;

import java.util.List;
import org.pipescore.app.Input;
import org.pipescore.text.Setting;
import org.pipescore.units.Dimension;
import org.pipescore.units.Quantity;

/** The flows at which a pipe's own loss is wanted. */
public record FlowsOption(
        @Input(
                split = true,
                label = "FLOW",
                help = "Also give this pipe's own loss at these flows, such as 8L/s,16L/s.")
        List<String> at) {

    public List<Double> flows() {
        return at.stream()
                .map(flow -> Setting.AT.read(flow, text -> Quantity.positive(text, Dimension.FLOW)))
                .distinct()
                .toList();
    }
}
