package org.pipescore.dataset;

import java.util.EnumMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pipescore.InputException;
import org.pipescore.hydraulics.Conduit;
import org.pipescore.hydraulics.Water;
import org.pipescore.text.Numbers;
import org.pipescore.text.Setting;
import org.pipescore.text.Words;
import org.pipescore.units.Dimension;
import org.pipescore.units.Quantity;

/** The standard uncertainty (one standard deviation) of each measured quantity. */
public record Uncertainty(Map<Source, Spread> spreads) {
    public static final Uncertainty NONE = new Uncertainty(Map.of());

    /** What can be uncertain, and which readings share its error. */
    public enum Source {
        FLOW(Scope.READING),
        HEAD_LOSS(Scope.READING),
        DIAMETER(Scope.PIPE),
        LENGTH(Scope.PIPE),
        /** The calibration of the flow meter. */
        METER(Scope.FILE),
        /** The span of the gauge that reads the loss. */
        GAUGE(Scope.FILE),
        /** What that gauge reads when there is no loss. As a share, it is one of the pipe's largest loss. */
        ZERO(Scope.PIPE),
        TEMPERATURE(Scope.FILE);

        private final Scope scope;

        Source(Scope scope) {
            this.scope = scope;
        }

        public Scope scope() {
            return scope;
        }

        /** Whether more readings cannot average its error away. */
        public boolean shared() {
            return scope != Scope.READING;
        }

        /** Its name in a sentence. */
        public String noun() {
            return switch (this) {
                case DIAMETER -> "inner diameter";
                case METER -> "flow meter's calibration";
                case GAUGE -> "gauge's span";
                case ZERO -> "gauge's zero";
                default -> Words.id(this).replace('-', ' ');
            };
        }

        private Dimension[] dimensions() {
            return switch (this) {
                case FLOW -> new Dimension[] {Dimension.FRACTION, Dimension.FLOW};
                case HEAD_LOSS, ZERO -> new Dimension[] {Dimension.FRACTION, Dimension.LENGTH, Dimension.PRESSURE};
                case DIAMETER, LENGTH -> new Dimension[] {Dimension.FRACTION, Dimension.LENGTH};
                case METER, GAUGE -> new Dimension[] {Dimension.FRACTION};
                case TEMPERATURE -> new Dimension[] {Dimension.TEMPERATURE};
            };
        }
    }

    /** How an uncertainty was given. */
    public enum Statement {
        PLAIN,
        /** As a pressure. It is held as a head of water at 20 C until the fluid is known. */
        PRESSURE,
        /** By each reading for itself. */
        IN_CELLS
    }

    /** The readings for which an error takes one value. */
    public enum Scope {
        READING,
        PIPE,
        FILE
    }

    /**
     * A share of the value, or an amount in SI; one of the two is zero.
     *
     * @param text as it was typed
     */
    public record Spread(double relative, double absolute, String text, Statement statement) {
        public Spread(double relative, double absolute, String text) {
            this(relative, absolute, text, Statement.PLAIN);
        }

        /** Of readings that each state their own, given the usual share. */
        public static Spread inCells(double usual) {
            return new Spread(usual, 0, share(usual).text, Statement.IN_CELLS);
        }

        public static final Spread EXACT = new Spread(0, 0, "0");

        public static Spread share(double relative) {
            return new Spread(relative, 0, Numbers.significant(100 * relative, 2) + "%");
        }

        public static Spread metres(double amount) {
            return new Spread(0, amount, Numbers.significant(amount, 2) + "m");
        }

        public boolean isExact() {
            return relative == 0 && absolute == 0;
        }
    }

    /** Reads {@code flow=1%,head-loss=2mm,diameter=0.5%}. The word {@code exact} sets every other shared error to 0. */
    public static Uncertainty parse(String text) {
        Map<Source, Spread> spreads = new EnumMap<>(Source.class);
        boolean exact = false;
        for (String item : text.split(",", -1)) {
            if (item.strip().equalsIgnoreCase("exact")) {
                exact = true;
                continue;
            }
            String[] sides = item.split("=", 2);
            if (sides.length < 2) {
                throw new InputException(
                        Words.quote(item)
                                + " is not NAME=AMOUNT or the word exact. Write, for example, diameter=0.5%,meter=1%,zero=5mm.");
            }
            Source source = source(sides[0].strip());
            if (spreads.put(source, spread(source, sides[1].strip())) != null) {
                throw new InputException("the uncertainty of " + Words.id(source) + " is given twice. Keep one.");
            }
        }
        if (exact) {
            Stream.of(Source.values())
                    .filter(Source::shared)
                    .forEach(source -> spreads.putIfAbsent(source, Spread.EXACT));
        }
        return new Uncertainty(spreads);
    }

