package org.ridgeline.engine.mesh;

/** Where a grid's vertices lie in the metric plane. Columns run to the right of rows, as on a north-up map. */
public sealed interface Placement permits Placement.Affine, Placement.Refined, WarpedPlacement {
    double x(int column, int row);

    double y(int column, int row);

    /** A block of n squares a side stays within n² times this many metres of the quadrilateral of its corners. */
    double bend();

    /** Another placement's triangles, each divided so many times along a side. */
    record Refined(Placement coarse, int times) implements Placement {
        @Override
        public double x(int column, int row) {
            return HeightGrid.between(coarse::x, times, column, row);
        }

        @Override
        public double y(int column, int row) {
            return HeightGrid.between(coarse::y, times, column, row);
        }

        @Override
        public double bend() {
            return coarse.bend();
        }
    }

    /** Equal parallelograms. The steps are those from one column, and from one row, to the next. */
    record Affine(double x0, double y0, double columnX, double columnY, double rowX, double rowY) implements Placement {
        @Override
        public double x(int column, int row) {
            return x0 + column * columnX + row * rowX;
        }

        @Override
        public double y(int column, int row) {
            return y0 + column * columnY + row * rowY;
        }

        @Override
        public double bend() {
            return 0;
        }
    }
}
