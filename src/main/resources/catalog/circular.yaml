# Laws of angles, each over one period.

anglit:
  support: [-pi/4, pi/4]
  density: cos(2*z)
  logConcave: always
  width: 0.35

cosine:
  support: [-pi, pi]
  density: cos(z/2)^2/pi
  logConcave: always

wrapcauchy:
  shapes: {c: positive}
  rules: {c: c < 1}
  support: [0, 2*pi]
  density: (1 - c)*(1 + c)/(2*pi*((1 - c)^2 + 4*c*sin(z/2)^2))
  logConcave: never

vonmises:
  shapes: {kappa: nonnegative}
  support: [-pi, pi]
  kind: period
  density: &vonMises exp(-2*kappa*sin(z/2)^2)/(2*pi*besselI(kappa, 0, TRUE))
  logConcave: kappa == 0
  others:
    - from: NumPy
      parameters: {mu: real, kappa: nonnegative}
      support: [-pi, pi]
      where: {z: x - mu}
      density: *vonMises
      logConcave: kappa == 0
  note: With loc it is one period around loc; with mu it lies between -pi and pi, as in NumPy and PyMC.

vonmises_line:
  shapes: {kappa: nonnegative}
  support: [-pi, pi]
  density: *vonMises
  logConcave: kappa == 0
