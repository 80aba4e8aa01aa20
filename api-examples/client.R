# Draws from a formula. usage: Rscript client.R [URL]
library(httr2)

url <- c(commandArgs(trailingOnly = TRUE), "http://localhost:8080")[1]
answer <- request(url) |>
  req_url_path_append("samples") |>
  req_body_json(list(density = "dgamma(x, shape, rate = 5)", parameters = list(shape = 4),
                     bounds = list(lower = 0.8, upper = Inf), n = 1e4, seed = 1)) |>
  req_error(body = function(response) resp_body_json(response)$detail) |>
  req_retry(max_tries = 5) |>
  req_perform() |>
  resp_body_json(simplifyVector = TRUE)

cat("guarantee:", answer$diagnostics$guarantee, "\n")
print(summary(answer$samples))
