package org.hullsampler.web;

import io.swagger.v3.core.util.Yaml;
import io.swagger.v3.oas.models.OpenAPI;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.hullsampler.job.BatchRunner;
import org.hullsampler.job.JobLog;
import org.hullsampler.job.JobRunner;
import org.hullsampler.job.Pool;
import org.hullsampler.job.Settings;
import org.hullsampler.web.in.RequestReader;
import org.hullsampler.web.out.Format;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.io.ClassPathResource;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.filter.CorsFilter;

/** Puts the routes, the OpenAPI document and CORS in place. */
@Configuration(proxyBeanMethods = false)
class WebConfiguration {
    @Bean
    ServletRegistrationBean<SamplesServlet> samples(
            Pool pool, RequestReader reader, JobRunner jobs, BatchRunner batches, JobLog log) {
        return new ServletRegistrationBean<>(
                new SamplesServlet(new SamplesServlet.Services(pool, reader, jobs, batches, log)),
                SamplesServlet.SINGLE,
                SamplesServlet.BATCH);
    }

    /** Written by hand, since requests and answers stream and have no classes to derive it from. */
    @Bean
    OpenAPI openApi() throws IOException {
        try (InputStream in = new ClassPathResource("openapi.yaml").getInputStream()) {
            return Yaml.mapper().readValue(in, OpenAPI.class);
        }
    }

    @Bean
    FilterRegistrationBean<CorsFilter> cors(Settings settings) {
        CorsConfiguration rules = new CorsConfiguration();
        rules.setAllowedOriginPatterns(settings.corsOrigins());
        rules.setAllowedMethods(List.of("GET", "POST"));
        rules.setAllowedHeaders(List.of("Accept", "Content-Type", "Authorization"));
        rules.setExposedHeaders(Format.HEADERS);
        rules.addExposedHeader("Retry-After");
        FilterRegistrationBean<CorsFilter> filter = new FilterRegistrationBean<>(new CorsFilter(request -> rules));
        filter.setEnabled(!settings.corsOrigins().isEmpty());
        return filter;
    }
}
