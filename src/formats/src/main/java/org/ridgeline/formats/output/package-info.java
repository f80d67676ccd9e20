/** Puts outputs in their places, all or none, without changing the files beside them. */
package org.ridgeline.formats.output;
