/** Dates, the sun's position and measures of every cell, in the engine's terms, and their results back. */
package org.ridgeline.process.sky;
