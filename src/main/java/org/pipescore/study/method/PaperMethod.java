package org.pipescore.study.method;

import java.util.List;
import org.pipescore.formula.Formula;

/** A paper's way of ranking formulas on measurements. */
public enum PaperMethod {
    FRANQUET;

    // Table 23 calls the first two Darcy-Weisbach and Blasius-Flamant.
    private static final List<String> FORMULAS =
            List.of("colebrook", "flamant", "manning", "kutter", "hazen-williams", "scobey", "franquet");

    /** Whether the paper ranks it. */
    public boolean ranks(Formula formula) {
        return FORMULAS.contains(formula.id());
    }
}
