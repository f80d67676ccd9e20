/** What all formats need of files: their names, sidecars, archives and limits. */
package org.ridgeline.formats.files;
