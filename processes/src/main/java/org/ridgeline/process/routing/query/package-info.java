/** Requests on prepared roads: their points and changes, and the rows of their results. */
package org.ridgeline.process.routing.query;
