package org.pipescore.study.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.pipescore.dataset.FileUnits;
import org.pipescore.dataset.Measurements;
import org.pipescore.hydraulics.Condition;
import org.pipescore.hydraulics.Material;
import org.pipescore.hydraulics.Wall;
import org.pipescore.text.Numbers;
import org.pipescore.text.Setting;
import org.pipescore.text.Warning;
import org.pipescore.text.WarningCode;

/** Finds losses that are off by the kind of factor that a slip of unit or definition gives. */
final class SuspectFactor {
    // Between these a wall that is rougher or smoother than thought is the plainer explanation.
    private static final double TOO_LOW = 0.5;
    private static final double TOO_HIGH = 3;
    // Old iron can be this rough: a Hazen-Williams C of about 40.
    private static final double ROUGHEST_IRON = 0.25;
    // In years. From this age, deposits can make any wall but a smooth one as rough as that.
    private static final double OLD = 20;
    private static final double NEAR = Math.log(1.3);

    /** Outer diameters in mm: the metric plastic series, and the steel series that inch plastic pipe shares. */
    private static final double[] PLASTIC_SIZES = {
        16, 20, 25, 32, 40, 50, 63, 75, 90, 110, 125, 140, 160, 180, 200, 225, 250, 280, 315, 355, 400, 450, 500, 560,
        630
    };

    private static final double[] STEEL_SIZES = {21.3, 26.7, 33.4, 42.2, 48.3, 60.3, 88.9, 114.3, 168.3, 219.1};

    /**
     * A mistake, with the factors on loss and on flow that would undo it.
     *
     * @param readAs the units in which a column must be, if it could be this mistake; empty for any
     */
    private record Slip(String cause, double loss, double flow, List<String> readAs) {
        static Slip ofLoss(String cause, double factor, String... readAs) {
            return new Slip(cause, factor, 1, List.of(readAs));
        }

        static Slip ofFlow(String cause, double factor, String readAs) {
            return new Slip(cause, 1, factor, List.of(readAs));
        }

        boolean isPossible(FileUnits units) {
            return readAs.isEmpty() || units.written().stream().anyMatch(readAs::contains);
        }

        double miss(PipeReadings pipe) {
            return Math.abs(Math.log(loss * pipe.median(row -> pipe.overExpected(row, flow))));
        }
    }

    private static final List<Slip> OF_FRICTION_FACTORS = List.of(
            Slip.ofLoss("a Fanning factor read as Darcy's, which is 4 times it (name the column fanning_f)", 4),
            Slip.ofLoss("a Darcy factor read as Fanning's (name the column darcy_f)", 0.25),
            Slip.ofLoss(
                    "a factor defined as shear over density times velocity squared, an eighth of Darcy's ("
                            + Setting.COLUMN.with("HEADER=darcy_f*8") + ")",
                    8),
            Slip.ofLoss("a factor tabulated as 100 f", 0.01),
            Slip.ofLoss("a factor tabulated as 1000 f", 0.001));

    private static final List<Slip> OF_READINGS = List.of(
            Slip.ofLoss("a loss calculated with Fanning's factor in place of Darcy's", 4),
            Slip.ofLoss("a loss in kPa read as metres, or in mm as cm", 0.101, "m", "cm"),
            Slip.ofLoss("a loss in bar read as metres, in metres as kPa, or in cm as mm", 10, "m", "kPa", "mm"),
            Slip.ofLoss("a mercury manometer read as water", 12.6, "m", "cm", "mm", "ft", "in"),
            Slip.ofLoss("a loss in feet read as metres", 0.3048, "m"),
            Slip.ofLoss("a loss in metres read as feet, or a length in feet as metres", 1 / 0.3048),
            Slip.ofLoss("a loss in cm read as metres, or in kPa as bar", 0.01, "m", "bar"),
            Slip.ofLoss("a loss in metres read as cm, or in bar as kPa", 100, "cm", "kPa"),
            Slip.ofLoss("a loss in mm read as metres, or in Pa as kPa", 0.001, "m", "kPa"),
            Slip.ofLoss("a loss in metres read as mm, or in kPa as Pa", 1000, "mm", "Pa"),
            Slip.ofLoss("a radius given as the diameter", 27),
            Slip.ofFlow("a flow in m3/h read as L/s", 1 / 3.6, "L/s"),
            Slip.ofFlow("a flow in L/s read as m3/h", 3.6, "m3/h"),
            Slip.ofFlow("a flow in L/min read as L/s", 1 / 60.0, "L/s"),
            Slip.ofFlow("a flow in L/s read as L/min", 60, "L/min"),
            Slip.ofFlow("a flow in gpm read as L/s", 0.06309, "L/s"),
            Slip.ofFlow("a flow in L/s read as m3/s", 0.001, "m3/s"),
            Slip.ofFlow("a flow in m3/s read as L/s", 1000, "L/s"));

