package org.pipescore.hydraulics;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pipescore.InputException;
import org.pipescore.text.Numbers;
import org.pipescore.text.Words;

/** Reads the name of a catalogue size, with its parts in any order. */
final class SizeNames {
    private static final String NUMBER = "(\\d{1,4}(?:\\.\\d{1,3})?)";
    private static final Pattern NAMED = Pattern.compile(
            "(?<![a-z])(pe|[hm]dpe|pead|u?pvcu?|c ?900|sch|schedule|s?dr|pn|dn|ac|asbestos|fibrocemento)(?![a-z])");
    private static final Pattern FRACTION = Pattern.compile("(?:(\\d)[ -])?(\\d)/([248])");
    private static final String EXAMPLES = "Write a size such as 'PE100 DN110 SDR17', 'PVC DN110 PN10', 'C900 6in DR18'"
            + " or 'sch40 2in', or give the inner diameter, such as 96.4mm.";

    private final String name;
    // What has not been understood yet.
    private String rest;

    private SizeNames(String name) {
        this.name = name;
        rest = name.toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** Empty if the text is no such name, and so may be a length. */
    static Optional<CatalogueSize> find(String text, Material stated) {
        if (!isName(text)) {
            return Optional.empty();
        }
        try {
            return Optional.of(new SizeNames(text.strip()).size(stated));
        } catch (InputException e) {
            throw e.at(Words.quote(text));
        }
    }

    static boolean isName(String text) {
        return NAMED.matcher(new SizeNames(text).rest).find();
    }

    /** The place of a value among those that are made. */
    static int among(String what, double value, List<Double> made) {
        if (!made.contains(value)) {
            throw new InputException(what + Numbers.brief(value) + " is not a size or class that is listed. Use one of "
                    + made.stream().map(Numbers::brief).collect(Collectors.joining(", "))
                    + ", or give the measured inner diameter.");
        }
        return made.indexOf(value);
    }

    private CatalogueSize size(Material stated) {
        if (stated == Material.ASBESTOS_CEMENT
                || take("(?<![a-z])(ac|asbestos|fibrocemento)(?![a-z])").isPresent()) {
            throw new InputException(
                    "the inner diameter of asbestos-cement pipe varies with its maker and class, and no"
                            + " table of it is known. Measure it on a cut piece, and give that, such as 144mm.");
        }
        Optional<Double> ratio = number("s?dr ?" + NUMBER);
        Optional<Double> pressure = number("pn ?" + NUMBER);
        Optional<Double> schedule = number("sch(?:edule|\\.)? ?(\\d{1,3})");
        boolean c900 = take("(?:awwa )?(c ?900)").isPresent();
        Optional<Double> grade = number("(?:[hm]d)?pe[ -]?(100|80)(?![\\d.]|\\s*mm)");
        Material named = material(grade.isPresent(), c900);
        if (named != Material.UNSTATED && stated != Material.UNSTATED && stated != Material.SMOOTH && named != stated) {
            throw new InputException("this is a size of " + Words.id(named) + ", but the material is given as "
                    + Words.id(stated) + ". Correct one of them.");
        }
        Material material = named == Material.UNSTATED ? stated : named;
        if (schedule.isPresent() && !c900) {
            return InchSizes.schedule(name, inches(), schedule.get(), material);
        }
        if (c900) {
            return InchSizes.c900(name, inches(), ratio.orElseThrow(() -> lacks("its DR")));
        }
        double outer = last(number("(?:dn|od|d|ø)? ?" + NUMBER + " ?(?:mm)?"));
        if (ratio.isEmpty() && pressure.isEmpty()) {
            throw lacks("its SDR or PN, which sets the wall");
        }
        return switch (material) {
            case PVC ->
                ratio.map(sdr -> MetricSizes.pvcOfRatio(name, outer, sdr))
                        .orElseGet(() -> MetricSizes.pvcOfClass(name, outer, pressure.orElseThrow()));
            case HDPE -> MetricSizes.pe(name, outer, ratioOfPe(grade, ratio, pressure));
            default -> throw lacks("its material, PE100, PE80 or PVC");
        };
    }

    private static double ratioOfPe(Optional<Double> grade, Optional<Double> ratio, Optional<Double> pressure) {
        Optional<Double> ofClass =
                grade.flatMap(known -> pressure.map(bar -> MetricSizes.ratioOfPe(known.intValue(), bar)));
        if (ratio.isPresent() && ofClass.isPresent() && !ratio.equals(ofClass)) {
            throw new InputException("that PN is SDR" + Numbers.brief(ofClass.get()) + ", not SDR"
                    + Numbers.brief(ratio.get()) + ". Check the marking on the pipe.");
        }
        return ratio.or(() -> ofClass)
                .orElseThrow(() -> lacks("its grade, PE100 or PE80, on which the wall of a PN depends"));
    }

    private Material material(boolean graded, boolean c900) {
        if (take("(?<![a-z])([hm]dpe|pead|pe)(?![a-z])").isPresent() || graded) {
            return Material.HDPE;
        }
        if (take("(u?pvc(?:-?u)?)").isPresent() || c900) {
            return Material.PVC;
        }
        return take("(steel)").isPresent() ? Material.STEEL : Material.UNSTATED;
    }

    private double inches() {
        rest = FRACTION.matcher(rest)
                .replaceAll(found -> Numbers.brief((found.group(1) == null ? 0 : Integer.parseInt(found.group(1)))
                        + Double.parseDouble(found.group(2)) / Integer.parseInt(found.group(3))));
        return last(number(NUMBER + "[ -]?(?:inch(?:es)?|in|\")?"));
    }

    /** The size, after which nothing may be left. */
    private double last(Optional<Double> size) {
        String left = rest.replaceAll("[\\s,-]+", " ").strip();
        if (!left.isEmpty()) {
            throw new InputException(Words.quote(left) + " is not understood here. " + EXAMPLES);
        }
        return size.orElseThrow(() -> lacks("its size"));
    }

    private static InputException lacks(String what) {
        return new InputException("this name lacks " + what + ". " + EXAMPLES);
    }

    private Optional<Double> number(String pattern) {
        return take(pattern).map(Double::valueOf);
    }

    private Optional<String> take(String pattern) {
        Matcher found = Pattern.compile(pattern).matcher(rest);
        if (!found.find()) {
            return Optional.empty();
        }
        rest = rest.substring(0, found.start()) + " " + rest.substring(found.end());
        return Optional.of(found.group(1));
    }
}
