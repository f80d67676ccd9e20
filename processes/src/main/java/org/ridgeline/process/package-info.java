/**
 * The processes, one thin class each. Their names, inputs and outputs are public; the Java classes are not. Call them
 * through {@link org.geotools.process.Processors}.
 */
package org.ridgeline.process;
