/** What all searches share: their query, their order of work, and their answers as cells and isolines. */
package org.ridgeline.engine.geodesic.front;
