package org.hullsampler;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.boot.webmvc.autoconfigure.WebMvcObservationAutoConfiguration;
import org.springframework.boot.webmvc.autoconfigure.error.ErrorMvcAutoConfiguration;

/**
 * Starts the service. Errors are answered by ProblemAdvice and not by an error page, and jobs have metrics of their own
 * at a fraction of the cost of Spring's for each request.
 */
@SpringBootApplication(exclude = {ErrorMvcAutoConfiguration.class, WebMvcObservationAutoConfiguration.class})
@ConfigurationPropertiesScan
public class Hullsampler {
    public static void main(String[] args) {
        SpringApplication.run(Hullsampler.class, args);
    }
}
