package org.pipescore.units;

import java.text.Normalizer;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The table of units. Factors are the exact definitions. A gallon is the US gallon unless it is called imperial. */
public final class Units {
    private static final double INCH = 0.0254;
    private static final double FOOT = 0.3048;
    private static final double GALLON = 231 * INCH * INCH * INCH;
    private static final double IMPERIAL_GALLON = 4.54609e-3;
    // The conventional metre of water, of 1000 kg/m3.
    private static final double METRE_OF_WATER = 9806.65;
    private static final double POUND = 0.45359237;
    private static final double KILOGRAM_FORCE = 9.80665;
    private static final double PSI = POUND * KILOGRAM_FORCE / (INCH * INCH);
    private static final double MM_MERCURY = 133.322387415;

    // The "-1" of "L s-1" and "dm3s-1", and the minus of "kg m-3".
    private static final Pattern NEGATIVE_POWER = Pattern.compile("(?<=\\S[ .·⋅*_23][a-z]{1,3})\\^?-(1|(?=[23]))");

    private static final Pattern WORD =
            Pattern.compile("(?:of|de) (?:water|agua)|\\p{L}{2,}|[\\p{IsCyrillic}\\p{IsHan}]");
    private static final Map<String, String> SHORT_FORMS = new HashMap<>();
    private static final Map<Dimension, Map<String, Unit>> TABLE = new EnumMap<>(Dimension.class);

