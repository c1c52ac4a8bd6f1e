package org.pipescore.dataset.file;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.pipescore.units.Quantity;
import org.pipescore.units.Units;

/** The ways a number is written in a cell. */
public final class NumberText {
    private static final Set<String> GAPS = Set.of(
            "", "-", "--", "---", "–", "—", "−", ".", "..", "...", "…", "?", "na", "n/a", "n.a.", "n.a", "nan", "null",
            "none", "nil", "nd", "n/d", "n.d.", "s/d", "k.a.", "missing", "<na>", "\\n");
    private static final Pattern SHEET_ERROR = Pattern.compile("#[¡¿]?[\\p{L}/0]{2,12}[!?]|#N[/.]?[ADV]|Err:\\d+");
    private static final Pattern TIMES_TEN = Pattern.compile(" ?[x×·*] ?10(?:\\^|(?=[⁻⁺⁰¹²³⁴-⁹]))");
    private static final Pattern PARTS = Pattern.compile("([+-]?)([\\d.,][\\d.,' ]{0,400})(?:[eEdD]([+-]?\\d{1,3}))?");
    private static final Pattern UNIT_AFTER = Pattern.compile("(.*\\d) ?([\\p{L}%‰°\"][^,;]{0,11})");
    private static final Pattern PLUS_MINUS = Pattern.compile(
            "\\(?([^±]{1,40}?) ?(?:±|\\+/-|\\+-) ?(\\d[\\d.,]{0,20}(?:[eE][+-]?\\d{1,3})?(?: ?%)?)\\)?");
    // Minutes and seconds. With neither an hour of 0 nor a fraction, 1:06 could as well be hours and minutes.
    private static final Pattern STOPWATCH =
            Pattern.compile("(?:00?:(?=\\d\\d:)|(?=\\d\\d?:\\d\\d[.,]))([0-5]?\\d):([0-5]\\d(?:[.,]\\d{1,9})?)");
    private static final Pattern WITH_POINT = grammar("\\.", "[,' ]");
    private static final Pattern WITH_COMMA = grammar(",", "[.' ]");
    private static final int EXACT_DIGITS = 15;
    private static final double[] POWERS =
            DoubleStream.iterate(1, power -> power * 10).limit(23).toArray();

    private NumberText() {}

    /**
     * A cell's value under each decimal mark; NaN where it is no number under that mark.
     *
     * @param grouped whether it has thousands separators that can be nothing else
     */
    public record Interpretations(double withPoint, double withComma, boolean grouped) {
        static final Interpretations NONE = new Interpretations(Double.NaN, Double.NaN, false);

        public boolean isNumber() {
            return !Double.isNaN(withPoint) || !Double.isNaN(withComma);
        }

        public boolean isAmbiguous() {
            return !Double.isNaN(withPoint) && !Double.isNaN(withComma) && withPoint != withComma;
        }

        public double either() {
            return Double.isNaN(withPoint) ? withComma : withPoint;
        }
    }

    /** Whether a cell says that there is no value: empty, a dash, n/a, or a spreadsheet's error. */
    public static boolean isGap(String text) {
        return GAPS.contains(text.toLowerCase(Locale.ROOT)) || isError(text);
    }

    /** Whether it is what a spreadsheet shows for a formula that failed. */
    static boolean isError(String text) {
        return (text.startsWith("#") || text.startsWith("Err"))
                && SHEET_ERROR.matcher(text).matches();
    }

    /** Whether a cell is a number, with or without a unit after it. */
    public static boolean isNumber(String text) {
        return !Double.isNaN(plain(text.toCharArray(), 0, text.length(), '.'))
                || read(text).isNumber()
                || !unitAfter(text).isEmpty();
    }

    /** The unit in a cell such as "56 mm"; empty if it has none. */
    public static String unitAfter(String text) {
        if (isPlainlyText(text) || text.length() > 40 || read(text).isNumber()) {
            return "";
        }
        String spaced = text.replace('\u00a0', ' ').replace('\u202f', ' ');
        for (int end = spaced.length(); end > 0; end--) {
            Matcher parts = UNIT_AFTER.matcher(spaced.substring(0, end));
            if (parts.matches() && read(parts.group(1)).isNumber()) {
                String unit = spaced.substring(parts.start(2));
                return Units.isKnown(unit) ? unit : "";
            }
        }
        return "";
    }

    public static Interpretations read(String cell) {
        if (isPlainlyText(cell)) {
            return Interpretations.NONE;
        }
        Matcher parts = PARTS.matcher(tidy(cell));
        if (!parts.matches()) {
            Matcher both = PLUS_MINUS.matcher(cell);
            double fraction = Quantity.fraction(cell);
            return both.matches() ? read(both.group(1)) : new Interpretations(fraction, fraction, false);
        }
        String digits = parts.group(2);
        String exponent = parts.group(3) == null ? "" : "e" + parts.group(3);
        // Nobody groups the thousands of a mantissa.
        boolean mantissa = !exponent.isEmpty();
        double point = WITH_POINT.matcher(digits).matches() && !(mantissa && digits.contains(","))
                ? finite(parts.group(1) + only(digits, '.') + exponent)
                : Double.NaN;
        double comma = WITH_COMMA.matcher(digits).matches() && !(mantissa && digits.contains("."))
                ? finite(parts.group(1) + only(digits, ',') + exponent)
                : Double.NaN;
        return new Interpretations(
                point, comma, digits.chars().filter(c -> c == '.' || c == ',').count() > 1);
    }

