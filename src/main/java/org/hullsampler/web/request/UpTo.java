package org.hullsampler.web.request;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.hullsampler.job.Limit;

/**
 * The setting that caps a number or the length of a list. It is applied as the body is read, before memory is taken.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface UpTo {
    Limit value();
}
