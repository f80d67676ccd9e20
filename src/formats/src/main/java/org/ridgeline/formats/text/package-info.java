/** Which encoding a file's text is in: by the names that files give it, or by the look of its bytes. */
package org.ridgeline.formats.text;
