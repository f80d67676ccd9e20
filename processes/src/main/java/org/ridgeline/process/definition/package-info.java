/** What a process declares of itself, and what one run of it reports. Every host is built from these. */
package org.ridgeline.process.definition;
