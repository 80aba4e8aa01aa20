# Laws whose density, or its constant, holds a Bessel function. These are scaled by exp(-x) or exp(x), as TRUE asks, and
# the exponent that is left is written so that it does not cancel.

rice:
  aliases: [rician]
  shapes: {b: nonnegative}
  support: [0, Inf]
  density: z*exp(-(z - b)^2/2)*besselI(z*b, 0, TRUE)
  logConcave: always
  mode: max(1, b)
  others:
    - {from: PyMC, parameters: {nu: nonnegative, sigma: positive = 1}, with: {b: nu/sigma, scale: sigma}}
    - {from: PyMC, parameters: {b: nonnegative, sigma: positive}, with: {scale: sigma}}

ncx2:
  aliases: [noncentral_chisquare]
  shapes: {df: positive, nc nonc ncp: nonnegative}
  support: [0, Inf]
  density: exp(-(sqrt(z) - sqrt(nc))^2/2)*(z/nc)^(df/4 - 0.5)*besselI(sqrt(nc*z), df/2 - 1, TRUE)/2
  special:
    - {when: nc == 0, density: "dchisq(z, df)"}
  logConcave: df >= 2
  mode: max(0, df + nc - 2)
  width: sqrt(2*df + 4*nc)

geninvgauss:
  shapes: {p: real, b: positive}
  support: [0, Inf]
  kind: open
  density: z^(p - 1)*exp(-b*(z - 1)^2/(2*z))/(2*besselK(b, p, TRUE))
  logConcave: p >= 1
  mode: (p - 1 + sqrt((p - 1)^2 + b^2))/b
  width: sqrt(abs(p) + b)/b

genhyperbolic:
  shapes: {p: real, a: positive, b: real}
  rules: {b: abs(b) < a || abs(b) == a && p < 0}
  where:
    g: sqrt((a - b)*(a + b))
    s: sqrt(1 + z^2)
    kernel: (s/a)^(p - 0.5)*besselK(a*s, p - 0.5, TRUE)*exp(g + b*z - a*s)/sqrt(2*pi)
  density: kernel*g^p/besselK(g, p, TRUE)
  special:
    - {when: abs(b) == a, density: kernel*2^(p + 1)/gamma(-p)}

norminvgauss:
  shapes: {a: positive, b: real}
  rules: {b: abs(b) < a}
  where: {s: sqrt(1 + z^2)}
  density: a/(pi*s)*besselK(a*s, 1, TRUE)*exp(sqrt((a - b)*(a + b)) + b*z - a*s)
