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
