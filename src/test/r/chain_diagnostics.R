# Stores some chains with their figures from R's posterior package, for ChainDiagnosticsTest.
# usage: Rscript src/test/r/chain_diagnostics.R > src/test/resources/chain-diagnostics.txt
suppressMessages(library(posterior))
set.seed(1)

autoregressive <- function(n, chains, rho) {
  replicate(chains, as.numeric(stats::filter(rnorm(n), rho, method = "recursive")))
}

chains <- list(
  independent = autoregressive(200, 4, 0),
  correlated = autoregressive(400, 3, 0.9),
  antithetic = autoregressive(200, 2, -0.8),
  `one chain of odd length` = autoregressive(301, 1, 0.5),
  `long chains that disagree` = sweep(autoregressive(901, 2, 0.7), 2, c(0, 3), "+"),
  `chains of different spread` = sweep(autoregressive(200, 2, 0), 2, c(1, 4), "*"),
  `heavy tails` = matrix(rcauchy(600), 200),
  counts = matrix(rpois(600, 2), 150),
  `a rare event` = matrix(rbinom(400, 1, 0.1), 100),
  short = autoregressive(13, 2, 0.3),
  `too short for a second pair of lags` = autoregressive(8, 2, 0),
  constant = matrix(3, 10, 2)
)

cat("# posterior ", format(packageVersion("posterior")), "\n", sep = "")
cat("# name;chains;mean sd mcse ess essTail rhat and five quantiles;the draws, chain by chain\n")
for (name in names(chains)) {
  x <- round(chains[[name]], 4)
  figures <- suppressWarnings(c(
    mean(x), sd(x), mcse_mean(x), ess_bulk(x), ess_tail(x), rhat(x), quantile(x, c(0.025, 0.25, 0.5, 0.75, 0.975))
  ))
  cat(name, ncol(x), paste(sprintf("%.17g", figures), collapse = " "), paste(sprintf("%.10g", x), collapse = " "), sep = ";")
  cat("\n")
}
