/** What all searches share: their query, their order of work, and their answers at vertices and cells. */
package org.ridgeline.engine.geodesic.front;
