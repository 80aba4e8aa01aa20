# SciPy's laws that have no entry, with their aliases, and what is said to someone who asks for one.

gausshyper: >-
  its normalizing constant is a hypergeometric function. To draw from it, send the density
  x^(a - 1)*(1 - x)^(b - 1)*(1 + z*x)^(-c) with the bounds 0 and 1.
ksone: its density is a sum with a term for each observation.
kstwo: its density is computed by recursion.
kstwobign: its density is an infinite series.
landau: its density is an integral.
levy_stable: its density is an integral. The stable laws that have a closed form are normal, cauchy and levy.
ncf noncentral_f: its density is an infinite series.
nct: its density is an infinite series.
studentized_range: its density is a double integral.
tukeylambda: only its quantile function has one.
nchypergeom_wallenius: its mass function is an integral.
poisson_binom: its mass function is computed by recursion. Add up one bernoulli draw for each probability instead.
