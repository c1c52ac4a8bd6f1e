package org.pipescore.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.pipescore.InputException;
import org.pipescore.dataset.Dataset;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.RegimeChoice;
import org.pipescore.dataset.SetAside;
import org.pipescore.hydraulics.Regime;
import org.pipescore.stats.accuracy.Accuracy;
import org.pipescore.text.Numbers;
import org.pipescore.text.Setting;
import org.pipescore.text.Warning;
import org.pipescore.text.WarningCode;
import org.pipescore.text.Words;

/** Narrows a dataset to one flow regime, keeping account of what is left out. */
public final class Selection {
    /** Readings set aside are all counted, but only so many are listed. */
    public static final int MOST_LISTED = 10_000;

    private Selection() {}

    /** The dataset with only the chosen readings; an {@link InputException} if there are none. */
    public static Dataset of(Dataset dataset, RegimeChoice asked) {
        RegimeChoice choice = asked.or(dataset.background().regime());
        Measurements data = dataset.measurements();
        if (data.size() == 0) {
            throw new InputException(dataset.name() + ": there are no usable readings. Give at least one.");
        }
        if (choice == RegimeChoice.ALL) {
            return dataset;
        }
        int[] counts = counts(data);
        Regime regime = choice == RegimeChoice.AUTO ? usual(counts) : Regime.valueOf(choice.name());
        if (counts[regime.ordinal()] == 0) {
            throw new InputException(dataset.name() + ": none of its readings is " + Words.id(regime) + ". Use "
                    + Setting.REGIME.with(Words.id(usual(counts))) + " or " + Setting.REGIME.with("all") + ".");
        }
        boolean mixed = counts[regime.ordinal()] < data.size();
        List<SetAside> setAside = new ArrayList<>(dataset.setAside());
        for (int row = 0; mixed && row < data.size() && setAside.size() < MOST_LISTED; row++) {
            Regime own = Regime.of(data.reynolds(row));
            if (own != regime) {
                setAside.add(data.setAside(
                        row,
                        Words.id(own) + " flow (Re " + Numbers.significant(data.reynolds(row), 4) + "); "
                                + Setting.REGIME.with("all") + " includes it"));
            }
        }
        setAside.sort(Comparator.comparingInt(SetAside::line));
        List<Warning> warnings = new ArrayList<>(dataset.warnings());
        if (choice == RegimeChoice.AUTO && regime != Regime.TURBULENT) {
            String check = " If you expected turbulent flow, check the units of flow and diameter.";
            int turbulent = counts[Regime.TURBULENT.ordinal()];
            warnings.add(
                    turbulent == 0
                            ? WarningCode.NO_TURBULENT_READINGS.warning(
                                    dataset.name() + " has no turbulent readings, so its " + Words.id(regime)
                                            + " ones are used." + check)
                            : WarningCode.MOSTLY_LAMINAR.warning(
                                    dataset.name() + " is mostly laminar, so its laminar readings are used. For the "
                                            + Words.count(turbulent, "turbulent reading") + ", give "
                                            + Setting.REGIME.with("turbulent") + "."
                                            + check));
        }
        Measurements chosen = mixed ? data.filter(row -> Regime.of(data.reynolds(row)) == regime) : data;
        return new Dataset(
                dataset.name(), chosen, dataset.rowsRead(), setAside, dataset.facts(), warnings, dataset.background());
    }

    /** The regimes that hold at least one reading. */
    public static List<Regime> regimes(Measurements data) {
        int[] counts = counts(data);
        return Arrays.stream(Regime.values())
                .filter(regime -> counts[regime.ordinal()] > 0)
                .toList();
    }

    /** How many readings are in a regime. */
    public static int count(Measurements data, Regime regime) {
        return counts(data)[regime.ordinal()];
    }

    private static int[] counts(Measurements data) {
        int[] counts = new int[Regime.values().length];
        for (int row = 0; row < data.size(); row++) {
            counts[Regime.of(data.reynolds(row)).ordinal()]++;
        }
        return counts;
    }

    private static Regime usual(int[] counts) {
        int laminar = counts[Regime.LAMINAR.ordinal()];
        int turbulent = counts[Regime.TURBULENT.ordinal()];
        boolean mostlyLaminar = 2 * laminar > Arrays.stream(counts).sum()
                || (turbulent < Accuracy.FEWEST_FOR_SPREAD && laminar > turbulent);
        if (turbulent > 0) {
            return mostlyLaminar ? Regime.LAMINAR : Regime.TURBULENT;
        }
        return laminar >= counts[Regime.TRANSITIONAL.ordinal()] ? Regime.LAMINAR : Regime.TRANSITIONAL;
    }
}
