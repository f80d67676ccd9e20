/** The area that is seen from every cell. */
package org.ridgeline.engine.visibility.total;
