/** The container of prepared files, and the blocks in it that searches read as they go. */
package org.ridgeline.engine.storage;
