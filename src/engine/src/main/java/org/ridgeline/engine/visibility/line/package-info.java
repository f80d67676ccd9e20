/** One sight line, and the ground under it. */
package org.ridgeline.engine.visibility.line;
