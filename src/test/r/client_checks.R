# Run by ClientsTest, from the project's root. usage: Rscript client_checks.R URL BUSY_URL
source("api-examples/client.R")
refusal <- function(call) tryCatch({ call; stop("not refused") }, hullsampler_refusal = identity)

options(hullsampler.url = commandArgs(TRUE)[1])
# The mean of a normal with a flat prior has the data's mean as its median.
posterior <- "sum(dnorm(y, mu, log = TRUE))"
y <- c(a = 0.123456789, b = 2.5, c = 1e-7)
frame <- data.frame(y, site = factor(1:3), day = as.Date("2020-01-01") + 0:2, other = c(NA, 1, 2))
request <- list(distribution = "gamma", parameters = c(shape = 4), bounds = c(lower = 0.8, upper = Inf), n = 1e5, seed = 2^53 - 1)
chains <- hs_gibbs(logDensity = "-a^2 - (b - 100)^2", variables = list(a = list(), b = c(lower = 0)), chains = 2, n = 500, seed = 1)$samples
refused <- refusal(hs_draws(density = "2x"))
stopifnot(
  abs(hs_quantiles(0.5, logDensity = posterior, parameters = list(y = y)) - mean(y)) < 1e-9,
  abs(hs_quantiles(0.5, logDensity = posterior, data = frame) - mean(y)) < 1e-9,
  abs(hs_quantiles(0.5, logDensity = posterior, data = frame[2, ]) - 2.5) < 1e-9,
  grepl("row 2", conditionMessage(refusal(hs_draws(logDensity = posterior, data = data.frame(y = c(1, NA)))))),
  abs(hs_quantiles(0.5, logDensity = posterior, data = cbind(y, other = 100)) - mean(y)) < 1e-9,
  abs(hs_quantiles(0.5, logDensity = posterior, parameters = list(y = cbind(y))) - mean(y)) < 1e-9,
  grepl("A matrix", tryCatch(hs_draws(logDensity = posterior, parameters = list(y = cbind(y, 100))), error = conditionMessage)),
  grepl("A matrix", tryCatch(hs_draws(logDensity = posterior, data = data.frame(y = I(cbind(y, 100)))), error = conditionMessage)),
  grepl("Name each", tryCatch(hs_draws(10, distribution = "normal"), error = conditionMessage)),
  refusal(hs_draws(logDensity = posterior, parameters = list(y = numeric(0))))$field == "parameters.y",
  identical(hs_draws(table = list(values = 0.1 + 0.2), n = 1), 0.1 + 0.2),
  identical(do.call(hs_draws, request), do.call(hs_sample, request)$samples),
  do.call(hs_sample, request)$seed == 2^53 - 1,
  abs(hs_cdf(1, table = list(values = 1:2, weights = table(c(1, 2, 2, 2)))) - 0.25) < 1e-10,
  abs(hs_cdf(0:2, density = "exp(-\u03bc*x)", parameters = c(mu = 1), bounds = c(0, Inf)) - pexp(0:2)) < 1e-10,
  abs(sapply(list(function(t) exp(-2*t), quote(exp(-2*t)), ~ exp(-2*t)), \(f) hs_cdf(1, density = f, bounds = c(0, Inf))) - pexp(1, 2)) < 1e-10,
  abs(hs_cdf(2, density = "x", bounds = quantile(0:4, c(0, 1))) - 0.25) < 1e-10,
  identical(hs_quantiles(0:1, distribution = "exponential"), c(0, Inf)),
  round(sapply(hs_batch(distribution = "normal", sets = data.frame(mean = c(0, 1000), sd = 1e-3)), `[[`, "samples")) == c(0, 1000),
  startsWith(conditionMessage(refusal(hs_batch(distribution = "normal", sets = data.frame(sd = c(1, -1))))), "Set 2: "),
  dim(chains) == c(500, 2, 2), chains[, , "b"] > 90, abs(chains[, , "a"]) < 10,
  hs_distributions("gamma")$name %in% hs_distributions()$name,
  "dnorm" %in% hs_functions()$name,
  refused$code == "invalid-expression", refused$field == "density", grepl("2*x", conditionMessage(refused), fixed = TRUE),
  grepl("undefined", tryCatch(hs_draws(density = "sqrt(1 - x^2)", n = 1), warning = conditionMessage)),
  grepl("undefined", tryCatch(hs_sample(density = "sqrt(1 - x^2)", n = 1), warning = conditionMessage))
)

options(hullsampler.url = commandArgs(TRUE)[2])
stopifnot(length(hs_functions()) == 0)
