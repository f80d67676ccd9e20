/** What the launchers leave to Java: the class archive that shortens later starts, and the start of a run on Spark. */
package org.ridgeline.cli.launch;