    private SuspectFactor() {}

    static Optional<Warning> check(PipeReadings pipe, FileUnits units) {
        double ratio = pipe.median(pipe::overExpected);
        List<String> causes = Stream.concat(outerDiameter(pipe, ratio).stream(), slips(pipe, ratio, units).stream())
                .toList();
        if (causes.isEmpty()) {
            return Optional.empty();
        }
        String size =
                ratio < 1 ? "1/" + Numbers.significant(1 / ratio, 3) + " of" : Numbers.significant(ratio, 3) + " times";
        return Optional.of(WarningCode.SUSPECT_FACTOR.warning("the losses are " + size
                + " what theory gives (median). The likely cause is " + String.join("; or ", causes) + "."));
    }

    /** None unless the loss is too far from theory for the wall to be the plainer explanation. */
    private static List<String> slips(PipeReadings pipe, double ratio, FileUnits units) {
        boolean losses = pipe.data().kind() == Measurements.Kind.PIPE;
        Material material = pipe.data().wall().get(pipe.rows()[0]).material();
        boolean withinIron = losses && ratio > 1 && pipe.median(row -> pipe.overWall(row, ROUGHEST_IRON)) < 1;
        boolean tooHigh = ratio > TOO_HIGH && !(withinIron && mayBeEncrusted(pipe));
        if (!tooHigh && !(pipe.median(row -> pipe.overWall(row, 0)) < TOO_LOW)) {
            return List.of();
        }
        List<String> causes = new ArrayList<>(likeliest(losses ? OF_READINGS : OF_FRICTION_FACTORS, pipe, units));
        if (causes.isEmpty() && !(withinIron && material == Material.UNSTATED)) {
            causes.add("a wrong unit of flow, loss, diameter or length");
        }
        if (!causes.isEmpty() && tooHigh && ratio < 12) {
            addWall(causes, withinIron, material);
        }
        return causes;
    }

    /** Where the wall could be this rough, that is likelier than a slip. */
    private static void addWall(List<String> causes, boolean withinIron, Material material) {
        causes.add(
                withinIron && !material.isSmooth() ? 0 : causes.size(),
                "a wall much rougher than assumed (" + Setting.MATERIAL + ", " + Setting.ROUGHNESS + ")");
    }

    private static boolean mayBeEncrusted(PipeReadings pipe) {
        Wall wall = pipe.data().wall().get(pipe.rows()[0]);
        boolean aged = wall.condition() == Condition.USED || pipe.data().age().get(pipe.rows()[0]) >= OLD;
        return wall.material().corrodes() || (aged && !wall.material().isSmooth());
    }

    private static List<String> likeliest(List<Slip> slips, PipeReadings pipe, FileUnits units) {
        return slips.stream()
                .filter(slip -> slip.isPossible(units) && slip.miss(pipe) < NEAR)
                .sorted(Comparator.comparingDouble(slip -> slip.miss(pipe)))
                .limit(2)
                .map(Slip::cause)
                .toList();
    }

    /** Usual walls, from a fortieth to a ninth of the diameter, raise the loss 1.27 to 3.3 times. */
    private static Optional<String> outerDiameter(PipeReadings pipe, double ratio) {
        Measurements data = pipe.data();
        double millimetres = 1000 * data.diameter().get(pipe.rows()[0]);
        Material material = data.wall().get(pipe.rows()[0]).material();
        boolean plastic = material == Material.PVC || material == Material.HDPE;
        boolean standard = DoubleStream.concat(
                        Arrays.stream(STEEL_SIZES), plastic ? Arrays.stream(PLASTIC_SIZES) : DoubleStream.empty())
                .anyMatch(size -> Math.abs(size - millimetres) < 0.06);
        if (data.kind() == Measurements.Kind.DIMENSIONLESS || !standard || ratio < 1.22 || ratio > 4) {
            return Optional.empty();
        }
        return Optional.of("that " + Numbers.significant(millimetres, 4)
                + " mm is the outer diameter: an inner diameter of "
                + Numbers.significant(millimetres * Math.pow(ratio, -1 / 4.8), 3) + " mm would give these losses");
    }
}
