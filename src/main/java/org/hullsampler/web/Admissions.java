package org.hullsampler.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Arrays;
import java.util.Objects;
import org.hullsampler.job.Admission;
import org.hullsampler.job.ComputePool;
import org.hullsampler.job.JobLog;
import org.hullsampler.refusal.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.HandlerMapping;

/**
 * Admits a request to any controller method that takes an {@link Admission}, before its body is read. Once it is
 * answered, gives its place back and records its outcome.
 */
@Component
final class Admissions implements HandlerInterceptor, HandlerMethodArgumentResolver {
    private record Failure(String outcome, String detail) {}

    private static final String ADMISSION = "hullsampler.admission";
    private static final String ARRIVAL = "hullsampler.arrival";
    private static final String FAILURE = "hullsampler.failure";

    private final ComputePool pool;
    private final JobLog log;

    Admissions(ComputePool pool, JobLog log) {
        this.pool = pool;
        this.log = log;
    }

    static Admission current() {
        return (Admission) Objects.requireNonNull(RequestContextHolder.currentRequestAttributes()
                .getAttribute(ADMISSION, RequestAttributes.SCOPE_REQUEST));
    }

    static void noteFailure(HttpServletRequest request, String outcome, String detail) {
        request.setAttribute(FAILURE, new Failure(outcome, detail));
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (handler instanceof HandlerMethod method
                && Arrays.stream(method.getMethodParameters()).anyMatch(this::supportsParameter)) {
            request.setAttribute(ARRIVAL, System.nanoTime());
            try {
                request.setAttribute(
                        ADMISSION, pool.admit(request.getContentLengthLong(), ClientConnection.of(request)::hasLeft));
            } catch (Refusal busy) {
                log.failed(route(request), null, busy.code().label(), busy.detail(), 0);
                throw busy;
            }
        }
        return true;
    }

    @Override
    public void afterCompletion(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable Exception unhandled) {
        if (request.getAttribute(ADMISSION) instanceof Admission admission) {
            admission.close();
            long nanos = System.nanoTime() - (Long) request.getAttribute(ARRIVAL);
            if (request.getAttribute(FAILURE) instanceof Failure failure) {
                log.failed(route(request), admission, failure.outcome, failure.detail, nanos);
            } else {
                log.succeeded(route(request), admission, nanos);
            }
        }
    }

    private static String route(HttpServletRequest request) {
        return (String) request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE);
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return parameter.getParameterType() == Admission.class;
    }

    @Override
    public Admission resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer model,
            NativeWebRequest request,
            @Nullable WebDataBinderFactory binders) {
        return current();
    }
}
