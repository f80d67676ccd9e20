/** Feature collections as inputs and as results, and the features that cannot be used. */
package org.ridgeline.process.features;
