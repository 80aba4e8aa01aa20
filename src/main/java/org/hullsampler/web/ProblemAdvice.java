package org.hullsampler.web;

import io.swagger.v3.oas.annotations.Hidden;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.ConstraintViolation;
import java.io.IOException;
import java.util.concurrent.CancellationException;
import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.web.in.RequestReader;
import org.hullsampler.web.in.Violations;
import org.hullsampler.web.response.Problem;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.HttpMediaTypeNotAcceptableException;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;

/**
 * Turns every failure into problem details with a stable code, or into a broken connection if it is too late for that.
 */
@Hidden
@RestControllerAdvice
final class ProblemAdvice {
    private static final Logger LOG = LoggerFactory.getLogger(ProblemAdvice.class);

    @ExceptionHandler
    @Nullable
    ResponseEntity<Problem> answer(Exception failure, HttpServletRequest request, HttpServletResponse response) {
        if (isAbandoned(failure)) {
            Admissions.noteFailure(request, "abandoned", "The client left, or stopped reading.");
            ClientConnection.of(request).breakOff();
            return null;
        }
        Problem problem = problemOf(failure);
        Admissions.noteFailure(request, problem.getCode(), problem.getDetail());
        if (response.isCommitted()) {
            // After a failed read Tomcat has chosen a status, which ProblemReportValve puts into words.
            if (response.getStatus() == HttpStatus.OK.value()) {
                ClientConnection.of(request).breakOff();
            }
            return null;
        }
        ResponseEntity.BodyBuilder answer =
                ResponseEntity.status(problem.getStatus()).contentType(MediaType.APPLICATION_PROBLEM_JSON);
        if (failure instanceof ErrorResponse known && problem.getStatus() == HttpStatus.METHOD_NOT_ALLOWED.value()) {
            answer.headers(known.getHeaders());
        }
        if (problem.getStatus() == HttpStatus.SERVICE_UNAVAILABLE.value()) {
            answer.header(HttpHeaders.RETRY_AFTER, "1");
        }
        return answer.body(problem);
    }

    /** Reading turns its I/O errors into refusals, so any other is a failed write. */
    private static boolean isAbandoned(Exception failure) {
        return failure instanceof CancellationException
                || (!(failure instanceof HttpMessageNotReadableException)
                        && NestedExceptionUtils.getMostSpecificCause(failure) instanceof IOException);
    }

    private static Problem problemOf(Exception failure) {
        if (failure instanceof Refusal refusal) {
            return Problem.of(refusal);
        }
        if (failure instanceof MethodArgumentNotValidException invalid) {
            return Problem.of(Violations.refusal(invalid.getAllErrors().stream()
                    .map(error -> (ConstraintViolation<?>) error.unwrap(ConstraintViolation.class))));
        }
        if (failure instanceof HttpMessageNotReadableException) {
            return Problem.of(
                    failure.getCause() instanceof IOException cause
                            ? RequestReader.unreadable(cause)
                            : RequestReader.notAnObject(null));
        }
        if (failure instanceof HttpMediaTypeNotAcceptableException refused
                && !refused.getSupportedMediaTypes().isEmpty()) {
            return Problem.invalid(406, "The Accept header allows none of " + refused.getSupportedMediaTypes() + ".");
        }
        if (failure instanceof ErrorResponse known && known.getStatusCode().is4xxClientError()) {
            return known.getBody() instanceof Problem own
                    ? own
                    : ofStatus(known.getStatusCode().value());
        }
        LOG.error("A request met a fault in the service", failure);
        return Problem.internal();
    }

    /** For an error of which only the status is known. */
    static Problem ofStatus(int status) {
        return switch (status) {
            case 404 ->
                Problem.invalid(
                        status,
                        "There is no such route. Draws come from POST /samples; /swagger-ui.html lists all routes.");
            case 405 ->
                Problem.invalid(
                        status,
                        "This route does not take that method; see the Allow header. Draws come from POST /samples with a JSON body, such as {\"distribution\": \"normal\"}.");
            case 406 -> Problem.invalid(status, "The Accept header allows none of this route's formats.");
            case 408 ->
                Problem.of(
                        Code.LIMIT_EXCEEDED.because(
                                "The body stopped arriving; the setting server.tomcat.connection-timeout allows a longer pause."),
                        status);
            case 500 -> Problem.internal();
            default ->
                Problem.invalid(status, "The HTTP request is malformed or incomplete, or its headers are too long.");
        };
    }
}
