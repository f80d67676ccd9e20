/** From a process's annotations and a map of inputs to one call of it, with its limits, progress and report. It knows no GIS data. */
package org.ridgeline.process.definition;
