# Times JAGS on one model of the reference cases, and prints its seconds of sampling and its least bulk ESS.
# usage: Rscript jags.R CASES NAME DRAWS SEED [MODULE]
suppressMessages({
  library(rjags)
  library(posterior)
})
arguments <- commandArgs(trailingOnly = TRUE)
case <- Filter(function(case) case$name == arguments[2], jsonlite::read_json(arguments[1]))[[1]]
if (length(arguments) > 4) load.module(arguments[5], quiet = TRUE)

models <- list(
  pumps = "
    for (i in 1:length(y)) { y[i] ~ dpois(theta[i]*t[i]); theta[i] ~ dgamma(alpha, beta) }
    alpha ~ dexp(1); beta ~ dgamma(0.1, 1)",
  seeds = "
    for (i in 1:length(r)) {
      r[i] ~ dbin(ilogit(a0 + a1*x1[i] + a2*x2[i] + a12*x1[i]*x2[i] + b[i]), size[i]); b[i] ~ dnorm(0, tau)
    }
    a0 ~ dnorm(0, 1e-6); a1 ~ dnorm(0, 1e-6); a2 ~ dnorm(0, 1e-6); a12 ~ dnorm(0, 1e-6); tau ~ dgamma(0.001, 0.001)",
  rats = "
    for (i in 1:length(y)) { y[i] ~ dnorm(a[rat[i]] + b[rat[i]]*(day[i] - 22), tau) }
    for (j in 1:30) { a[j] ~ dnorm(ma, ta); b[j] ~ dnorm(mb, tb) }
    ma ~ dnorm(0, 1e-6); mb ~ dnorm(0, 1e-6)
    tau ~ dgamma(0.001, 0.001); ta ~ dgamma(0.001, 0.001); tb ~ dgamma(0.001, 0.001)",
  beetles = "
    for (i in 1:length(r)) { r[i] ~ dbin(ilogit(a + b*(dose[i] - 1.8)), size[i]) }
    a ~ dnorm(0, 1e-6); b ~ dnorm(0, 1e-6)",
  dugongs = "
    for (i in 1:length(y)) { y[i] ~ dnorm(alpha - beta*pow(gamma, x[i]), tau) }
    alpha ~ dnorm(0, 1e-6); beta ~ dnorm(0, 1e-6); gamma ~ dunif(0.5, 1); tau ~ dgamma(0.001, 0.001)",
  `coal-change-point` = "
    for (i in 1:length(y)) { y[i] ~ dpois(ifelse(year[i] <= k, early, late)) }
    place ~ dunif(1851, 1963); k <- trunc(place); early ~ dgamma(1, 1); late ~ dgamma(1, 1)"
)

starts <- Filter(Negate(is.null), lapply(case$request$variables, function(variable) variable$start))
inits <- lapply(1:4, function(chain) {
  c(starts, .RNG.name = "base::Mersenne-Twister", .RNG.seed = 10 * as.integer(arguments[4]) + chain)
})
model <- jags.model(
  textConnection(paste("model {", models[[case$name]], "}")),
  data = lapply(case$request$parameters, unlist), inits = inits, n.chains = 4, n.adapt = 1000, quiet = TRUE
)
update(model, 1000, progress.bar = "none")
seconds <- system.time(
  chains <- coda.samples(model, names(case$expect$marginals), as.integer(arguments[3]), progress.bar = "none")
)[["elapsed"]]
ess <- sapply(colnames(chains[[1]]), function(name) ess_bulk(sapply(chains, function(chain) chain[, name])))
cat(seconds, min(ess), "\n")
