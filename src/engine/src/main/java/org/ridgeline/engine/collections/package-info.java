/** Lists, maps, a heap and paged arrays of primitives. Indices are not checked against sizes, and none is for several writers. */
package org.ridgeline.engine.collections;
