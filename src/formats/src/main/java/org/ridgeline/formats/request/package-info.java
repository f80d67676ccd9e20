/** The way of every host's requests: inputs are decoded, the process is run, and its outputs are encoded. */
package org.ridgeline.formats.request;
