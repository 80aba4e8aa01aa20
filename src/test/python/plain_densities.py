"""The density of a reference case, as a Python function of an mpmath number."""
import re
from collections.abc import Callable
from typing import Any

from mpmath import inf, mp, mpf

# A law's density, the defaults of its parameters, and its support.
LAWS: dict[str, tuple[str, dict[str, float], tuple[float, float]]] = {
    "normal": ("dnorm(x, mean, sd)", {"mean": 0, "sd": 1}, (-inf, inf)),
    "exponential": ("dexp(x, rate)", {"rate": 1}, (0, inf)),
    "gamma": ("(x*rate/scale)^shape*exp(-x*rate/scale)/x/gamma(shape)", {"rate": 1, "scale": 1}, (0, inf)),
    "beta": ("dbeta(x, alpha, beta)", {}, (0, 1)),
    "chi-square": ("(x/2)^(df/2)*exp(-x/2)/x/gamma(df/2)", {}, (0, inf)),
    "uniform": ("dunif(x, min, max)", {}, (-inf, inf)),
    "logistic": ("1/cosh((x - location)/scale/2)^2/4/scale", {}, (-inf, inf)),
    "laplace": ("exp(-abs(x - location)/scale)/2/scale", {}, (-inf, inf)),
    "gumbel": ("exp((location - x)/scale - exp((location - x)/scale))/scale", {}, (-inf, inf)),
    "cauchy": ("1/pi/(1 + x^2)", {}, (-inf, inf)),
    "weibull": ("shape/x*(x/scale)^shape*exp(-(x/scale)^shape)", {}, (0, inf)),
    "inverse-gamma": ("(scale/x)^shape*exp(-scale/x)/x/gamma(shape)", {}, (0, inf)),
    "pareto": ("shape/x^(shape + 1)", {}, (1, inf)),
    "nakagami": ("2*(m*x^2/omega)^m*exp(-m*x^2/omega)/x/gamma(m)", {}, (0, inf)),
    "rayleigh": ("x/scale^2*exp(-(x/scale)^2/2)", {}, (0, inf)),
    "triangular": ("2*dunif(x, min, max)*ifelse(x < mode, (x - min)/(mode - min), (max - x)/(max - mode))", {}, (-inf, inf)),
    "skew-normal": ("2*dnorm(x)*pnorm(shape*x)", {}, (-inf, inf)),
    "generalized-normal": ("shape/2/gamma(1/shape)*exp(-abs(x)^shape)", {}, (-inf, inf)),
    "student-t": ("(1 + x^2/df)^(-(df + 1)/2)/sqrt(df)/beta(df/2, 0.5)", {}, (-inf, inf)),
    "lognormal": ("dnorm(log(x), 0, sdlog)/x", {}, (0, inf)),
    "f": ("dbeta(df1*x/(df1*x + df2), df1/2, df2/2)*df1*df2/(df1*x + df2)^2", {}, (0, inf)),
    "dgamma": ("abs(x)^(a - 1)*exp(-abs(x))/2/gamma(a)", {}, (-inf, inf)),
}

# Requests that are there for their spelling or their rounding, and what they mean.
SPELLINGS = """upper-case-name alias-name scipy-names infinity-as-text null-bound bounds-as-pair numbers-as-text
    boxed-scalars python-power javascript pasted-from-a-paper spreadsheet-case euler-power r-log-argument greek-parameter
    line-breaks""".split()
MEANINGS: dict[str, dict[str, Any]] = {
    **{name: {"density": "dnorm(x, 2)", "bounds": {"lower": 0}} for name in SPELLINGS},
    "not-binds-as-in-r": {"density": "ifelse(x <= 0, exp(x), exp(-2*x))", "bounds": {"lower": -3, "upper": 3}},
    "cancelled-tail-by-rejection": {"density": "2/(exp(2*x) + 1)*exp(1.9*x)", "bounds": {"lower": 0}},
    "infinite-degrees": {"density": "dnorm(x)"},
    "energy-called-e": {"density": "0.4865*sinh(sqrt(2*x))*exp(-x)", "bounds": {"lower": 0, "upper": 8}},
}

