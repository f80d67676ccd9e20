/** Prepared tetrahedral meshes, and their cells as features. */
package org.ridgeline.process.volume;
