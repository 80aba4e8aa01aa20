# The eight schools of Rubin (1981), from the model to its posterior. usage: Rscript hierarchical.R [URL]
# It needs the package posterior, and client.R in the same folder.
script <- sub("^--file=", "", grep("^--file=", commandArgs(), value = TRUE))
source(file.path(dirname(c(script, ".")[1]), "client.R"))
suppressMessages(library(posterior))

if (length(commandArgs(TRUE))) options(hullsampler.url = commandArgs(TRUE)[1])
answer <- hs_gibbs(
  logDensity = "
    likelihood <- sum(dnorm(y, theta, se, log = TRUE))
    schools <- sum(dnorm(theta, mu, tau, log = TRUE))
    likelihood + schools + dnorm(mu, 0, 5, log = TRUE) + dcauchy(tau, 0, 5, log = TRUE)",
  variables = list(theta = list(length = 8), mu = list(), tau = list(lower = 0)),
  data = data.frame(y = c(28, 8, -3, 7, -1, 1, 18, 12), se = c(15, 10, 16, 11, 9, 11, 10, 18)),
  seed = 1
)

draws <- as_draws_df(as_draws_array(answer$samples))
print(summarise_draws(draws))
cat("P(school 1 beats school 3) =", mean(draws$`theta[1]` > draws$`theta[3]`), "\n")
