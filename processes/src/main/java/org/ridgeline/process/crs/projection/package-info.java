/** Map projections: their methods and parameters under every name that files give them, and their formulas. */
package org.ridgeline.process.crs.projection;
