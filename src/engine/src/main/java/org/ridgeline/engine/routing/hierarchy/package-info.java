/** The customizable contraction hierarchy, and the arc flags that are prepared from one. */
package org.ridgeline.engine.routing.hierarchy;
