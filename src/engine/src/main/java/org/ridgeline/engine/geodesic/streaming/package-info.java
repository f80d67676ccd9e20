/** Meshes in the blocks of a prepared file, which a search reads as its front reaches them. */
package org.ridgeline.engine.geodesic.streaming;
