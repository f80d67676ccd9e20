/** What stands on the ground and blocks sight: obstacles, and the cells of a canopy. */
package org.ridgeline.engine.visibility.blocker;
