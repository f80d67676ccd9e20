/** From a process's annotations and a map of inputs to one call of it, with its limits, progress and report. */
package org.ridgeline.process.binding;
