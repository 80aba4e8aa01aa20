# The eight schools of Rubin (1981), from the model to its posterior. usage: Rscript hierarchical.R [URL]
library(httr2)
suppressMessages(library(posterior))

url <- c(commandArgs(trailingOnly = TRUE), "http://localhost:8080")[1]
model <- list(
  logDensity = "
    likelihood <- sum(dnorm(y, theta, se, log = TRUE))
    schools <- sum(dnorm(theta, mu, tau, log = TRUE))
    likelihood + schools + dnorm(mu, 0, 5, log = TRUE) + dcauchy(tau, 0, 5, log = TRUE)",
  variables = list(theta = list(length = 8), mu = list(), tau = list(lower = 0)),
  data = data.frame(y = c(28, 8, -3, 7, -1, 1, 18, 12), se = c(15, 10, 16, 11, 9, 11, 10, 18)),
  seed = 1
)
response <- request(url) |>
  req_url_path_append("samples/gibbs") |>
  req_headers(Accept = "text/csv") |>
  req_body_json(model) |>
  req_error(body = function(response) resp_body_json(response)$detail) |>
  req_perform()

draws <- as_draws_df(read.csv(text = resp_body_string(response), check.names = FALSE))
print(summarise_draws(draws))
cat("P(school 1 beats school 3) =", mean(draws$`theta[1]` > draws$`theta[3]`), "\n")
