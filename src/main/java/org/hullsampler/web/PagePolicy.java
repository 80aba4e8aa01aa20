package org.hullsampler.web;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Tells browsers that pages load nothing from other hosts and run no inline script. */
@Component
final class PagePolicy extends OncePerRequestFilter {
    private static final String POLICY =
            "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String path = request.getServletPath();
        response.setHeader("X-Content-Type-Options", "nosniff");
        if (!request.getMethod().equals("POST") || !path.startsWith("/samples")) {
            // Swagger UI sets styles inline.
            response.setHeader(
                    "Content-Security-Policy",
                    path.startsWith("/swagger-ui") ? POLICY + "; style-src 'self' 'unsafe-inline'" : POLICY);
        }
        chain.doFilter(request, response);
    }
}
