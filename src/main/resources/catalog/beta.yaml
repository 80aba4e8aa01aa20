# The beta law, its relatives, and other laws on an interval.

beta:
  shapes: {a: positive, b: positive}
  support: [0, 1]
  density: z^(a - 1)*toUpper^(b - 1)/beta(a, b)
  cdf: pbeta(z, a, b, lower.tail = below)
  accurate:
    # Measured from the mode and normalized by Stirling's series, as in gamma.yaml.
    - when: min(a, b) > 1e5
      where: {p: a - 1, q: b - 1, n: p + q, m: p/n}
      density: >-
        exp(p*log1p((z - m)/m) + q*log1p((m - z)/(1 - m)) + (1/n - 1/p - 1/q)/12)*(n + 1)*sqrt(n/p/q/(2*pi))
    - when: b > 2
      density: z^(a - 1)*(1 - z)^(b - 1)/beta(a, b)
  logConcave: a >= 1 && b >= 1
  mode: ifelse(a == b, 0.5, (a - 1)/(a + b - 2))
  width: sqrt(a/(a + b + 1)*b)/(a + b)
  usual:
    parameters: {alpha shape1 a: positive, beta shape2 b: positive}
    with: {a: alpha, b: beta}

arcsine:
  support: [0, 1]
  density: 1/(pi*sqrt(z*toUpper))
  logConcave: never

powerlaw:
  aliases: [power]
  shapes: {a: positive}
  support: [0, 1]
  density: a*z^(a - 1)
  logConcave: a >= 1
  mode: 1
  width: 1/(a + 1)

rdist:
  shapes: {c: positive}
  support: [-1, 1]
  density: (fromLower*toUpper)^(c/2 - 1)/beta(0.5, c/2)
  accurate:
    - {when: c > 4, density: "(1 - z^2)^(c/2 - 1)/beta(0.5, c/2)"}
  logConcave: c >= 2
  width: 1/sqrt(c + 1)

semicircular:
  support: [-1, 1]
  density: 2/pi*sqrt(fromLower*toUpper)
  logConcave: always
  width: 0.5

betaprime:
  shapes: {a: positive, b: positive}
  support: [0, Inf]
  density: z^(a - 1)*(1 + z)^(-a - b)/beta(a, b)
  accurate:
    - {when: a > b, density: "z^(-b - 1)*(1 + 1/z)^(-a - b)/beta(a, b)"}
  logConcave: never

f:
  aliases: [fisher, snedecor]
  shapes: {dfn: positive, dfd: positive}
  support: [0, Inf]
  density: (dfn/dfd)^(dfn/2)*z^(dfn/2 - 1)*(1 + dfn/dfd*z)^(-(dfn + dfd)/2)/beta(dfn/2, dfd/2)
  accurate:
    - when: min(dfn, dfd) > 1e5
      where: {n: dfn + dfd}
      density: z^(dfn/2 - 1)*(1 + dfn/n*(z - 1))^(-n/2)*sqrt(dfn/n*dfd/(4*pi))*exp((1/n - 1/dfn - 1/dfd)/6)
    - when: dfn > dfd
      density: (dfd/dfn)^(dfd/2)*z^(-dfd/2 - 1)*(1 + dfd/dfn/z)^(-(dfn + dfd)/2)/beta(dfn/2, dfd/2)
  logConcave: never
  usual:
    parameters: {df1 dfn dfnum d1: positive, df2 dfd dfden d2: positive}
    with: {dfn: df1, dfd: df2}

uniform:
  aliases: [unif]
  support: [0, 1]
  density: 1
  cdf: punif(z, lower.tail = below)
  logConcave: always
  mode: 0.5
  width: 0.5
  usual:
    parameters: {min low a lower: real = 0, max high b upper: real = 1}
    rules: {max: min < max}
    support: [min, max]
    density: 1/(max - min)
    accurate:
      - {when: max - min == Inf, density: 0.5/(max/2 - min/2)}
    logConcave: always
    mode: min/2 + max/2
    width: max/2 - min/2

trapezoid:
  shapes: {c: nonnegative, d: nonnegative}
  rules: {c: c <= d, d: d <= 1}
  support: [0, 1]
  density: 2/(1 + d - c)*min(ifelse(c > 0, z/c, 1), 1, ifelse(d < 1, toUpper/(1 - d), 1))
  logConcave: always
  mode: (c + d)/2
  width: 0.25

triangular:
  scipy: triang
  aliases: [triangle]
  shapes: {c: nonnegative}
  rules: {c: c <= 1}
  support: [0, 1]
  density: 2*min(ifelse(c > 0, z/c, 1), ifelse(c < 1, toUpper/(1 - c), 1))
  logConcave: always
  mode: c
  width: 0.25
  usual:
    parameters: {min left lower: real, mode: real, max right upper: real}
    rules: {max: min < max, mode: min <= mode && mode <= max}
    support: [min, max]
    density: &triangle >-
      min(ifelse(mode > min, (x - min)/(mode - min), 1), ifelse(mode < max, (max - x)/(max - mode), 1))/(max/2 - min/2)
    logConcave: always
    mode: mode
    width: max/4 - min/4
  others:
    - from: PyMC
      parameters: {lower: real = 0, c: real, upper: real = 1}
      rules: {upper: lower < upper, c: lower <= c && c <= upper}
      support: [lower, upper]
      where: {min: lower, mode: c, max: upper}
      density: *triangle
      logConcave: always
      mode: c
      width: upper/4 - lower/4

irwinhall:
  shapes: {n: count}
  # The terms alternate, and with more of them they cancel too far to be bounded quickly.
  rules: {n: n > 0 && n <= 20}
  support: [0, n]
  where: {w: "min(z, toUpper)"}
  density: >-
    (w^(n - 1) - choose(n, 1)*max(w - 1, 0)^(n - 1) + choose(n, 2)*max(w - 2, 0)^(n - 1)
    - choose(n, 3)*max(w - 3, 0)^(n - 1) + choose(n, 4)*max(w - 4, 0)^(n - 1) - choose(n, 5)*max(w - 5, 0)^(n - 1)
    + choose(n, 6)*max(w - 6, 0)^(n - 1) - choose(n, 7)*max(w - 7, 0)^(n - 1) + choose(n, 8)*max(w - 8, 0)^(n - 1)
    - choose(n, 9)*max(w - 9, 0)^(n - 1))/factorial(n - 1)
  special:
    - {when: n == 1, density: 1}
  logConcave: always
  mode: n/2
  width: sqrt(n/12)

bradford:
  shapes: {c: positive}
  support: [0, 1]
  density: c/(log1p(c)*(1 + c*z))
  logConcave: never

loguniform:
  shapes: {a: positive, b: positive}
  rules: {b: a < b}
  support: [a, b]
  density: 1/(z*log(b/a))
  logConcave: never

reciprocal:
  shapes: {a: positive, b: positive}
  rules: {b: a < b}
  is: loguniform
