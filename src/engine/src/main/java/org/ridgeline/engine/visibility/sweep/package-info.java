/** Takes a wedge's ground from front to back, against the upper envelope of what is in front. */
package org.ridgeline.engine.visibility.sweep;
