package org.pipescore.stats.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.BlockRealMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a least-squares problem, or a model's derivatives, factored by Householder QR. A column that the
 * earlier ones already account for is left out, since the data say nothing of its coefficient.
 */
public final class DesignMatrix {
    private final double[][] columns;
    private final int[] kept;
    private final @Nullable QRDecomposition qr;
    // The inverse of R, with a row of zeros for each column left out.
    private final double[][] root;

    private DesignMatrix(double[][] columns, int[] kept, @Nullable QRDecomposition qr, double[][] root) {
        this.columns = columns;
        this.kept = kept;
        this.qr = qr;
        this.root = root;
    }

    /**
     * Factors columns of equal length.
     *
     * @param tolerance the share of a column's length that must be new for it to be kept
     */
    public static DesignMatrix of(double[][] columns, double tolerance) {
        List<Integer> kept =
                new ArrayList<>(IntStream.range(0, columns.length).boxed().toList());
        while (!kept.isEmpty()) {
            double[][] chosen = kept.stream().map(j -> columns[j]).toArray(double[][]::new);
            var qr = new QRDecomposition(new BlockRealMatrix(chosen).transpose());
            RealMatrix r = qr.getR();
            int redundant = IntStream.range(0, chosen.length)
                    .filter(j -> j >= r.getRowDimension()
                            || !(Math.abs(r.getEntry(j, j)) > tolerance * Math.sqrt(dot(chosen[j], chosen[j]))))
                    .findFirst()
                    .orElse(-1);
            if (redundant < 0) {
                int[] indices = kept.stream().mapToInt(j -> j).toArray();
                return new DesignMatrix(columns, indices, qr, invert(r, indices, columns.length));
            }
            kept.remove(redundant);
        }
        return new DesignMatrix(columns, new int[0], null, new double[columns.length][0]);
    }

    /** How many columns were kept. */
    public int rank() {
        return kept.length;
    }

    public boolean keeps(int column) {
        return Arrays.binarySearch(kept, column) >= 0;
    }

    /** The coefficients that come closest to a response; zero for a column left out. */
    public double[] solve(double[] response) {
        double[] coefficients = new double[columns.length];
        if (qr != null) {
            double[] solved =
                    qr.getSolver().solve(new ArrayRealVector(response, false)).toArray();
            for (int k = 0; k < kept.length; k++) {
                coefficients[kept[k]] = solved[k];
            }
        }
        return coefficients;
    }

    /** An entry of the inverse of X'X: a covariance of two coefficients, for errors of variance 1. */
    public double unscaledCovariance(int first, int second) {
        return dot(root[first], root[second]);
    }

    /** The inverse of X'X times a vector. */
    public double[] unscaledCovarianceTimes(double[] vector) {
        double[] half = whiten(vector);
        return Arrays.stream(root).mapToDouble(row -> dot(row, half)).toArray();
    }

    /** The variance of a fitted value at a point, for errors of variance 1; at a reading, its leverage. */
    public double leverage(double[] point) {
        double[] half = whiten(point);
        return dot(half, half);
    }

    /** All of them, kept or not. */
    public List<double[]> columns() {
        return List.of(columns);
    }

    public double[] row(int row) {
        double[] values = new double[columns.length];
        Arrays.setAll(values, j -> columns[j][row]);
        return values;
    }

    /** A point in the coordinates in which the kept columns are orthonormal. */
    double[] whiten(double[] point) {
        double[] half = new double[kept.length];
        for (int j : kept) {
            for (int k = 0; k < half.length; k++) {
                half[k] += root[j][k] * point[j];
            }
        }
        return half;
    }

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    private static double[][] invert(RealMatrix r, int[] kept, int width) {
        double[][] root = new double[width][kept.length];
        RealMatrix square = r.getSubMatrix(0, kept.length - 1, 0, kept.length - 1);
        // The solver takes any tiny diagonal for zero, whatever its units, so each is first made 1.
        RealMatrix unit = square.copy();
        for (int k = 0; k < kept.length; k++) {
            unit.setColumnVector(k, square.getColumnVector(k).mapDivide(square.getEntry(k, k)));
        }
        for (int k = 0; k < kept.length; k++) {
            var column = new ArrayRealVector(kept.length);
            column.setEntry(k, 1);
            MatrixUtils.solveUpperTriangularSystem(unit, column);
            for (int j = 0; j < kept.length; j++) {
                root[kept[j]][k] = column.getEntry(j) / square.getEntry(j, j);
            }
        }
        return root;
    }
}
