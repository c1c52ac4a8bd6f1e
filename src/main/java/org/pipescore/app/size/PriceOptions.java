package org.pipescore.app.size;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pipescore.InputException;
import org.pipescore.app.DataSource;
import org.pipescore.app.Input;
import org.pipescore.app.Session;
import org.pipescore.app.design.DesignTable;
import org.pipescore.app.options.Amounts;
import org.pipescore.dataset.header.Role;
import org.pipescore.dataset.table.TableSettings;
import org.pipescore.sizing.economic.CostCurve;
import org.pipescore.sizing.economic.PriceList;
import org.pipescore.stats.Interval;
import org.pipescore.text.Numbers;
import org.pipescore.text.Setting;
import org.pipescore.text.Warning;
import org.pipescore.text.WarningCode;

/** What a metre of pipe costs: a typed curve, or one fitted to a price list. */
public record PriceOptions(
        @Input(
                name = "pipe-price",
                label = "A",
                help = "A metre of laid pipe costs A D^a, with the inner diameter D in metres.")
        @Nullable
        String coefficient,

        @Input(name = "price-exponent", label = "a", help = "The a of that (default: 1).") @Nullable
        String exponent,

        @Input(
                name = "prices",
                label = "FILE",
                help = "Or fit A and a to a table with the columns diameter_mm and price.")
        @Nullable
        String file) {

    CostCurve curve(Session session) {
        if (file != null && coefficient == null && exponent == null) {
            return list(file, session).curve();
        }
        if (file != null || coefficient == null) {
            throw new InputException("give either " + Setting.PIPE_PRICE + ", with any " + Setting.PRICE_EXPONENT
                    + ", or " + Setting.PRICES.with("FILE") + ".");
        }
        return new CostCurve(
                Amounts.positive(Setting.PIPE_PRICE, coefficient),
                exponent == null ? 1 : Amounts.between(Setting.PRICE_EXPONENT, exponent, 0.1, 5));
    }

    /** A warning if the curve of a price list was used well beyond the list. */
    List<Warning> warnings(Session session, DoubleStream bores) {
        if (file == null) {
            return List.of();
        }
        Interval listed = list(file, session).bores();
        return bores.allMatch(bore -> bore >= 0.95 * listed.low() && bore <= 1.05 * listed.high())
                ? List.of()
                : List.of(WarningCode.BEYOND_PRICE_LIST.warning(
                        "The price list runs from " + Numbers.brief(listed.low() * 1e3) + " to "
                                + Numbers.brief(listed.high() * 1e3)
                                + " mm, and an inner diameter here lies outside it. Its price is extrapolated."));
    }

    static PriceList read(DesignTable input, @Nullable String priceColumn) {
        double[] bores = input.diameters();
        double[] prices = input.numbers(
                priceColumn == null ? input.require("price", Role.PRICE) : priceColumn, DesignTable.Allowed.POSITIVE);
        return input.located(() -> PriceList.of(IntStream.range(0, bores.length)
                .mapToObj(row -> new PriceList.Item(bores[row], prices[row]))
                .toList()));
    }

    private static PriceList list(String file, Session session) {
        return read(new DesignTable(DataSource.named(file).table(TableSettings.DEFAULT, session)), null);
    }
}
