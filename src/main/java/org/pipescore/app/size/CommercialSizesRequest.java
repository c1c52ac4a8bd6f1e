package org.pipescore.app.size;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pipescore.app.Input;
import org.pipescore.app.Request;
import org.pipescore.app.Session;
import org.pipescore.app.design.DesignParts;
import org.pipescore.app.options.Amounts;
import org.pipescore.document.Document;
import org.pipescore.document.Listing;
import org.pipescore.sizing.CommercialSizes;
import org.pipescore.text.Setting;
import org.pipescore.units.Dimension;

/** List the bundled PVC and PE sizes, or round a bore up to them. */
public record CommercialSizesRequest(
        @Input(positional = true, label = "RANGE", help = "Such as pvc-pn10 or pe100-pn16 (default: all).")
        List<String> ranges,

        @Input(label = "LENGTH", help = "Give only the smallest size of each range with this inner diameter or more.")
        @Nullable
        String diameter)
        implements Request {

    @Override
    public Document run(Session session) {
        List<String> names = ranges.isEmpty()
                ? CommercialSizes.names()
                : ranges.stream().distinct().toList();
        if (diameter == null) {
            return view(
                    names.stream()
                            .flatMap(name -> CommercialSizes.of(name).stream())
                            .toList(),
                    Double.NaN);
        }
        double bore = Amounts.positive(Setting.DIAMETER, diameter, Dimension.LENGTH);
        return view(CommercialSizes.atLeast(names, bore), bore);
    }

    /** The verdict names the sizes chosen for a bore, which is NaN when the sizes are only listed. */
    private static Document view(List<CommercialSizes.ListedSize> entries, double bore) {
        var table = Listing.of(
                        "sizes",
                        Double.isNaN(bore)
                                ? "Sizes"
                                : "The smallest size with an inner diameter of " + DesignParts.millimetres(bore)
                                        + " or more",
                        entries)
                .text("range", "Range", entry -> entry.series())
                .significant(
                        "outer_mm",
                        "Outer (mm)",
                        4,
                        entry -> millimetres(entry.size().outer()))
                .decimals(
                        "wall_mm",
                        "Wall (mm)",
                        1,
                        entry -> millimetres(entry.size().wall()))
                .decimals(
                        "diameter_mm",
                        "Inner diameter (mm)",
                        1,
                        entry -> millimetres(entry.size().bore()))
                .text("provenance", "Provenance", entry -> entry.provenance())
                .text("source", "Source", entry -> entry.source())
                .details("source");
        return Document.builder("Commercial pipe sizes")
                .table(table.note(
                                "Walls come from suppliers' tables, not from ISO 4427 or EN 1452 themselves. Check the manufacturer's before you order.")
                        .build())
                .build();
    }

    /** Sizes are whole tenths of a millimetre. */
    private static double millimetres(double metres) {
        return Math.rint(metres * 1e4) / 10;
    }
}
