/** What all algorithms share: progress, threads, and the one exception for bad input. No package here knows GeoTools. */
package org.ridgeline.engine;
