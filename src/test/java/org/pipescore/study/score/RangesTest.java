package org.pipescore.study.score;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.pipescore.dataset.Measurements;
import org.pipescore.formula.Candidate;
import org.pipescore.formula.typed.Definition;
import org.pipescore.study.SimulatedReadings;

/** The readings are simulated: V is (row + 1)/10 m/s, so Re is 5000 (row + 1). The counts follow from that. */
class RangesTest {
    private static final Measurements DATA =
            SimulatedReadings.readings(SimulatedReadings.rig(100), 100, row -> (row + 1) / 10.0, row -> 0);

    private static Candidate within(String range) {
        return Candidate.of(Definition.parse("mine: f = 0.02 + rr; " + range));
    }

    @Test
    void aReadingOutsideTwoLimitsCountsOnce() {
        var ranges = new Ranges(DATA, 0, 100);
        assertThat(ranges.countOutside(within("Re=12000..352000"))).isEqualTo(2 + 30);
        assertThat(ranges.countOutside(within("Re=12000..352000; V=0.45..9.05")))
                .isEqualTo(4 + 30);
        assertThat(ranges.countOutside(within("V=0.45..9.05"))).isEqualTo(4 + 10);
        assertThat(new Ranges(DATA, 60, 20).countOutside(within("Re=12000..352000")))
                .isEqualTo(10);
    }

    @Test
    void aFormulasOwnRoughnessDoesNotReachTheNextFormula() {
        var ranges = new Ranges(DATA, 0, 100);
        assertThat(ranges.countOutside(within("rr=..0.01").with("roughness", 0.001)))
                .isEqualTo(100);
        assertThat(ranges.countOutside(within("rr=..0.01"))).isZero();
    }
}