    static {
        shorten("l", "litre", "litres", "liter", "liters", "litro", "litros", "lt", "lts");
        shorten("s", "sec", "secs", "second", "seconds", "seg", "segundo", "segundos");
        shorten("min", "mn", "mins", "minute", "minutes", "minuto", "minutos");
        shorten("h", "hr", "hour", "hours", "hora", "horas", "heure");
        shorten("deg", "degree", "degrees", "grados", "graus");
        shorten("h2o", "of water", "de agua");

        // Russian and Chinese symbols, as the Latin ones that they stand for.
        for (String pair :
                ("м=m мм=mm см=cm км=km л=l мл=ml дм=dm с=s сек=s мин=min ч=h час=h сут=d кг=kg г=g па=pa кпа=kpa мпа=mpa бар=bar мбар=mbar атм=atm кгс=kgf сст=cst"
                                + " вод=h2o рт=hg ст= 米=m 毫米=mm 厘米=cm 升=l 秒=s 分=min 分钟=min 小时=h 时=h 立方米=m3 帕=pa 千帕=kpa 兆帕=mpa 摄氏度=degc")
                        .split(" ", -1)) {
            shorten(pair.substring(pair.indexOf('=') + 1), pair.substring(0, pair.indexOf('=')));
        }
        shorten("imp", "imperial", "uk");
        shorten("gal", "gallon", "gallons");
        shorten("megal", "megalitre", "megalitres", "megaliter", "megaliters");

        add(Dimension.LENGTH, 1, "m", "metre", "meter", "metres", "meters", "metros", "metri");
        add(Dimension.LENGTH, 0.01, "cm");
        add(Dimension.LENGTH, 0.001, "mm", "millimetres", "millimeters");
        add(Dimension.LENGTH, 1e-6, "um", "micron", "microns");
        add(Dimension.LENGTH, 1000, "km");
        add(Dimension.LENGTH, INCH, "in", "inch", "inches", "\"", "pulg", "pol");
        add(Dimension.LENGTH, FOOT, "ft", "foot", "feet");
        add(Dimension.PRESSURE, 1, "Pa", "N/m2");
        add(Dimension.PRESSURE, 100, "mbar", "hPa");
        add(Dimension.PRESSURE, 1e3, "kPa", "kN/m2");
        add(Dimension.PRESSURE, 1e5, "bar", "barg");
        add(Dimension.PRESSURE, 1e6, "MPa");
        add(Dimension.PRESSURE, 101_325, "atm");
        add(Dimension.PRESSURE, KILOGRAM_FORCE * 1e4, "kgf/cm2", "kg/cm2");
        add(Dimension.PRESSURE, PSI, "psi", "psid", "psig");
        add(Dimension.PRESSURE, MM_MERCURY, "mmHg");
        add(Dimension.PRESSURE, MM_MERCURY * 10, "cmHg");
        add(Dimension.PRESSURE, MM_MERCURY * 25.4, "inHg");
        add(Dimension.PRESSURE, METRE_OF_WATER, "mH2O", "mca", "mwc", "mce", "mws", "mcda");
        add(Dimension.PRESSURE, METRE_OF_WATER / 100, "cmH2O", "cmca", "cmce", "cmws", "cmwc");
        add(Dimension.PRESSURE, METRE_OF_WATER / 1000, "mmH2O", "mmca", "mmwc", "mmce", "mmws", "mmwg");
        add(Dimension.PRESSURE, METRE_OF_WATER * INCH, "inH2O", "inwc", "inwg");
        add(Dimension.PRESSURE, METRE_OF_WATER * FOOT, "ftH2O");
        add(Dimension.FLOW, 1, "m3/s", "cumec", "cumecs", "cms", "mc/s");
        add(Dimension.FLOW, 1 / 60.0, "m3/min");
        add(Dimension.FLOW, 1 / 3600.0, "m3/h", "cmh", "mc/h");
        add(Dimension.FLOW, 1 / 86_400.0, "m3/d", "m3/day", "cmd");
        add(Dimension.FLOW, 1000 / 86_400.0, "ML/d", "mld", "ML/day", "ml/day");
        add(Dimension.FLOW, 1000, "megalitre/s");
        add(Dimension.FLOW, IMPERIAL_GALLON / 60, "igpm", "imp gpm", "imp gal/min");
        add(Dimension.FLOW, IMPERIAL_GALLON / 3600, "igph", "imp gph", "imp gal/h");
        add(Dimension.FLOW, IMPERIAL_GALLON * 1e6 / 86_400, "imgd", "imp mgd");
        add(Dimension.FLOW, 1e-3, "L/s", "lps", "dm3/s");
        add(Dimension.FLOW, 1e-3 / 60, "L/min", "lpm", "dm3/min");
        add(Dimension.FLOW, 1e-3 / 3600, "L/h", "lph");
        add(Dimension.FLOW, 1e-6, "mL/s", "cm3/s", "cc/s");
        add(Dimension.FLOW, 1e-6 / 60, "mL/min", "cm3/min");
        add(Dimension.FLOW, GALLON / 60, "gpm", "gal/min", "usgpm");
        add(Dimension.FLOW, GALLON / 3600, "gph", "gal/h");
        add(Dimension.FLOW, GALLON * 1e6 / 86_400, "mgd");
        add(Dimension.FLOW, FOOT * FOOT * FOOT, "ft3/s", "cfs", "cu ft/s");
        add(Dimension.FLOW, INCH * INCH * INCH, "in3/s");
        add(Dimension.VELOCITY, 1, "m/s");
        add(Dimension.VELOCITY, 0.001, "mm/s");
        add(Dimension.VELOCITY, 0.01, "cm/s", "cms");
        add(Dimension.VELOCITY, FOOT, "ft/s", "fps");
        add(Dimension.ACCELERATION, 1, "m/s2");
        add(Dimension.ACCELERATION, FOOT, "ft/s2");
        add(new Unit("C", Dimension.TEMPERATURE, 1, 0), "degC", "oC", "celsius", "gradC");
        add(new Unit("F", Dimension.TEMPERATURE, 5 / 9.0, -160 / 9.0), "degF", "oF", "fahrenheit");
        add(new Unit("K", Dimension.TEMPERATURE, 1, -273.15), "kelvin");
        add(Dimension.KINEMATIC_VISCOSITY, 1, "m2/s");
        add(Dimension.KINEMATIC_VISCOSITY, 1e-6, "cSt", "mm2/s");
        add(Dimension.KINEMATIC_VISCOSITY, 1e-4, "St", "cm2/s");
        add(Dimension.KINEMATIC_VISCOSITY, FOOT * FOOT, "ft2/s");
        add(Dimension.DYNAMIC_VISCOSITY, 1, "Pa.s", "kg/m/s", "N.s/m2");
        add(Dimension.DYNAMIC_VISCOSITY, 1e-3, "mPa.s", "cP");
        add(Dimension.DENSITY, 1, "kg/m3");
        add(Dimension.DENSITY, 1000, "g/cm3", "kg/L");
        add(Dimension.DENSITY, POUND / (FOOT * FOOT * FOOT), "lb/ft3");
        add(Dimension.SLOPE, 1, "m/m", "ft/ft", "mca/m");
        add(Dimension.SLOPE, 0.01, "%", "pct", "percent", "m/100m", "ft/100ft", "cm/m");
        add(Dimension.SLOPE, 0.001, "m/km", "m/1000m", "mm/m", "‰", "permille", "ft/1000ft", "ft/kft");
        add(Dimension.PRESSURE_GRADIENT, 1, "Pa/m");
        add(Dimension.PRESSURE_GRADIENT, 1000, "kPa/m");
        add(Dimension.PRESSURE_GRADIENT, 100, "mbar/m");
        add(Dimension.PRESSURE_GRADIENT, PSI / (100 * FOOT), "psi/100ft");
        add(Dimension.FRACTION, 0.01, "%", "pct", "percent");
        add(Dimension.VOLUME, 1, "m3");
        add(Dimension.VOLUME, 1e-3, "L", "dm3");
        add(Dimension.VOLUME, 1e-6, "mL", "cm3");
        add(Dimension.VOLUME, GALLON, "gal");
        add(Dimension.VOLUME, IMPERIAL_GALLON, "igal", "imp gal");
        add(Dimension.VOLUME, FOOT * FOOT * FOOT, "ft3");
        add(Dimension.MASS, 1, "kg");
        add(Dimension.MASS, 1e-3, "g");
        add(Dimension.MASS, POUND, "lb", "lbs");
        add(Dimension.MASS_FLOW, 1, "kg/s");
        add(Dimension.MASS_FLOW, 1 / 3600.0, "kg/h");
        add(Dimension.MASS_FLOW, 1 / 60.0, "kg/min");
        add(Dimension.MASS_FLOW, 1e-3, "g/s");
        add(Dimension.TIME, 1, "s");
        add(Dimension.TIME, 60, "min");
        add(Dimension.TIME, 3600, "h");
        add(Dimension.TIME, 365.25 * 86_400, "years", "year", "yr", "yrs", "y", "años", "anos", "ans", "anni", "Jahre");
        add(Dimension.FLOW_PER_LENGTH, 1, "m3/s/m");
        add(Dimension.FLOW_PER_LENGTH, 1e-3, "L/s/m");
        add(Dimension.FLOW_PER_LENGTH, 1e-3 / 3600, "L/h/m");
    }

