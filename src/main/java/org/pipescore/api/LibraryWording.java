package org.pipescore.api;

import java.util.function.Supplier;
import org.pipescore.InputException;
import org.pipescore.text.Setting;
import org.pipescore.text.Wording;
import org.pipescore.text.Words;

/** Names settings and commands as the methods that a caller has. */
enum LibraryWording implements Wording {
    WORDS;

    /** Does some work, and puts any complaint into these words. */
    static <T> T guard(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw e.worded(WORDS);
        }
    }

    @Override
    public String setting(Setting setting, String value) {
        String argument = value.isEmpty() ? "..." : '"' + value + '"';
        return switch (setting) {
            case MATERIAL,
                    DIAMETER,
                    LENGTH,
                    ROUGHNESS,
                    TEMPERATURE,
                    VISCOSITY,
                    DENSITY,
                    RISE,
                    ZERO,
                    OUTLET,
                    REACH,
                    SERIES,
                    CLOCK_SHIFT,
                    DATES,
                    SCREEN,
                    SOURCE,
                    LICENCE,
                    TITLE -> "with(\"" + Words.id(setting) + "\", " + argument + ")";
            case COLUMN, WHERE, SHEET, DECIMAL, DELIMITER, ENCODING, BY, AT -> Words.id(setting) + "(" + argument + ")";
            case UNCERTAINTY -> value.isEmpty() ? "uncertainty (withUncertainty)" : "withUncertainty(" + argument + ")";
            case WITH -> "joinedWith(...)";
            case EVERY -> "every(" + argument + ")";
            case EPANET, PIPES, OUT -> "intoEpanet(...)";
            case HEADER_LINE -> "headerLine(" + argument + ")";
            case REGIME -> "withRegime(" + argument + ")";
            case RANK_BY -> "rankedBy(" + argument + ")";
            case CLUSTER -> "clusteredBy(" + argument + ")";
            case TABLE -> "toTable(" + argument + ")";
            case CALIBRATE -> "calibrated()";
            case ALLOW_DUPLICATES -> "allowingDuplicates()";
            case DOUBTFUL -> "doubtful()";
            case READINGS -> "withReadings()";
            case FORMULA -> "scoreOnly(...)";
            case DEFINE -> "FrictionFormula.define(...)";
            case AGAINST -> "Comparison.against(...)";
            case PATTERNS -> "withPatterns()";
            case TOP, DETAILS -> "toTable()";
            default -> (Words.id(setting).replace('-', ' ') + " " + value).strip();
        };
    }

    @Override
    public String commandLine(String words) {
        String[] parts = words.split(" ", 3);
        return switch (parts[0]) {
            case "score", "fit" -> "Study." + words.replaceFirst(" ", " with ");
            case "datasets" -> "Datasets." + parts[1];
            default -> COMMAND_LINE.commandLine(words);
        };
    }
}
