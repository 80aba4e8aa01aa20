# A Hullsampler client in one file, to copy and source(). It needs the packages curl and jsonlite.
# Try it: Rscript client.R [URL]
#
# Named arguments are a request's fields, and may hold vectors and data frames. The service's address is the option
# hullsampler.url, or else the environment variable HULLSAMPLER_URL. A refusal is an error of the class
# hullsampler_refusal, with the service's `code` and `field`.

hs_plain <- function(value, key = "") {
  if (inherits(value, "formula") && length(value) == 2) return(hs_plain(value[[2]]))
  if (is.function(value) || is.call(value)) return(paste(deparse(value, 500, control = NULL), collapse = "\n"))
  if (is.matrix(value) && key %in% c("data", "table")) value <- as.data.frame(value)
  if (is.array(value) && sum(dim(value) > 1) > 1) stop("A matrix cannot be sent as one array. Send each column under its own name.", call. = FALSE)
  if (key == "bounds" && any(grepl("%$", names(value)))) value <- unname(value)  # from quantile()
  # toJSON drops the names of a vector, which c(mean = 1) and c(lower = 0) need.
  if (is.list(value) || (!is.null(names(value)) && key %in% c("parameters", "bounds", "options", "variables/"))) {
    keys <- if (key == "variables") "variables/" else if (key == "data" || is.null(names(value))) "" else names(value)
    return(Map(hs_plain, as.list(value), rep_len(keys, length(value))))
  }
  if (!is.numeric(value)) return(if (is.logical(value) || is.null(value)) as.vector(value) else as.character(value))
  # By default toJSON rounds to 4 decimals, which would change the law. 17 digits keep every double.
  text <- sprintf(c('"%g"', "%.17g")[1 + is.finite(value)], as.double(value))
  structure(if (length(text) == 1) text else paste0("[", paste(text, collapse = ","), "]"), class = "json")
}

hs_refuse <- function(problem, prefix = "") {
  stop(errorCondition(paste0(prefix, problem$detail), code = problem$code, field = problem$field,
                      class = "hullsampler_refusal"))
}

# The answer's bytes; a GET if there is no request. Tries again while the service is busy.
hs_call <- function(path, request = NULL, accept = "application/json", tries = 10) {
  url <- getOption("hullsampler.url", Sys.getenv("HULLSAMPLER_URL", "http://localhost:8080"))
  handle <- curl::handle_setheaders(curl::new_handle(), "Content-Type" = "application/json", Accept = accept)
  if (!is.null(request)) {
    if (sum(nzchar(names(request))) < length(request)) stop("Name each field, as in n = 10 or parameters = list(p = 0.3).", call. = FALSE)
    body <- jsonlite::toJSON(hs_plain(request), json_verbatim = TRUE, auto_unbox = TRUE, null = "null")
    curl::handle_setopt(handle, postfields = charToRaw(enc2utf8(body)))
  }
  for (attempt in seq_len(tries)) {
    response <- curl::curl_fetch_memory(paste0(sub("/+$", "", url), path), handle)
    headers <- curl::parse_headers_list(response$headers)
    if (response$status_code != 503 || attempt == tries) break
    Sys.sleep(if (isTRUE(grepl("^[0-9]+$", headers$`retry-after`))) as.numeric(headers$`retry-after`) else 1)
  }
  if (response$status_code != 200) {
    is_problem <- isTRUE(grepl("problem+json", response$type, fixed = TRUE))
    hs_refuse(if (is_problem) hs_parse(response$content) else list(detail = paste("HTTP status", response$status_code)))
  }
  for (message in headers[names(headers) == "sampler-warning"]) warning(message, call. = FALSE)
  response$content
}

hs_parse <- function(bytes, frames = FALSE) {
  text <- rawToChar(bytes)
  Encoding(text) <- "UTF-8"
  jsonlite::parse_json(text, simplifyVector = TRUE, simplifyDataFrame = frames)
}

hs_warned <- function(answer) {
  for (message in answer$diagnostics$warnings) warning(message, call. = FALSE)
  answer
}

hs_doubles <- function(path, request) {
  bytes <- hs_call(path, request, "application/octet-stream")
  readBin(bytes, "double", length(bytes) / 8, endian = "little")
}

# POST /samples: the draws alone. The fastest way to get many.
hs_draws <- function(...) hs_doubles("/samples", list(...))

# POST /samples: the whole answer, with the draws in $samples.
hs_sample <- function(...) hs_warned(hs_parse(hs_call("/samples", list(...))))

# POST /samples/batch: one answer for each set. A data frame gives one set of parameters in each row.
hs_batch <- function(..., sets) {
  if (is.data.frame(sets)) sets <- lapply(seq_len(nrow(sets)), function(i) list(parameters = sets[i, , drop = FALSE]))
  results <- hs_parse(hs_call("/samples/batch", list(..., sets = unname(sets))))$results
  for (i in seq_along(results)) if (!is.null(results[[i]]$error)) hs_refuse(results[[i]]$error, paste0("Set ", i, ": "))
  lapply(results, hs_warned)
}

# POST /samples/gibbs: the whole answer. $samples is an array of iterations x chains x variables, as
# posterior::as_draws_array() takes it.
hs_gibbs <- function(...) {
  answer <- hs_warned(hs_parse(hs_call("/samples/gibbs", list(...))))
  if (!is.null(answer$samples)) {
    answer$samples <- array(unlist(lapply(answer$samples, t)), c(answer$n, answer$chains, length(answer$samples)),
                            list(NULL, NULL, names(answer$samples)))
  }
  answer
}

# POST /cdf and POST /quantiles.
hs_cdf <- function(points, ...) hs_doubles("/cdf", list(..., points = points))
hs_quantiles <- function(probabilities, ...) hs_doubles("/quantiles", list(..., probabilities = probabilities))

# GET /distributions, or one entry of it, and GET /functions.
hs_distributions <- function(name = NULL) {
  hs_parse(hs_call(paste(c("/distributions", curl::curl_escape(name)), collapse = "/")), frames = TRUE)
}
hs_functions <- function() hs_parse(hs_call("/functions"), frames = TRUE)

if (sys.nframe() == 0 && !interactive()) {
  if (length(commandArgs(TRUE))) options(hullsampler.url = commandArgs(TRUE)[1])
  answer <- hs_sample(density = "x^2 * exp(-x^2/2)", n = 5, seed = 1)
  cat(format(answer$samples, digits = 15), answer$diagnostics$guarantee, "\n")
}
