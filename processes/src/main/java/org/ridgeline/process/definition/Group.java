package org.ridgeline.process.definition;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.List;

/** The heading under which the inputs of a record are shown. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Group {
    /** That of a process's own inputs. */
    String GENERAL = "General";

    String TERRAIN = "Terrain";
    String SIGHT = "Sight";
    String SURROUNDINGS = "Obstacles and surroundings";
    String STUDY = "Groups and errors";
    String FIELDS = "Values from fields";
    String WALKING = "Walking";
    String ROADS = "Roads";
    String COSTS = "Road costs";

    /** The order in which they are shown. */
    List<String> ALL = List.of(GENERAL, ROADS, COSTS, WALKING, TERRAIN, SIGHT, SURROUNDINGS, STUDY, FIELDS);

    String value();
}
