package org.hullsampler.web;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import org.apache.coyote.CloseNowException;
import org.hullsampler.job.BatchRunner;
import org.hullsampler.job.Job;
import org.hullsampler.job.JobLog;
import org.hullsampler.job.JobRunner;
import org.hullsampler.job.Pool;
import org.hullsampler.job.Ticket;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.web.in.Request;
import org.hullsampler.web.in.RequestReader;
import org.hullsampler.web.out.Body;
import org.hullsampler.web.out.Format;
import org.hullsampler.web.out.JsonBatchAnswer;
import org.hullsampler.web.out.Problem;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import tools.jackson.core.exc.JacksonIOException;

/**
 * POST /samples and POST /samples/batch. A plain servlet, because Spring's dispatch costs more than a small job does,
 * and because an answer that fails half-way must break its connection.
 */
final class SamplesServlet extends HttpServlet {
    /** What the servlet works with. */
    record Services(Pool pool, RequestReader reader, JobRunner jobs, BatchRunner batches, JobLog log) {}

    static final String SINGLE = "/samples";
    static final String BATCH = "/samples/batch";

    private static final long serialVersionUID = 1;
    private static final Logger LOG = LoggerFactory.getLogger(SamplesServlet.class);
    private static final List<Format> ALL_FORMATS = List.of(Format.values());

    private final transient Services services;

    SamplesServlet(Services services) {
        this.services = services;
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String route = request.getServletPath().startsWith(BATCH) ? BATCH : SINGLE;
        List<Format> offered = route.equals(BATCH) ? List.of(Format.JSON) : ALL_FORMATS;
        Format format = Format.negotiate(String.join(",", Collections.list(request.getHeaders("Accept"))), offered);
        if (!request.getMethod().equals("POST")) {
            response.setHeader("Allow", "POST");
            Problem.invalid(405, route + " takes POST with a JSON body, such as {\"distribution\": \"normal\"}.")
                    .send(response);
        } else if (format == null) {
            Problem.invalid(
                            406,
                            "The Accept header allows none of "
                                    + offered.stream().map(Format::mediaType).toList() + ".")
                    .send(response);
        } else {
            serve(route, format, request, response);
        }
    }

    private void serve(String route, Format format, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        long arrival = System.nanoTime();
        Job job = null;
        Problem problem;
        try (Ticket ticket = services.pool.admit()) {
            Request read = services.reader.read(
                    request.getInputStream(), request.getContentLengthLong(), ticket, route.equals(BATCH));
            job = read.job();
            JobRunner.Done done = route.equals(BATCH)
                    ? new JobRunner.Done(
                            job.sampler(),
                            services.batches.run(
                                    job,
                                    read.sets(),
                                    ticket,
                                    new JsonBatchAnswer(new Body(response, true), job.include())))
                    : services.jobs.run(
                            job, ticket, format.answer(new Body(response, JobRunner.streams(job)), job.include()));
            services.log.succeeded(route, done, System.nanoTime() - arrival);
            return;
        } catch (Refusal refusal) {
            problem = RequestReader.isAboutBodyLength(refusal)
                    ? Problem.of(refusal).withStatus(413)
                    : Problem.of(refusal);
        } catch (IOException | JacksonIOException e) {
            services.log.failed(
                    route, job, "abandoned", "The client left, or stopped reading.", System.nanoTime() - arrival);
            throw new CloseNowException(e);
        } catch (RuntimeException e) {
            LOG.error("A job met a fault in the service", e);
            problem = Problem.INTERNAL;
        }
        services.log.failed(route, job, problem.code(), problem.detail(), System.nanoTime() - arrival);
        if (response.isCommitted()) {
            throw new CloseNowException(problem.code());
        }
        problem.send(response);
    }
}
