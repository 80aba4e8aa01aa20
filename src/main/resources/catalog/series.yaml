# Laws on the integers whose masses are the terms of a well-known series.

randint:
  aliases: [integers]
  shapes: {low: integer, high: integer}
  rules: {high: low < high}
  support: [low, high - 1]
  kind: integers
  density: 1/(high - low)
  note: It leaves out high; discrete-uniform takes in both ends.

discrete-uniform:
  usual:
    from: PyMC
    parameters: {lower min: integer, upper max: integer}
    rules: {upper: lower <= upper}
    support: [lower, upper]
    kind: integers
    density: 1/(upper - lower + 1)

planck:
  shapes: {lambda_: positive}
  support: [0, Inf]
  kind: integers
  density: (1 - exp(-lambda_))*exp(-lambda_*z)

boltzmann:
  shapes: {lambda_: positive, N: count}
  rules: {N: N > 0}
  support: [0, N - 1]
  kind: integers
  density: (1 - exp(-lambda_))*exp(-lambda_*z)/(1 - exp(-lambda_*N))

dlaplace:
  aliases: [discrete-laplace]
  shapes: {a: positive}
  kind: integers
  density: tanh(a/2)*exp(-a*abs(z))
  others:
    - {from: R, parameters: {location loc: real = 0, scale: positive = 1}, is: laplace, with: {loc: location}}
  note: With a it is SciPy's discrete Laplace; without, it is the continuous law, by R's way of naming a density.

logser:
  aliases: [logseries]
  shapes: {p: positive}
  rules: {p: p < 1}
  support: [1, Inf]
  kind: integers
  density: p^z/z/abs(log1p(-p))

yulesimon:
  shapes: {alpha: positive}
  support: [1, Inf]
  kind: integers
  density: alpha*beta(z, alpha + 1)

# The sum of k^-a is taken term by term up to 11, and from 12 on by the Euler-Maclaurin formula (DLMF 2.10.1), whose
# first term left out is under 1e-16 of it.
zipf:
  aliases: [zeta]
  shapes: {a: positive}
  rules: {a: a > 1}
  support: [1, Inf]
  kind: integers
  where:
    first: 1 + 2^-a + 3^-a + 4^-a + 5^-a + 6^-a + 7^-a + 8^-a + 9^-a + 10^-a + 11^-a
    correction: &correctionAt12 >-
      12^(-a - 1)*a/12*(1 - (a + 1)*(a + 2)/(60*12^2)*(1 - (a + 3)*(a + 4)/(42*12^2)*(1 -
      (a + 5)*(a + 6)/(40*12^2)*(1 - (a + 7)*(a + 8)/(39.6*12^2)*(1 - 691*(a + 9)*(a + 10)/(27300*12^2))))))
  density: z^(-a)/(first + 12^(1 - a)/(a - 1) + 12^-a/2 + correction)

zipfian:
  shapes: {a: nonnegative, n: count}
  rules: {n: n > 0}
  support: [1, n]
  kind: integers
  where:
    first: >-
      1 + (n > 1)/2^a + (n > 2)/3^a + (n > 3)/4^a + (n > 4)/5^a + (n > 5)/6^a +
      (n > 6)/7^a + (n > 7)/8^a + (n > 8)/9^a + (n > 9)/10^a + (n > 10)/11^a
    integral: ifelse(a == 1, log(n/12), 12^(1 - a)*expm1((1 - a)*log(n/12))/(1 - a))
    correction: *correctionAt12
    correctionAtN: >-
      n^(-a - 1)*a/12*(1 - (a + 1)*(a + 2)/(60*n^2)*(1 - (a + 3)*(a + 4)/(42*n^2)*(1 -
      (a + 5)*(a + 6)/(40*n^2)*(1 - (a + 7)*(a + 8)/(39.6*n^2)*(1 - 691*(a + 9)*(a + 10)/(27300*n^2))))))
  density: z^(-a)/(first + ifelse(n > 11, integral + (12^-a + n^-a)/2 + correction - correctionAtN, 0))
