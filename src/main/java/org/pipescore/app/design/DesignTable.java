package org.pipescore.app.design;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.pipescore.InputException;
import org.pipescore.app.options.Amounts;
import org.pipescore.dataset.header.Headers;
import org.pipescore.dataset.header.Role;
import org.pipescore.dataset.table.DataTable;
import org.pipescore.text.Fact;
import org.pipescore.text.Words;
import org.pipescore.units.Dimension;

/** The columns of a design command's input file, each cell checked and any fault given its line. */
public record DesignTable(DataTable table) {
    /** What a column's cells may hold. */
    public enum Allowed {
        POSITIVE,
        /** Zero or more, or nothing. */
        OPTIONAL,
        /** Any sign, or nothing. */
        SIGNED
    }

    public DesignTable {
        if (table.size() == 0) {
            throw new InputException(table.name() + ": there are no rows below the header.");
        }
    }

    public Optional<String> find(Role... roles) {
        return Headers.find(table, roles);
    }

    /** The column of one of these roles; {@code example} is a header to suggest. */
    public String require(String example, Role... roles) {
        return find(roles)
                .orElseThrow(() -> new InputException(
                                "there is no " + Words.quote(roles[0].noun()) + " column. Add one headed such as "
                                        + example + ". Its columns are " + DataTable.listed(table.headers()) + ".")
                        .inFile(table.name()));
    }

    /** In metres. */
    public double[] diameters() {
        return si(require("diameter_mm", Role.DIAMETER), Dimension.LENGTH, Allowed.POSITIVE);
    }

    public double[] si(String header, Dimension dimension, Allowed allowed) {
        return checked(header, table.si(header, dimension), allowed);
    }

    /** NaN throughout if there is no such column. */
    public double[] siIfPresent(Dimension dimension, Allowed allowed, Role... roles) {
        return find(roles)
                .map(header -> si(header, dimension, allowed))
                .orElseGet(() -> DoubleStream.generate(() -> Double.NaN)
                        .limit(table.size())
                        .toArray());
    }

    public double[] numbers(String header, Allowed allowed) {
        return checked(header, table.numbers(header), allowed);
    }

    /** What was read, to head a result. */
    public List<Fact> facts(String label, String text) {
        return Stream.concat(Stream.of(new Fact(label, table.name() + ": " + text)), table.facts().stream())
                .toList();
    }

    public InputException fault(String header, int row, String complaint) {
        return new InputException(complaint).atLine(table.line(row), header).inFile(table.name());
    }

    /** Does some work on the file's contents, naming the file in any complaint. */
    public <T> T located(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw e.inFile(table.name());
        }
    }

    private double[] checked(String header, double[] values, Allowed allowed) {
        for (int row = 0; row < values.length; row++) {
            double value = values[row];
            if (Double.isNaN(value)) {
                if (allowed == Allowed.POSITIVE) {
                    throw fault(header, row, "the cell is empty. Fill it in, or remove the row.");
                }
            } else if (allowed == Allowed.POSITIVE && value <= 0) {
                throw fault(
                        header,
                        row,
                        Words.quote(table.text(header, row)) + " is not above zero. Give a positive value.");
            } else if (allowed == Allowed.OPTIONAL && value < 0) {
                throw fault(header, row, Words.quote(table.text(header, row)) + " is negative. Give zero or more.");
            } else if (!Amounts.isPlausible(value)) {
                throw fault(
                        header,
                        row,
                        Words.quote(table.text(header, row)) + " is too large or too small to be realistic.");
            }
        }
        return values;
    }
}
