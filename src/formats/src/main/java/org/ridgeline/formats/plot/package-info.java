/** Pictures of results, for any host. */
package org.ridgeline.formats.plot;
