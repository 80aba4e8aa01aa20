# The laws of maxima and minima, and the lifetimes that are made from them.

gumbel:
  scipy: gumbel_r
  density: exp(-z - exp(-z))
  logConcave: always
  usual:
    parameters: {location loc: real = 0, scale: positive = 1}
    with: {loc: location}
  others:
    - {from: PyMC, parameters: {mu: real = 0, beta: positive = 1}, with: {loc: mu, scale: beta}}

gumbel_l:
  density: exp(z - exp(z))
  logConcave: always

moyal:
  density: exp(-(z + exp(-z))/2)/sqrt(2*pi)
  logConcave: always
  width: 1.5
  others:
    - {from: PyMC, parameters: {mu: real = 0, sigma: positive = 1}, with: {loc: mu, scale: sigma}}

gompertz:
  shapes: {c: positive}
  support: [0, Inf]
  density: c*exp(z - c*expm1(z))
  logConcave: always
  mode: max(0, -log(c))
  width: min(1, 1/c)

weibull:
  scipy: weibull_min
  shapes: {c a: positive}
  support: [0, Inf]
  density: c*z^(c - 1)*exp(-z^c)
  cdf: pweibull(z, c, lower.tail = below)
  logConcave: c >= 1
  mode: max(0, 1 - 1/c)^(1/c)
  width: 1/c
  usual:
    parameters: {shape c k a: positive, scale: positive = 1}
    with: {c: shape}
  note: Books differ on which of alpha and beta is the shape, so give shape and scale.

weibull_max:
  shapes: {c: positive}
  support: [-Inf, 0]
  density: c*(-z)^(c - 1)*exp(-(-z)^c)
  logConcave: c >= 1
  mode: -max(0, 1 - 1/c)^(1/c)
  width: 1/c

dweibull:
  aliases: [double-weibull]
  shapes: {c: positive}
  density: c/2*abs(z)^(c - 1)*exp(-abs(z)^c)
  logConcave: c == 1
  others:
    - from: R
      parameters: {shape k: positive, scale: positive = 1}
      is: weibull_min
      with: {c: shape}
  note: With c it is SciPy's double Weibull, on both sides of loc; with shape it is R's Weibull.

truncweibull_min:
  shapes: {c: positive, a: nonnegative, b: extended}
  rules: {b: a < b}
  support: [a, b]
  density: c*z^(c - 1)*exp(a^c - z^c)/(1 - exp(a^c - b^c))
  logConcave: c >= 1
  mode: max(0, 1 - 1/c)^(1/c)
  width: 1/c

invweibull:
  aliases: [frechet]
  shapes: {c: positive}
  support: [0, Inf]
  kind: open
  density: c*z^(-c - 1)*exp(-z^(-c))
  logConcave: never

exponweib:
  shapes: {a: positive, c: positive}
  support: [0, Inf]
  density: a*c*(1 - exp(-z^c))^(a - 1)*exp(-z^c)*z^(c - 1)
  logConcave: a >= 1 && c >= 1
  mode: log(1 + a)^(1/c)
  width: 1/c

exponpow:
  shapes: {b: positive}
  support: [0, Inf]
  density: b*z^(b - 1)*exp(1 + z^b - exp(z^b))
  logConcave: b >= 1
  mode: 1 - 1/b
  width: 0.5/b

genextreme:
  shapes: {c: real}
  support: ["ifelse(c < 0, 1/c, -Inf)", "ifelse(c > 0, 1/c, Inf)"]
  where: {t: 1 - c*z}
  density: t^(1/c - 1)*exp(-t^(1/c))
  special:
    - {when: c == 0, density: exp(-z - exp(-z))}
  accurate:
    - {when: c > 0.5, where: {t: c*toUpper}}
    - {when: c < -0.5, where: {t: -c*fromLower}}
    - when: c != 0
      density: t^(1/c - 1)*exp(-exp(log(t)/c))
  logConcave: c >= 0 && c <= 1
  note: Its c is the negative of the shape xi of most books.

kappa4:
  shapes: {h: real, k: real}
  support:
    - ifelse(h > 0, ifelse(k == 0, log(h), -expm1(-k*log(h))/k), ifelse(k < 0, 1/k, -Inf))
    - ifelse(k > 0, 1/k, Inf)
  where: {base: 1 - k*z, t: exp(log(base)/k), rest: 1 - h*t}
  density: t^(1 - k)*rest^(1/h - 1)
  special:
    - {when: h == 0 && k == 0, density: exp(-z - exp(-z))}
    - {when: h == 0, density: t^(1 - k)*exp(-t)}
    - {when: k == 0, where: {t: exp(-z)}}
  accurate:
    - {when: h > 0.5 && k == 0, where: {t: exp(-z), rest: 1 - exp(-fromLower)}}
    - {when: h > 0.5 && k <= 0.5, where: {rest: 1 - exp(log1p(-k*h^k*fromLower)/k)}}
    - when: h > 0.5
      where:
        base: k*toUpper
        rest: ifelse(fromLower < toUpper, 1 - exp(log1p(-k*h^k*fromLower)/k), 1 - h*t)
    - {when: h == 0 && k > 0.5, where: {base: k*toUpper}, density: t^(1 - k)*exp(-t)}
    - {when: k > 0.5, where: {base: k*toUpper}}
    - {when: h < 0 && k < 0 && h*k > 0.5, where: {base: -k*fromLower}}