# Places that quadrature would step over.
NARROW_FEATURES: dict[str, list[float]] = {"hidden-spike": [1.2345], "hidden-notch": [0.7]}


def real(value: Any) -> Any:
    if isinstance(value, mp.mpc):
        raise ValueError("undefined")
    return value


FUNCTIONS: dict[str, Any] = {
    **{name: getattr(mp, name) for name in "exp sin cos sinh cosh tanh floor gamma beta pi mpf".split()},
    "log": lambda u: real(mp.log(u)),
    "log1p": lambda u: real(mp.log1p(u)),
    "sqrt": lambda u: real(mp.sqrt(u)),
    "lgamma": mp.loggamma,
    "ifelse": lambda test, yes, no: yes if test else no,
    "pnorm": mp.ncdf,
    "dnorm": lambda x, mean=0, sd=1: mp.npdf(x, mean, sd),
    "dexp": lambda x, rate: rate * mp.exp(-rate * x) if x >= 0 else 0,
    "dunif": lambda x, low, high: 1 / (high - low) if low <= x <= high else 0,
    "dbeta": lambda x, a, b: x ** (a - 1) * (1 - x) ** (b - 1) / mp.beta(a, b) if 0 <= x <= 1 else 0,
    "abs": lambda u: abs(real(u)),
    "acosh": lambda u: real(mp.acosh(u)),
    "trigamma": lambda u: mp.psi(1, u),
    "choose": mp.binomial,
    "besselI": lambda x, nu: mp.besseli(nu, x),
    "kv": mp.besselk,
    "dchisq": lambda x, df, ncp: mp.exp(-(x + ncp) / 2) * x ** (df / 2 - 1) * mp.hyp0f1(df / 2, ncp * x / 4) / 2 ** (df / 2) / mp.gamma(df / 2),
    "dpois": lambda k, mean: mean**k * mp.exp(-mean) / mp.factorial(k),
    "dbinom": lambda k, n, p: mp.binomial(n, k) * p**k * (1 - p) ** (n - k),
    "dnbinom": lambda k, size, mu: mp.rf(size, k) / mp.factorial(k) * mp.exp(-size * mp.log1p(mu / size)) * (mu / (size + mu)) ** k,
    "pgamma": lambda x, shape: mp.gammainc(shape, 0, x, regularized=True),
    "pbeta": lambda x, a, b: mp.betainc(a, b, 0, x, regularized=True),
    "pt": lambda t, df: (1 + mp.sign(t) * mp.betainc(0.5, df / 2, 0, t * t / (df + t * t), regularized=True)) / 2,
}


def function_of(formula: str, parameters: dict[str, Any]) -> Callable[[Any], Any]:
    """Zero where the formula is undefined. It is run as Python, so it must come from the repository's own files."""
    arrays = {name: [mpf(str(v)) for v in values] for name, values in parameters.items() if isinstance(values, list)}
    names = {**FUNCTIONS, **{name: mpf(str(value)) for name, value in parameters.items() if name not in arrays}}
    names["over_rows"] = lambda term: mp.fsum(term(*row) for row in zip(*arrays.values()))
    text = re.sub(r"(?<![\w.])(\d+\.?\d*(?:e-?\d+)?)", r"mpf('\1')", formula).replace("^", "**")
    function = eval("lambda x: " + text.replace("sum(", f"over_rows(lambda {', '.join(arrays)}: "), names)

    def density(x: Any) -> Any:
        try:
            value = mpf(real(function(x)))
        except (ValueError, ZeroDivisionError):
            return mpf(0)
        return value if mp.isfinite(value) else mpf(0)
    return density


def density_of(case: dict[str, Any]) -> tuple[Callable[[Any], Any], Any, Any]:
    """With the ends of the range to integrate over."""
    request = MEANINGS.get(case["name"], case["request"])
    if "distribution" in request:
        formula, defaults, (lower, upper) = LAWS[request["distribution"]]
    else:
        formula, defaults, lower, upper = request.get("density") or f"exp({request['logDensity']})", {}, -inf, inf
    bounds = request.get("bounds", {})
    density = function_of(formula, {**defaults, **request.get("parameters", {})})
    return density, mpf(max(lower, bounds.get("lower", -inf))), mpf(min(upper, bounds.get("upper", inf)))
