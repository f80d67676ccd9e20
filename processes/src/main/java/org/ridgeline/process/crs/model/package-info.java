/** What a CRS is, whichever way it was spelled: plain values that can be compared. A code of 0 means that it has none. */
package org.ridgeline.process.crs.model;
