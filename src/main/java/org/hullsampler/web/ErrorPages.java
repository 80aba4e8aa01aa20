package org.hullsampler.web;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.hullsampler.web.out.Problem;
import org.springframework.boot.webmvc.error.ErrorController;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** Problem details for the errors that no route answers itself. */
@RestController
final class ErrorPages implements ErrorController {
    @RequestMapping("/error")
    void error(HttpServletRequest request, HttpServletResponse response) throws IOException {
        if (response.isCommitted()) {
            return; // Any byte more could pass for the rest of a broken answer.
        }
        int status = request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer code ? code : 404;
        Problem problem = status >= 500
                ? Problem.INTERNAL
                : Problem.invalid(
                        status,
                        switch (status) {
                            case 404 ->
                                "There is no such route. The routes are POST /samples, POST /samples/batch and GET /distributions; see /swagger-ui.html.";
                            case 405 -> "This route does not take that method; see the Allow header.";
                            case 406 -> "This route answers in application/json only.";
                            default -> "The HTTP request is malformed or incomplete.";
                        });
        problem.send(response);
    }
}
