package org.ridgeline.engine.visibility.sky;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ridgeline.engine.collections.DoubleList;

/**
 * A period's sunshine, sorted into sectors of azimuth and summed by altitude, so that a cell's hours in a sector are one
 * look-up whatever the period. Sectors are narrow where the sun lingers, and there are none where it never is.
 */
final class SunSectors {
    private static final int BEARINGS = 7200;
    private static final int LEAST_SAMPLES = 40_000;

    /** Steps of about five minutes that do not divide the day, so that days fill each other's gaps. */
    private static final double LONGEST_STEP = 317;

    /**
     * One sector.
     *
     * @param bearing the sun's mean bearing in it, in radians
     * @param hours those that the sun spends there above a slope
     */
    record Sector(double bearing, SlopeTable hours) {}

    private SunSectors() {}

    /** At most so many sectors, for the time between two seconds. */
    static List<Sector> of(Sun.Track track, double from, double to, int most) {
        int samples = (int) Math.max(LEAST_SAMPLES, (to - from) / LONGEST_STEP);
        double interval = (to - from) / samples;
        DoubleList risen = new DoubleList();
        int[] perBearing = new int[BEARINGS];
        for (int i = 0; i < samples; i++) {
            Sun sun = track.at(from + (i + 0.5) * interval);
            double step = SlopeTable.step(Math.tan(Math.toRadians(sun.altitude())));
            if (step > 0) {
                double turns = sun.bearing() / 360 - Math.floor(sun.bearing() / 360);
                risen.add(turns, step);
                perBearing[bin(turns)]++;
            }
        }
        int[] sectorOf = divide(perBearing, most);
        float[][] hours = new float[most][SlopeTable.STEPS + 1];
        double[] turnSums = new double[most];
        int[] counts = new int[most];
        for (int i = 0; i < risen.size(); i += 2) {
            int sector = sectorOf[bin(risen.get(i))];
            hours[sector][Math.min((int) risen.get(i + 1), SlopeTable.STEPS - 1)]++;
            turnSums[sector] += risen.get(i);
            counts[sector]++;
        }
        return IntStream.range(0, most)
                .filter(sector -> counts[sector] > 0)
                .mapToObj(sector -> new Sector(
                        2 * Math.PI * turnSums[sector] / counts[sector], sumFromAbove(hours[sector], interval / 3600)))
                .toList();
    }

    private static int bin(double turns) {
        return Math.min((int) (turns * BEARINGS), BEARINGS - 1);
    }

    /** The error in a sector grows with its width times its hours, and is least in sum if widths go by the root. */
    private static int[] divide(int[] perBearing, int sectors) {
        double total = Arrays.stream(perBearing).mapToDouble(Math::sqrt).sum();
        int[] sectorOf = new int[BEARINGS];
        double before = 0;
        for (int bin = 0; bin < BEARINGS; bin++) {
            double weight = Math.sqrt(perBearing[bin]);
            sectorOf[bin] = Math.min(sectors - 1, (int) (sectors * (before + weight / 2) / total));
            before += weight;
        }
        return sectorOf;
    }

    private static SlopeTable sumFromAbove(float[] counts, double hoursEach) {
        double above = 0;
        for (int step = counts.length - 1; step >= 0; step--) {
            above += counts[step];
            counts[step] = (float) (above * hoursEach);
        }
        return new SlopeTable(counts);
    }
}
