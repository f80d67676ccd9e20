/** What OpenStreetMap's tags say about a road: who may use it, which way, and how fast. */
package org.ridgeline.process.routing.tags;
