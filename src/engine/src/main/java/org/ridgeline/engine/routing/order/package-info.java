/** The order in which a hierarchy contracts nodes: nested dissection by small vertex cuts. */
package org.ridgeline.engine.routing.order;
