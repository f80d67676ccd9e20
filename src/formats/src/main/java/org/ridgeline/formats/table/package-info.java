/** Spreadsheets as layers: CSV files and workbooks, whose headers name the columns that hold places. */
package org.ridgeline.formats.table;
