/** Ground, barriers and friction, for the processes that find paths and distances over a terrain. */
package org.ridgeline.process.geodesic;
