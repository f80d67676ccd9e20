/** Files to and from coverages, features and meshes. {@code InputFiles} and {@code OutputFiles} choose the format. */
package org.ridgeline.formats;
