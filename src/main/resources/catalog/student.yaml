# Student's and Cauchy's laws, and those that are made from them.

student-t:
  scipy: t
  aliases: [student, studentst, standard_t]
  shapes: {df: positive}
  density: (1 + z^2/df)^(-(df + 1)/2)/(sqrt(df)*beta(df/2, 0.5))
  cdf: pt(z, df, lower.tail = below)
  logConcave: never
  usual:
    parameters: {df nu: positive, location loc mu: real = 0, scale sigma: positive = 1}
    with: {loc: location}

jf_skew_t:
  aliases: [skew-student-t]
  shapes: {a: positive, b: positive}
  # The textbook's 1 + z/sqrt(a + b + z^2) cancels in the lower tail; it is 2/(1 + exp(-w)).
  where: {w: 2*asinh(z/sqrt(a + b))}
  density: 4*(1 + exp(-w))^(-a - 0.5)*(1 + exp(w))^(-b - 0.5)/(beta(a, b)*sqrt(a + b))
  logConcave: never
  others:
    - from: PyMC
      parameters: {a: positive, b: positive, mu: real = 0, sigma: positive = 1}
      with: {loc: mu, scale: sigma}

cauchy:
  aliases: [lorentz, standard_cauchy]
  density: 1/(pi*(1 + z^2))
  cdf: pcauchy(z, lower.tail = below)
  logConcave: never
  usual:
    parameters: {location loc: real = 0, scale: positive = 1}
    with: {loc: location}
  others:
    - {from: PyMC, parameters: {alpha: real, beta: positive}, with: {loc: alpha, scale: beta}}

halfcauchy:
  support: [0, Inf]
  density: 2/(pi*(1 + z^2))
  logConcave: never
  others:
    - {from: PyMC, parameters: {beta: positive}, with: {scale: beta}}

foldcauchy:
  shapes: {c: nonnegative}
  support: [0, Inf]
  density: (1/(1 + (z - c)^2) + 1/(1 + (z + c)^2))/pi
  logConcave: never

skewcauchy:
  shapes: {a: real}
  rules: {a: abs(a) < 1}
  density: 1/(pi*(1 + (z/ifelse(z < 0, 1 - a, 1 + a))^2))
  logConcave: never

rel_breitwigner:
  shapes: {rho: positive}
  support: [0, Inf]
  where: {g: 1 + 1/rho^2}
  density: 2/pi*sqrt(2*g/(1 + sqrt(g)))/(1 + ((z - rho)*(z + rho)/rho)^2)
  logConcave: never
