/** What the launchers leave to Java: choosing how the command's own Java starts, and getting ready what that needs. */
package org.ridgeline.cli.launch;
