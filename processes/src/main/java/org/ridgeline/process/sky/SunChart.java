package org.ridgeline.process.sky;

import java.util.function.Supplier;

/** What a picture of the sun's paths needs: the first observer's sky, which is found only if it is drawn, and the days. */
public record SunChart(Supplier<SunlitPoint> point, Days days) {}