    private Units() {}

    /** The unit of this dimension that is so spelt: case, spaces, dots and superscripts make no difference. */
    public static Optional<Unit> find(String spelling, Dimension dimension) {
        return Optional.ofNullable(spellings(dimension).get(key(spelling)));
    }

    /** For a column of water, the length that it is named by. It is a pressure, so that is a head only of cold water. */
    public static Optional<Unit> asHead(Unit unit) {
        return unit.symbol().endsWith("H2O")
                ? find(unit.symbol().replace("H2O", ""), Dimension.LENGTH)
                : Optional.empty();
    }

    /** The same in imperial gallons, if it is in gallons. */
    public static Unit imperial(Unit unit) {
        return find("i" + unit.symbol(), unit.dimension()).orElse(unit);
    }

    /** Whether this is a unit of any dimension. */
    public static boolean isKnown(String spelling) {
        String key = key(spelling);
        return TABLE.values().stream().anyMatch(known -> known.containsKey(key));
    }

    /** The usual symbols of a dimension, for a message. */
    public static List<String> symbols(Dimension dimension) {
        return spellings(dimension).values().stream()
                .map(Unit::symbol)
                .distinct()
                .toList();
    }

    private static Map<String, Unit> spellings(Dimension dimension) {
        return TABLE.getOrDefault(dimension, Map.of());
    }

    private static void shorten(String form, String... words) {
        for (String word : words) {
            SHORT_FORMS.put(word, form);
        }
    }

    private static void add(Dimension dimension, double factor, String symbol, String... others) {
        add(new Unit(symbol, dimension, factor, 0), others);
    }

    private static void add(Unit unit, String... others) {
        Map<String, Unit> known = TABLE.computeIfAbsent(unit.dimension(), dimension -> new LinkedHashMap<>());
        known.put(key(unit.symbol()), unit);
        for (String other : others) {
            known.put(key(other), unit);
        }
    }

    private static String key(String spelling) {
        // Only their case tells megalitres from millilitres, so in a text that is all capitals they could be either.
        String cased = !spelling.startsWith("M")
                ? spelling
                : spelling.replaceFirst("^M[Ll](?=[/ _]s)", "megalitre").replaceFirst("^M[Ll](?=$|[/ _](?![Dd]))", "?");
        String text = Normalizer.normalize(cased.replace("°С", "°C"), Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace('−', '-');
        if (text.indexOf('-') >= 0) {
            text = NEGATIVE_POWER.matcher(text).replaceAll("");
        }
        text = WORD.matcher(text).replaceAll(word -> SHORT_FORMS.getOrDefault(word.group(), word.group()));
        StringBuilder key = new StringBuilder();
        for (char c : text.replace(" per ", "/").toCharArray()) {
            if (" ._/^*·⋅°\u030a".indexOf(c) < 0) {
                key.append(c == 'μ' ? 'u' : c);
            }
        }
        // Only a separator tells these from other units: m/m is a slope, mm a length, cm/s a velocity and cms a flow.
        String bare = key.toString();
        return Set.of("mm", "cms", "cmh", "cmd").contains(bare) && !text.contains(bare)
                ? bare.charAt(0) + "/" + bare
                : bare;
    }
}
