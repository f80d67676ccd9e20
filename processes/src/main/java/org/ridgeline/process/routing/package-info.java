/** Layers of lines as prepared networks, and requests on them. */
package org.ridgeline.process.routing;
