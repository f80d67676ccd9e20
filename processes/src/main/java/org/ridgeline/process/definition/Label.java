package org.ridgeline.process.definition;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** What dialogs and help call an input. It stands beside the input's {@code DescribeParameter}. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
public @interface Label {
    String value();

    /** A symbol, such as m; empty if it has none, or takes that of other inputs. */
    String unit() default "";

    /** Empty for the {@link Group} of its record. */
    String group() default "";
}
