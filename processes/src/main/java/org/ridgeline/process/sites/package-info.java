/** The points of a request, such as observers and targets, and the result fields that name them. */
package org.ridgeline.process.sites;
