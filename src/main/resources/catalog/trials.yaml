# Counts of successes, of failures and of events.

poisson:
  aliases: [pois]
  shapes: {mu: nonnegative}
  support: [0, Inf]
  kind: integers
  density: dpois(z, mu)
  usual:
    parameters: {lambda lam mu rate mean: nonnegative}
    with: {mu: lambda}

binomial:
  scipy: binom
  shapes: {n: count, p: probability}
  support: [0, n]
  kind: integers
  density: dbinom(z, n, p)
  usual:
    from: R
    parameters: {size: count, prob: probability}
    with: {n: size, p: prob}

bernoulli:
  aliases: [bern]
  shapes: {p prob: probability}
  is: binom
  with: {n: 1}

nbinom:
  aliases: [negative-binomial]
  shapes: {n: positive, p: probability}
  rules: {p: p > 0}
  support: [0, Inf]
  kind: integers
  density: dnbinom(z, n, p)
  usual:
    from: R
    parameters: {size: positive, prob: probability}
    rules: {prob: prob > 0}
    with: {n: size, p: prob}
  others:
    - from: R
      parameters: {size: positive, mu: nonnegative}
      support: [0, Inf]
      kind: integers
      density: dnbinom(x, size, mu = mu)
    - from: PyMC
      parameters: {mu: nonnegative, alpha: positive}
      support: [0, Inf]
      kind: integers
      density: dnbinom(x, alpha, mu = mu)

geometric:
  scipy: geom
  shapes: {p: probability}
  rules: {p: p > 0}
  support: [1, Inf]
  kind: integers
  density: dgeom(z - 1, p)
  usual:
    from: R
    parameters: {prob: probability}
    rules: {prob: prob > 0}
    support: [0, Inf]
    kind: integers
    density: dgeom(x, prob)
  note: With prob it counts failures, from 0; with p it counts trials, from 1.

hypergeom:
  aliases: [hypergeometric, hyper]
  shapes: {M: count, n: count, N: count}
  rules: {n: n <= M, N: N <= M}
  support: ["max(0, N - (M - n))", "min(n, N)"]
  kind: integers
  density: dhyper(z, n, M - n, N)
  others:
    - from: R
      parameters: {m: count, n: count, k: count}
      rules: {k: k <= m + n}
      with: {M: m + n, n: m, N: k}
    - from: NumPy
      parameters: {ngood: count, nbad: count, nsample: count}
      rules: {nsample: nsample <= ngood + nbad}
      with: {M: ngood + nbad, n: ngood, N: nsample}
    - from: PyMC
      parameters: {N: count, k: count, n: count}
      rules: {k: k <= N, n: n <= N}
      with: {M: N, n: k, N: n}
  note: Letter case matters in these names.

nchypergeom_fisher:
  shapes: {M: count, n: count, N: count, odds: positive}
  # The constant is a sum over the support, and seq makes at most a million numbers.
  rules: {n: n <= M, N: N <= M, M: "min(n, N) - max(0, N - (M - n)) < 1e6"}
  support: ["max(0, N - (M - n))", "min(n, N)"]
  kind: integers
  where: {j: "seq(max(0, N - (M - n)), min(n, N))"}
  density: dhyper(z, n, M - n, N)*odds^z/sum(dhyper(j, n, M - n, N)*odds^j)
  accurate:
    # The terms would overflow, so they are divided by the one at m, near the root of Cornfield's equation for the mode.
    - when: min(n, N)*abs(log(odds)) > 100
      where:
        b: odds*(n + N) + M - n - N
        m: floor(2*odds*n*N/(b + sqrt(b^2 - 4*(odds - 1)*odds*n*N)) + 1/pi)
        peak: dhyper(m, n, M - n, N, log = TRUE)
      density: >-
        exp(dhyper(z, n, M - n, N, log = TRUE) - peak + (z - m)*log(odds))
        /sum(exp(dhyper(j, n, M - n, N, log = TRUE) - peak + (j - m)*log(odds)))

betabinom:
  aliases: [beta-binomial]
  shapes: {n: count, a alpha: positive, b beta: positive}
  support: [0, n]
  kind: integers
  density: choose(n, z)*beta(z + a, n - z + b)/beta(a, b)
  accurate:
    # One of two negative binomial counts with the same prob, given their sum. Their saddle-point forms do not cancel.
    - when: n > 100 || n > 0 && a + b > 1e4
      where: {t: n/(a + b)}
      density: &twoCounts dnbinom(z, a, mu = a*t)*dnbinom(n - z, b, mu = b*t)/dnbinom(n, a + b, mu = n)

nhypergeom:
  shapes: {M: count, n: count, r: count}
  rules: {n: n <= M, r: r <= M - n}
  support: [0, n]
  kind: integers
  density: choose(z + r - 1, z)*choose(M - r - z, n - z)/choose(M, n)
  special:
    - {when: r == 0, density: z == 0}
  accurate:
    - {when: M > 200 && n > 0 && r > 0, where: {a: r, b: M - n - r + 1, t: n/(a + b)}, density: *twoCounts}

betanbinom:
  shapes: {n: count, a: positive, b: positive}
  rules: {n: n > 0}
  support: [0, Inf]
  kind: integers
  density: beta(a + n, b + z)/((n + z)*beta(n, z + 1)*beta(a, b))

skellam:
  shapes: {mu1: positive, mu2: positive}
  kind: integers
  density: exp(-(sqrt(mu1) - sqrt(mu2))^2)*(mu1/mu2)^(z/2)*besselI(2*sqrt(mu1*mu2), abs(z), TRUE)
