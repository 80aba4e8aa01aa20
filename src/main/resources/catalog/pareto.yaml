# Laws on a half-line whose tail is a power.

pareto:
  shapes: {b: positive}
  support: [1, Inf]
  density: b/z^(b + 1)
  logConcave: never
  usual:
    parameters: {shape b alpha: positive, scale xm m: positive = 1}
    with: {b: shape}
  note: NumPy's pareto, whose shape is a, starts at 0 and is lomax here.

truncpareto:
  shapes: {b: real, c: positive}
  rules: {b: b != 0, c: c > 1}
  support: [1, c]
  density: b/(1 - exp(-b*log(c)))/z^(b + 1)
  logConcave: b <= -1
  mode: c
  width: c/(1 + abs(b))

lomax:
  shapes: {c: positive}
  support: [0, Inf]
  density: c/(1 + z)^(c + 1)
  logConcave: never

genpareto:
  shapes: {c: real}
  support: [0, "ifelse(c < 0, -1/c, Inf)"]
  density: (1 + c*z)^(-1 - 1/c)
  special:
    - {when: c == 0, density: exp(-z)}
  accurate:
    - {when: c < -0.5, density: (-c*toUpper)^(-1 - 1/c)}
  logConcave: c >= -1 && c <= 0

burr:
  shapes: {c: positive, d: positive}
  support: [0, Inf]
  density: c*d*ifelse(z < 1, z^(c*d - 1)/(1 + z^c)^(d + 1), z^(-c - 1)/(1 + z^(-c))^(d + 1))
  logConcave: never

burr12:
  shapes: {c: positive, d: positive}
  support: [0, Inf]
  density: c*d*z^(c - 1)/(1 + z^c)^(d + 1)
  logConcave: never

fisk:
  aliases: [log-logistic]
  shapes: {c: positive}
  support: [0, Inf]
  density: c*z^(c - 1)/(1 + z^c)^2
  logConcave: never

mielke:
  shapes: {k: positive, s: positive}
  support: [0, Inf]
  density: k*z^(k - 1)/(1 + z^s)^(1 + k/s)
  logConcave: never

kappa3:
  shapes: {a: positive}
  support: [0, Inf]
  density: a*(a + z^a)^(-1/a - 1)
  logConcave: never

loglaplace:
  shapes: {c: positive}
  support: [0, Inf]
  density: c/2*ifelse(z < 1, z^(c - 1), z^(-c - 1))
  logConcave: never
