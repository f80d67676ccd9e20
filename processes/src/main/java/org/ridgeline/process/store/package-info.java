/** Prepared data by name on disk, and recent work by content in memory. */
package org.ridgeline.process.store;
