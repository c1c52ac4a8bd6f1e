package org.pipescore.dataset.field;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pipescore.InputException;
import org.pipescore.dataset.table.RoughDate;
import org.pipescore.text.Setting;
import org.pipescore.text.Words;
import org.pipescore.units.Dimension;
import org.pipescore.units.Quantity;

/**
 * How a field test was made.
 *
 * @param typed by setting: as typed, and known to be valid
 */
public record FieldSettings(Map<Setting, List<String>> typed) {
    public static final FieldSettings NONE = new FieldSettings(Map.of());

    /** Those that {@link #with} takes. */
    public static final List<Setting> SETTINGS = List.of(
            Setting.ZERO,
            Setting.OUTLET,
            Setting.REACH,
            Setting.SERIES,
            Setting.CLOCK_SHIFT,
            Setting.SCREEN,
            Setting.SET_ASIDE,
            Setting.TESTED);

    /**
     * What the user adds to a logger's times.
     *
     * @param file empty for every file but the first
     */
    public record ClockShift(String file, double seconds) {
        private static ClockShift parse(String text) {
            int equals = text.lastIndexOf('=');
            String amount = text.substring(equals + 1).strip();
            return new ClockShift(
                    text.substring(0, Math.max(0, equals)).strip(),
                    amount.equals("0")
                            ? 0
                            : Quantity.parse(amount, Dimension.TIME).si());
        }
    }

    private enum Screen {
        AUTO,
        NONE
    }

    /** With one more, as it is typed. Reaches, series, clock shifts and lines add up; any other takes the place of an earlier one. */
    public FieldSettings with(Setting setting, String text) {
        boolean repeats = Set.of(Setting.REACH, Setting.SERIES, Setting.CLOCK_SHIFT, Setting.SET_ASIDE)
                .contains(setting);
        FieldSettings more = with(
                setting,
                Stream.concat(repeats ? all(setting).stream() : Stream.empty(), Stream.of(text))
                        .toList());
        more.zero();
        more.outlet();
        more.reaches();
        more.clockShifts();
        more.screens();
        more.setAside();
        more.tested();
        return more;
    }

    /** With these values of a setting in place of its own; none takes it away. */
    public FieldSettings with(Setting setting, List<String> texts) {
        Map<Setting, List<String>> changed = new HashMap<>(typed);
        changed.compute(setting, (key, old) -> texts.isEmpty() ? null : texts);
        return new FieldSettings(Map.copyOf(changed));
    }

    /** These, and the others wherever these say nothing. */
    public FieldSettings over(FieldSettings others) {
        Map<Setting, List<String>> merged = new HashMap<>(others.typed);
        merged.putAll(typed);
        return new FieldSettings(Map.copyOf(merged));
    }

    public List<String> all(Setting setting) {
        return typed.getOrDefault(setting, List.of());
    }

    /** Empty if it is left to the readings. */
    public Optional<ZeroChoice> zero() {
        return one(Setting.ZERO).map(ZeroChoice::parse);
    }

    public Optional<HydrantOutlet> outlet() {
        return one(Setting.OUTLET).map(HydrantOutlet::parse);
    }

    /** In the direction of flow. */
    public List<GivenReach> reaches() {
        return all(Setting.REACH).stream().map(GivenReach::parse).toList();
    }

    /** The amounts, in the order given. */
    public List<ClockShift> clockShifts() {
        return all(Setting.CLOCK_SHIFT).stream()
                .filter(text -> !isAuto(text))
                .map(ClockShift::parse)
                .toList();
    }

    /** Whether a clock may be moved by what the readings show. */
    public boolean findsClocks() {
        return all(Setting.CLOCK_SHIFT).isEmpty()
                || all(Setting.CLOCK_SHIFT).stream().anyMatch(FieldSettings::isAuto);
    }

    /** Whether the faults of a logged record are to be set aside. */
    public boolean screens() {
        return one(Setting.SCREEN)
                        .map(text -> Words.choice(text, Screen.values()))
                        .orElse(Screen.AUTO)
                == Screen.AUTO;
    }

    /** The lines of the file whose readings the user has set aside. */
    public Set<Integer> setAside() {
        return all(Setting.SET_ASIDE).stream()
                .flatMap(text -> Stream.of(text.split(",", -1)))
                .map(String::strip)
                .map(line -> {
                    if (!line.matches("[1-9]\\d{0,8}")) {
                        throw new InputException(
                                Words.quote(line) + " is not a line number. Give lines of the file, such as 7,12.");
                    }
                    return Integer.valueOf(line);
                })
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** When the tests were made, for the rows that have no date. */
    public Optional<RoughDate> tested() {
        return one(Setting.TESTED).map(RoughDate::parse);
    }

    private static boolean isAuto(String text) {
        return text.strip().equalsIgnoreCase("auto");
    }

    private Optional<String> one(Setting setting) {
        return all(setting).stream().findFirst().map(String::strip);
    }
}
