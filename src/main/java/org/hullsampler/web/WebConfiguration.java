package org.hullsampler.web;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import org.hullsampler.job.Settings;
import org.hullsampler.web.out.Format;
import org.hullsampler.web.out.Json;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverters;
import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;
import org.springframework.web.accept.HeaderContentNegotiationStrategy;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.filter.CorsFilter;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.config.annotation.ContentNegotiationConfigurer;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Puts admission, the message converters, the choice of format and CORS in place. */
@Configuration(proxyBeanMethods = false)
class WebConfiguration implements WebMvcConfigurer {
    private final Admissions admissions;

    WebConfiguration(Admissions admissions) {
        this.admissions = admissions;
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(admissions);
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(admissions);
    }

    /** Spring Boot adds the converters that are components. */
    @Override
    public void configureMessageConverters(HttpMessageConverters.ServerBuilder converters) {
        converters.withJsonConverter(new JacksonJsonHttpMessageConverter(Json.MAPPER));
    }

    @Override
    public void configureContentNegotiation(ContentNegotiationConfigurer negotiation) {
        HeaderContentNegotiationStrategy header = new HeaderContentNegotiationStrategy();
        negotiation.strategies(List.of(request -> {
            List<MediaType> wishes = header.resolveMediaTypes(request);
            return ((HttpServletRequest) request.getNativeRequest()).getMethod().equals("POST")
                    ? Format.acceptable(wishes)
                    : wishes;
        }));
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
