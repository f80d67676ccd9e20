/** What jobs share and hold: the store, references to prepared data, the cache, the heap, and open files. */
package org.ridgeline.process.workspace;
