/** XML, read within a budget and with no DOCTYPE. */
package org.ridgeline.formats.xml;
