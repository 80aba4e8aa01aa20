package org.hullsampler.web;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.io.IOException;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import org.hullsampler.web.out.Format;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;

/**
 * Shows Spring a request as it was meant: its body is JSON whatever it says, and spare slashes in its path mean
 * nothing.
 */
@Component
final class LenientRequestFilter implements Filter {
    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        chain.doFilter(new Meant((HttpServletRequest) request), response);
    }

    private static final class Meant extends HttpServletRequestWrapper {
        Meant(HttpServletRequest request) {
            super(request);
        }

        @Override
        public String getRequestURI() {
            String typed = super.getRequestURI();
            // A gateway may hide the actuator by its exact paths.
            if (!(typed.endsWith("/") || typed.contains("//"))
                    || getServletPath().length() <= 1
                    || typed.contains("actuator")) {
                return typed;
            }
            return typed.replaceAll("/+(?=/|$)", "");
        }

        @Override
        public String getContentType() {
            return Format.JSON_TYPE;
        }

        @Override
        public @Nullable String getHeader(String name) {
            return name.equalsIgnoreCase(HttpHeaders.CONTENT_TYPE) ? Format.JSON_TYPE : super.getHeader(name);
        }

        @Override
        public Enumeration<String> getHeaders(String name) {
            return name.equalsIgnoreCase(HttpHeaders.CONTENT_TYPE)
                    ? Collections.enumeration(List.of(Format.JSON_TYPE))
                    : super.getHeaders(name);
        }
    }
}
