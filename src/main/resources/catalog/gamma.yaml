# The gamma law, and powers and logarithms of it.
#
# At a large shape the textbook density subtracts terms of the order of the shape. The accurate forms are measured from
# the mode, where the terms are of the order of its square root, and are normalized by Stirling's series. From 1e5 on,
# the first term that they leave out is under 1e-16.

gamma:
  aliases: [standard_gamma]
  shapes: {a: positive}
  support: [0, Inf]
  density: z^(a - 1)*exp(-z)/gamma(a)
  cdf: pgamma(z, a, lower.tail = below)
  accurate:
    - when: a > 1e5
      # The term is y^k e^-y / k!. The log of a ratio would be rewritten to a difference, which cancels; min keeps it whole.
      where:
        k: a - 1
        y: z
        term: &poissonTerm exp(k*(log(min(y/k, Inf)) - (y/k - 1)) - 1/(12*k))/sqrt(2*pi*k)
      density: term
  logConcave: a >= 1
  mode: a - 1
  width: sqrt(a)
  usual:
    parameters: {shape a alpha k: positive, rate: positive = 1, scale: positive = 1}
    with: {a: shape, scale: scale/rate}
  note: A beta is a rate in some books and a scale in others, so say which.

erlang:
  shapes: {a: positive}
  is: gamma

dgamma:
  aliases: [double-gamma]
  shapes: {a: positive}
  density: abs(z)^(a - 1)*exp(-abs(z))/(2*gamma(a))
  logConcave: a == 1
  others:
    - from: R
      parameters: {shape alpha k: positive, rate: positive = 1, scale: positive = 1}
      is: gamma
      with: {a: shape, scale: scale/rate}
  note: With a it is SciPy's double gamma, on both sides of loc; with shape it is R's gamma.

chi-square:
  scipy: chi2
  aliases: [chisq, chisquared]
  shapes: {df: positive}
  is: gamma
  with: {a: df/2, scale: 2*scale}
  usual:
    parameters: {df nu k: positive}
  others:
    - {from: R, parameters: {df: positive, ncp: nonnegative}, is: ncx2, with: {nc: ncp}}

inverse-gamma:
  scipy: invgamma
  shapes: {a: positive}
  support: [0, Inf]
  kind: open
  density: z^(-a - 1)*exp(-1/z)/gamma(a)
  accurate:
    - when: a > 1e5
      where: {k: a + 1, y: 1/z, term: *poissonTerm}
      density: term*k*a
  logConcave: never
  usual:
    parameters: {shape a alpha: positive, scale: positive = 1}
    with: {a: shape}
  note: A beta is the scale in most books, as in PyMC, but its reciprocal in some, so give scale.

nakagami:
  shapes: {nu: positive}
  support: [0, Inf]
  density: 2*nu^nu*z^(2*nu - 1)*exp(-nu*z^2)/gamma(nu)
  accurate:
    - when: nu > 1e5
      where: {k: nu - 0.5, y: nu*z^2, term: *poissonTerm}
      density: term*2*nu*exp(-0.125/nu)
  logConcave: nu >= 0.5
  mode: sqrt(max(0, 1 - 0.5/nu))
  width: 0.5/sqrt(nu)
  usual:
    parameters: {m nu shape: positive, omega spread: positive = 1}
    with: {nu: m, scale: sqrt(omega)}

chi:
  shapes: {df: positive}
  is: nakagami
  with: {nu: df/2, scale: scale*sqrt(df)}

rayleigh:
  support: [0, Inf]
  density: z*exp(-z^2/2)
  logConcave: always
  mode: 1
  width: 0.7
  usual:
    parameters: {scale sigma: positive = 1}

maxwell:
  support: [0, Inf]
  density: sqrt(2/pi)*z^2*exp(-z^2/2)
  logConcave: always
  mode: 1.4
  width: 0.7

gengamma:
  shapes: {a: positive, c: real}
  rules: {c: c != 0}
  support: [0, Inf]
  density: abs(c)*z^(c*a - 1)*exp(-z^c)/gamma(a)
  logConcave: c >= 1 && a*c >= 1
  mode: a^(1/c)
  width: a^(1/c - 0.5)/abs(c)

loggamma:
  shapes: {c: positive}
  density: exp(c*z - exp(z))/gamma(c)
  logConcave: always
  mode: log(c)
  width: 1/sqrt(c)

pearson3:
  shapes: {skew: real}
  support: ["ifelse(skew > 0, -2/skew, -Inf)", "ifelse(skew < 0, -2/skew, Inf)"]
  where: {a: 4/skew^2, y: a + 2*z/skew}
  density: 2/abs(skew)*y^(a - 1)*exp(-y)/gamma(a)
  special:
    - {when: skew == 0, density: dnorm(z)}
  accurate:
    - {when: skew > 1, where: {y: 2*fromLower/skew}}
    - {when: skew < -1, where: {y: -2*toUpper/skew}}
    - when: skew != 0 && abs(skew) < 0.006
      density: exp((a - 1)*log1p(z*skew/2) - 2*z/skew - 1/(12*a))/sqrt(2*pi)
  logConcave: abs(skew) <= 2
  mode: -skew/2

argus:
  shapes: {chi: positive}
  support: [0, 1]
  where: {w: toUpper*(1 + z)}
  density: chi^3*z*sqrt(w)*exp(-chi^2*w/2)/(sqrt(pi/2)*pgamma(chi^2/2, 1.5))
