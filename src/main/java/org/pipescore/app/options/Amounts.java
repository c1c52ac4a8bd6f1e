package org.pipescore.app.options;

import java.util.function.ToDoubleFunction;
import org.pipescore.InputException;
import org.pipescore.text.Numbers;
import org.pipescore.text.Setting;
import org.pipescore.text.Words;
import org.pipescore.units.Dimension;
import org.pipescore.units.Quantity;

/** Reads the values of the design commands' options, naming the option in any complaint. */
public final class Amounts {
    /** Beyond this, and below its inverse, a quantity in SI is a slip and the arithmetic would overflow. */
    private static final double LARGEST = 1e12;

    private Amounts() {}

    public static double positive(Setting option, String text, Dimension dimension) {
        return option.read(text, typed -> plausible(typed, Quantity.positive(typed, dimension)));
    }

    public static double nonNegative(Setting option, String text, Dimension dimension) {
        return option.read(text, typed -> plausible(typed, Quantity.nonNegative(typed, dimension)));
    }

    public static double signed(Setting option, String text, Dimension dimension) {
        return option.read(
                text, typed -> plausible(typed, Quantity.parse(typed, dimension).si()));
    }

    /** A plain number above zero. */
    public static double positive(Setting option, String text) {
        double value = option.read(text, typed -> plausible(typed, Quantity.number(typed)));
        if (!(value > 0)) {
            throw option.refusal(Words.quote(text) + " is not above zero. Give a positive number.");
        }
        return value;
    }

    public static double between(Setting option, String text, double least, double most) {
        double value = option.read(text, Quantity::number);
        if (value < least || value > most) {
            throw option.refusal(Words.quote(text) + " is out of range. Give a number from "
                    + Numbers.significant(least, 12) + " to " + Numbers.significant(most, 12) + ".");
        }
        return value;
    }

    public static int whole(Setting option, String text, int least, int most) {
        double value = between(option, text, least, most);
        if (value != Math.rint(value)) {
            throw option.refusal(Words.quote(text) + " is not a whole number.");
        }
        return (int) value;
    }

    /** A percentage from 0 to 100, as a fraction. */
    public static double share(Setting option, String text) {
        double value = nonNegative(option, text, Dimension.FRACTION);
        if (value > 1) {
            throw option.refusal(Words.quote(text) + " is more than 100%.");
        }
        return value;
    }

    /** The length and the other quantity of a pipe typed as {@code 1500m:350mm}. */
    public static double[] pipe(String text, Dimension second, ToDoubleFunction<String> reader) {
        String[] parts = text.split(":", -1);
        if (parts.length != 2) {
            throw Setting.PIPE.refusal(Words.quote(text)
                    + " is not two quantities separated by a colon, such as 500m:100" + second.usualSymbol() + ".");
        }
        return new double[] {positive(Setting.PIPE, parts[0], Dimension.LENGTH), reader.applyAsDouble(parts[1])};
    }

    public static boolean isPlausible(double value) {
        return value == 0 || (Math.abs(value) <= LARGEST && Math.abs(value) >= 1 / LARGEST);
    }

    private static double plausible(String text, double value) {
        if (!isPlausible(value)) {
            throw new InputException(
                    Words.quote(text) + " is too large or too small to be realistic. Check its exponent and unit.");
        }
        return value;
    }

    public static double reynolds(String text) {
        if (!(Quantity.number(text) > 0)) {
            throw new InputException(
                    Words.quote(text) + " is not above zero. Write a number such as 4000 or 1e5, with no separator.");
        }
        return Quantity.number(text);
    }

    public static double relativeRoughness(String text) {
        if (Quantity.number(text) < 0 || Quantity.number(text) > 0.5) {
            throw new InputException(
                    Words.quote(text) + " cannot be a roughness over a diameter. Give one from 0 to 0.5.");
        }
        return Quantity.number(text);
    }
}
