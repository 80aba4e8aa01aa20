# The exponential law, and others whose tails fall as it does.

exponential:
  scipy: expon
  aliases: [exp, standard_exponential]
  support: [0, Inf]
  density: exp(-z)
  cdf: pexp(z, lower.tail = below)
  logConcave: always
  usual:
    parameters: {rate lambda lam: positive = 1, scale: positive = 1}
    with: {scale: scale/rate}

truncexpon:
  shapes: {b: positive}
  support: [0, b]
  density: exp(-z)/(1 - exp(-b))
  logConcave: always

genexpon:
  shapes: {a: positive, b: positive, c: positive}
  support: [0, Inf]
  density: (a - b*expm1(-c*z))*exp(-(a + b)*z - b/c*expm1(-c*z))
  logConcave: always
  width: 1/(a + min(b, sqrt(b*c)))

laplace:
  aliases: [doubleexponential]
  density: exp(-abs(z))/2
  logConcave: always
  usual: &locationAndScale
    parameters: {location loc: real = 0, scale: positive = 1}
    with: {loc: location}
  others:
    - {from: PyMC, parameters: {mu: real = 0, b: positive = 1}, with: {loc: mu, scale: b}}

laplace_asymmetric:
  aliases: [asymmetric-laplace]
  shapes: {kappa: positive}
  density: exp(min(-z*kappa, z/kappa))/(kappa + 1/kappa)
  logConcave: always
  width: max(kappa, 1/kappa)

logistic:
  aliases: [logis]
  density: 1/(4*cosh(z/2)^2)
  cdf: plogis(z, lower.tail = below)
  logConcave: always
  width: 1.5
  usual: *locationAndScale
  others:
    - {from: PyMC, parameters: {mu: real = 0, s: positive = 1}, with: {loc: mu, scale: s}}

halflogistic:
  support: [0, Inf]
  density: 1/(2*cosh(z/2)^2)
  logConcave: always
  width: 1.5

genlogistic:
  shapes: {c: positive}
  density: c*exp(-z)/(1 + exp(-z))^(c + 1)
  logConcave: always
  mode: log(c)
  width: 1.5

genhalflogistic:
  shapes: {c: positive}
  support: [0, 1/c]
  where: {t: 1 - c*z}
  density: 2*t^(1/c - 1)/(1 + t^(1/c))^2
  accurate:
    - {when: c > 0.5, where: {t: c*toUpper}}

hypsecant:
  density: 1/(pi*cosh(z))
  logConcave: always
