# The normal law, and those that are made from it.

normal:
  scipy: norm
  aliases: [gaussian, gauss, standard_normal]
  density: exp(-z^2/2)/sqrt(2*pi)
  cdf: pnorm(z, lower.tail = below)
  logConcave: always
  usual:
    parameters: {mean mu loc location: real = 0, sd sigma scale std stddev: positive = 1}
    with: {loc: mean, scale: sd}
  others:
    - {from: PyMC, parameters: {mu: real = 0, tau: positive}, with: {loc: mu, scale: 1/sqrt(tau)}}

halfnorm:
  aliases: [half-normal]
  support: [0, Inf]
  density: sqrt(2/pi)*exp(-z^2/2)
  logConcave: always
  others:
    - {from: PyMC, parameters: {sigma: positive}, with: {scale: sigma}}

foldnorm:
  shapes: {c: nonnegative}
  support: [0, Inf]
  density: dnorm(z - c) + dnorm(z + c)
  logConcave: c <= 1

truncnorm:
  shapes: {a: extended, b: extended}
  rules: {b: a < b}
  support: [a, b]
  density: dnorm(z)/ifelse(a > 0, pnorm(-a) - pnorm(-b), pnorm(b) - pnorm(a))
  logConcave: always
  note: Its a and b count standard deviations from loc. For ends in the units of x, send normal with bounds.

truncated-normal:
  usual:
    from: PyMC
    parameters:
      mu mean loc: real = 0
      sigma sd scale: positive = 1
      lower low: extended = -Infinity
      upper high: extended = Infinity
    rules: {upper: lower < upper}
    support: [lower, upper]
    where: {a: (lower - mu)/sigma, b: (upper - mu)/sigma}
    density: dnorm(x, mu, sigma)/ifelse(a > 0, pnorm(-a) - pnorm(-b), pnorm(b) - pnorm(a))
    logConcave: always
    mode: mu
    width: sigma

skew-normal:
  scipy: skewnorm
  shapes: {a: real}
  density: 2*dnorm(z)*pnorm(a*z)
  logConcave: always
  mode: 0.7*a/(1 + abs(a))
  width: 0.8
  usual:
    parameters: {shape a alpha: real, location loc: real = 0, scale: positive = 1}
    with: {a: shape, loc: location}
  others:
    - from: PyMC
      parameters: {alpha: real, mu: real = 0, sigma: positive = 1}
      with: {a: alpha, loc: mu, scale: sigma}

powernorm:
  shapes: {c: positive}
  density: c*dnorm(z)*pnorm(-z)^(c - 1)
  logConcave: c >= 1
  mode: -sqrt(abs(log(c)))

exponnorm:
  aliases: [ex-gaussian]
  shapes: {K: positive}
  density: exp((0.5/K - z)/K)*pnorm(z - 1/K)/K
  logConcave: always
  width: 1 + K
  others:
    - from: PyMC
      parameters: {mu: real = 0, sigma: positive, nu: positive}
      with: {K: nu/sigma, loc: mu, scale: sigma}

crystalball:
  shapes: {beta: positive, m: positive}
  rules: {m: m > 1}
  where:
    tail: exp(-beta^2/2)*(1 - beta/m*(z + beta))^(-m)
    area: m/beta/(m - 1)*exp(-beta^2/2) + sqrt(2*pi)*pnorm(beta)
  density: ifelse(z > -beta, exp(-z^2/2), tail)/area
  logConcave: never

generalized-normal:
  scipy: gennorm
  aliases: [generalisednormal]
  shapes: {beta: positive}
  density: beta/2*exp(-abs(z)^beta)/gamma(1/beta)
  logConcave: beta >= 1
  width: beta^(-1/beta)
  usual:
    parameters: {shape beta: positive, location loc: real = 0, scale: positive = 1}
    with: {beta: shape, loc: location}

halfgennorm:
  shapes: {beta: positive}
  support: [0, Inf]
  density: beta*exp(-z^beta)/gamma(1/beta)
  logConcave: beta >= 1
  width: beta^(-1/beta)

lognormal:
  scipy: lognorm
  aliases: [lnorm]
  shapes: {s: positive}
  support: [0, Inf]
  kind: open
  density: dnorm(log(z), 0, s)/z
  cdf: plnorm(z, 0, s, lower.tail = below)
  logConcave: never
  usual:
    parameters: {meanlog mu: real = 0, sdlog sigma s: positive = 1}
    support: [0, Inf]
    density: dnorm(log(x), meanlog, sdlog)/x
    logConcave: never
  note: NumPy's mean is that of the logarithm, so it is meanlog here.

gibrat:
  is: lognorm
  with: {s: 1}

powerlognorm:
  shapes: {c: positive, s: positive}
  support: [0, Inf]
  kind: open
  density: c*dnorm(log(z)/s)*pnorm(-log(z)/s)^(c - 1)/(z*s)
  logConcave: never

dpareto_lognorm:
  shapes: {u: real, s: positive, a: positive, b: positive}
  support: [0, Inf]
  kind: open
  where: {w: (log(z) - u)/s}
  density: a*b/(a + b)/z*(exp(a*s*(a*s/2 - w))*pnorm(w - a*s) + exp(b*s*(b*s/2 + w))*pnorm(-w - b*s))
  logConcave: never

johnsonsb:
  shapes: {a: real, b: positive}
  support: [0, 1]
  kind: open
  density: b*dnorm(a + b*log(z/toUpper))/(z*toUpper)

johnsonsu:
  shapes: {a: real, b: positive}
  density: b*dnorm(a + b*asinh(z))/sqrt(1 + z^2)
  logConcave: never

alpha:
  shapes: {a: positive}
  support: [0, Inf]
  kind: open
  density: dnorm(a - 1/z)/(z^2*pnorm(a))
  logConcave: never

fatiguelife:
  aliases: [birnbaum-saunders]
  shapes: {c: positive}
  support: [0, Inf]
  kind: open
  density: (z + 1)/(2*c*sqrt(2*pi)*z^1.5)*exp(-(z - 1)^2/(2*z*c^2))

invgauss:
  shapes: {mu: positive}
  support: [0, Inf]
  kind: open
  density: exp(-(z/mu - 1)^2/(2*z))/(sqrt(2*pi)*z^1.5)
  logConcave: never
  others:
    - from: R
      parameters: {mean mu: positive, shape lambda: positive}
      with: {mu: mean/shape, scale: shape}

wald:
  aliases: [inverse-gaussian]
  is: invgauss
  with: {mu: 1}
  others:
    - from: NumPy
      parameters: {mean: positive, scale: positive}
      is: invgauss
      with: {mu: mean/scale}
    - from: PyMC
      parameters: {mu: positive, lam lambda: positive}
      is: invgauss
      with: {mu: mu/lam, scale: lam}

recipinvgauss:
  shapes: {mu: positive}
  support: [0, Inf]
  kind: open
  density: exp(-(1/mu - z)^2/(2*z))/sqrt(2*pi*z)
  logConcave: never

levy:
  support: [0, Inf]
  kind: open
  density: exp(-1/(2*z))/(sqrt(2*pi)*z^1.5)
  logConcave: never

levy_l:
  support: [-Inf, 0]
  kind: open
  density: exp(1/(2*z))/(sqrt(2*pi)*(-z)^1.5)
  logConcave: never
