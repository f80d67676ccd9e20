/** What all readers of layers share: the rows that they collect, and the CRS that those are in. */
package org.ridgeline.formats.layer;