    /** What follows the sign in a cell such as "0.3 ± 0.01"; empty if it has none. */
    public static String plusMinus(String cell) {
        Matcher both = PLUS_MINUS.matcher(cell);
        return both.matches() ? both.group(2) : "";
    }

    /** The seconds of a stopwatch's reading, such as 01:06.7 or 0:01:06; NaN for anything else. */
    public static double stopwatch(String cell) {
        Matcher parts = STOPWATCH.matcher(cell);
        return parts.matches()
                ? 60 * Integer.parseInt(parts.group(1))
                        + Double.parseDouble(parts.group(2).replace(',', '.'))
                : Double.NaN;
    }

    /** The quick way for digits with at most one mark and an exponent; NaN for anything else. */
    public static double plain(char[] chars, int from, int to, char mark) {
        int start = afterSign(chars, from, to);
        long mantissa = 0;
        int markAt = -1;
        int at = start;
        for (; at < to; at++) {
            char c = chars[at];
            if (c >= '0' && c <= '9') {
                mantissa = mantissa * 10 + (c - '0');
            } else if (c == mark && markAt < 0) {
                markAt = at;
            } else {
                break;
            }
        }
        int digits = at - start - (markAt < 0 ? 0 : 1);
        int power = exponent(chars, at, to);
        if (digits == 0 || power == Integer.MAX_VALUE) {
            return Double.NaN;
        }
        power -= markAt < 0 ? 0 : at - markAt - 1;
        return digits > EXACT_DIGITS || Math.abs(power) >= POWERS.length
                ? finite(new String(chars, from, to - from).replace(mark, '.'))
                : scaled(chars[from] == '-' ? -mantissa : mantissa, power);
    }

    /** A logger has a time of day in every row, and the patterns would be slow to refuse it. */
    private static boolean isPlainlyText(String cell) {
        return cell.isEmpty() || Character.isLetter(cell.charAt(0)) || cell.indexOf(':') >= 0;
    }

    private static int afterSign(char[] chars, int from, int to) {
        return from < to && (chars[from] == '-' || chars[from] == '+') ? from + 1 : from;
    }

    /** Both factors are exact, so the one rounding gives what {@link Double#parseDouble} would. */
    private static double scaled(long mantissa, int power) {
        return power < 0 ? mantissa / POWERS[-power] : mantissa * POWERS[power];
    }

    /** Zero if there is none, and the largest int if what follows the digits is no exponent. */
    private static int exponent(char[] chars, int from, int to) {
        if (from == to) {
            return 0;
        }
        int start = afterSign(chars, from + 1, to);
        if ((chars[from] != 'e' && chars[from] != 'E') || start >= to || to - start > 3) {
            return Integer.MAX_VALUE;
        }
        int power = 0;
        for (int at = start; at < to; at++) {
            if (chars[at] < '0' || chars[at] > '9') {
                return Integer.MAX_VALUE;
            }
            power = power * 10 + (chars[at] - '0');
        }
        return chars[from + 1] == '-' ? -power : power;
    }

    private static String tidy(String cell) {
        String text = cell.startsWith("'") ? cell.substring(1) : cell;
        if (text.length() > 3 && text.startsWith("=\"") && text.endsWith("\"")) {
            text = text.substring(2, text.length() - 1);
        }
        Matcher power = TIMES_TEN.matcher(text);
        if (power.find()) {
            text = power.replaceFirst("e");
        } else if (text.chars().anyMatch(c -> Character.getType(c) == Character.OTHER_NUMBER)) {
            // Normalising would turn 10² into 102.
            return "";
        }
        return Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replace('−', '-')
                .replace('–', '-')
                .replace('’', '\'');
    }

    private static String only(String digits, char mark) {
        StringBuilder kept = new StringBuilder();
        digits.chars()
                .filter(c -> c == mark || Character.isDigit(c))
                .forEach(c -> kept.append(c == mark ? '.' : (char) c));
        return kept.toString();
    }

    private static double finite(String number) {
        double value = Double.parseDouble(number);
        return Double.isFinite(value) ? value : Double.NaN;
    }

    private static Pattern grammar(String mark, String separator) {
        String thousands = "[1-9]\\d{0,2}(" + separator + ")\\d{3}(?:\\1\\d{3})*";
        String lakhs = mark.equals(",") ? "" : "|[1-9]\\d?(?:,\\d\\d)+,\\d{3}";
        return Pattern.compile("(?:\\d+|" + thousands + lakhs + ")(?:" + mark + "\\d*)?|" + mark + "\\d+");
    }
}
