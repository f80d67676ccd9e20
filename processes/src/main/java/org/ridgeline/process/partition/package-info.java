/** A terrain or a network as elements to partition, and its parts as features. */
package org.ridgeline.process.partition;
