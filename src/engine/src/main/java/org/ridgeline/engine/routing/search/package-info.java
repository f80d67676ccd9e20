/** What every index offers, and the searches that need no hierarchy. */
package org.ridgeline.engine.routing.search;
