package org.ridgeline.process.definition;

/** What a run needs to know of the types of GIS data. */
public interface ValueTypes {
    /** The value that a text stands for, if the type is one of these; else the text. */
    Object parse(Class<?> type, String text);

    /** An output that shows what its run has assumed. */
    Object mark(Object output, String assumed);
}