    /** Zero for a source that is not named. */
    public Spread of(Source source) {
        return spreads.getOrDefault(source, Spread.EXACT);
    }

    public boolean names(Source source) {
        return spreads.containsKey(source);
    }

    /** With each pressure as a head of a fluid of this density; an {@link InputException} if that is needed and NaN. */
    public Uncertainty inFluid(double density) {
        Map<Source, Spread> heads = new EnumMap<>(Source.class);
        spreads.forEach((source, spread) -> {
            if (spread.statement() == Statement.PRESSURE && Double.isNaN(density)) {
                throw new InputException("the uncertainty of " + Words.id(source)
                        + " is a pressure, and the fluid's density is not known. Give " + Setting.DENSITY
                        + ", or the uncertainty as a percentage.");
            }
            heads.put(
                    source,
                    spread.statement() == Statement.PRESSURE
                            ? new Spread(
                                    0,
                                    spread.absolute()
                                            * Water.at(Water.USUAL_TEMPERATURE).density()
                                            / density,
                                    spread.text())
                            : spread);
        });
        return new Uncertainty(heads);
    }

    /** Whether a reading's uncertainty may be another share of it than the next reading's. */
    public boolean differsByReading(Source source) {
        return isAmount(source) || of(source).statement() == Statement.IN_CELLS;
    }

    /** These, with one source set. */
    public Uncertainty with(Source source, Spread spread) {
        return overriddenBy(new Uncertainty(Map.of(source, spread)));
    }

    /** The uncertainty as a share of a value in SI; NaN if it is an amount and the value is not known. */
    public double relative(Source source, double value) {
        Spread spread = of(source);
        return spread.absolute() == 0 ? spread.relative() : spread.absolute() / value;
    }

    /** Whether it is an amount, such as a gauge's 2 mm, and so adds to a reading instead of scaling it. */
    public boolean isAmount(Source source) {
        return of(source).absolute() > 0;
    }

    /** These, with the other's in their place wherever it has one. */
    public Uncertainty overriddenBy(Uncertainty other) {
        Map<Source, Spread> merged = new EnumMap<>(Source.class);
        merged.putAll(spreads);
        merged.putAll(other.spreads);
        return new Uncertainty(merged);
    }

    /** In the form that {@link #parse} reads. */
    public String text() {
        return new TreeMap<>(spreads)
                .entrySet().stream()
                        .map(entry -> Words.id(entry.getKey()) + "="
                                + entry.getValue().text())
                        .collect(Collectors.joining(","));
    }

    private static Source source(String name) {
        return name.matches("(?i)pressure[-_]drop") ? Source.HEAD_LOSS : Words.choice(name, Source.values());
    }

    private static Spread spread(Source source, String text) {
        if (text.matches("0+(\\.0*)?")) {
            return Spread.EXACT;
        }
        Quantity amount = source == Source.TEMPERATURE
                ? Quantity.difference(text, Dimension.TEMPERATURE)
                : Quantity.parse(text, source.dimensions());
        if (amount.si() < 0 || (amount.dimension() == Dimension.FRACTION && amount.si() >= 1)) {
            throw new InputException(
                    Words.quote(text) + " cannot be an uncertainty. Give zero or more, and less than 100%.");
        }
        return switch (amount.dimension()) {
            case FRACTION -> new Spread(amount.si(), 0, text);
            case PRESSURE ->
                new Spread(
                        0,
                        amount.si() / (Water.at(Water.USUAL_TEMPERATURE).density() * Conduit.STANDARD_GRAVITY),
                        text,
                        Statement.PRESSURE);
            default -> new Spread(0, amount.si(), text);
        };
    }
}
