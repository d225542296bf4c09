"""Distribution functions in high precision, from their definitions. Nothing here knows how a sample is drawn.

Where a parameter is too large for the special functions, an expansion is used whose error is below 1e-6.
"""

from bisect import bisect_right
from collections.abc import Callable
from itertools import accumulate

from mpmath import mp, mpf

mp.dps = 60
Cdf = Callable[[mpf], mpf]
HUGE = 10**5


def phi(z: mpf) -> mpf:
    return mp.ncdf(max(-40, min(40, z)))


def decay(x: mpf) -> mpf:
    return mp.exp(-x) if x < 5000 else mpf(0)


def positive(cdf: Cdf) -> Cdf:
    return lambda x: cdf(x) if x > 0 else mpf(0)


def located(cdf: Cdf) -> Callable[[mpf, mpf], Cdf]:
    return lambda loc, scale: lambda x: cdf(max(-1000, min(1000, (x - loc) / scale)))


def gamma(shape: mpf, scale: mpf = mpf(1)) -> Cdf:
    if shape > HUGE:  # Wilson and Hilferty
        return positive(lambda x: phi((mp.cbrt(x / scale / shape) - 1 + 1 / (9 * shape)) * mp.sqrt(9 * shape)))
    return positive(lambda x: mp.gammainc(shape, 0, x / scale, regularized=True) if x / scale < 3 * shape + 300 else mpf(1))


def gamma_ratio(a: mpf, b: mpf) -> Cdf:
    """Of one standard gamma over another."""
    if min(a, b) > HUGE**2:
        return positive(lambda r: phi(mp.log(r * b / a) / mp.sqrt(1 / a + 1 / b)))
    if b > HUGE**2:
        return gamma(a, 1 / b)
    if a > HUGE**2:
        return positive(lambda r: 1 - gamma(b)(a / r))
    return positive(
        lambda r: mp.betainc(a, b, 0, r / (1 + r), regularized=True)
        if r < 1
        else 1 - mp.betainc(b, a, 0, 1 / (1 + r), regularized=True)
    )


def beta(a: mpf, b: mpf) -> Cdf:
    return lambda x: gamma_ratio(a, b)(x / (1 - x)) if x < 1 else mpf(1)


def poisson_mixture(mean: mpf, part: Callable[[int], Cdf]) -> Cdf:
    terms = [(mp.exp(-mean) * mean**j / mp.factorial(j), part(j)) for j in range(int(mean + 8 * mp.sqrt(mean) + 10))]
    return lambda x: sum(weight * cdf(x) for weight, cdf in terms)


def noncentral_chisquare(df: mpf, nonc: mpf) -> Cdf:
    if nonc > HUGE:
        return lambda x: phi(mp.sqrt(max(0, x - df + 1)) - mp.sqrt(nonc))
    return poisson_mixture(nonc / 2, lambda j: gamma(df / 2 + j, mpf(2)))


def noncentral_f(dfnum: mpf, dfden: mpf, nonc: mpf = mpf(0)) -> Cdf:
    if nonc > HUGE**2:  # The numerator is all but constant.
        return positive(lambda x: 1 - gamma(dfden / 2)((dfnum + nonc) * dfden / dfnum / x / 2))
    part: Callable[[int], Cdf] = lambda j: lambda x: gamma_ratio(dfnum / 2 + j, dfden / 2)(x * dfnum / dfden)
    return poisson_mixture(nonc / 2, part) if nonc else part(0)


def wald(mean: mpf, scale: mpf) -> Cdf:
    def cdf(x: mpf) -> mpf:
        below, above = (mp.sqrt(scale / x) * (x / mean + side) for side in (-1, 1))
        mills = mp.ncdf(-above) / mp.npdf(above) if above < 1e4 else 1 / above
        return phi(below) + decay(below**2 / 2) / mp.sqrt(2 * mp.pi) * mills

    return positive(cdf)


def triangular(left: mpf, mode: mpf, right: mpf) -> Cdf:
    def cdf(x: mpf) -> mpf:
        if not left < x < right:
            return mpf(x >= right)
        return (x - left) ** 2 / (mode - left) / (right - left) if x <= mode else 1 - (right - x) ** 2 / (right - mode) / (right - left)

    return cdf


def vonmises(mu: mpf, kappa: mpf) -> Cdf:
    with mp.workdps(400):
        centre = mu - 2 * mp.pi * mp.nint(mu / (2 * mp.pi))
    reach = min(mp.pi, 12 / mp.sqrt(kappa + 1e-9))

    def area(angle: mpf) -> mpf:
        end = mp.sign(angle) * min(abs(angle), reach)
        with mp.workdps(15):
            return end * mp.quad(lambda t: mp.exp(-2 * kappa * mp.sin(end * t / 2) ** 2), [0, 0.5, 1])

    half = area(mp.pi)

    def unwound(angle: mpf) -> mpf:
        turns = mp.nint(angle / (2 * mp.pi))
        return turns + area(angle - 2 * mp.pi * turns) / (2 * half)

    start = unwound(-mp.pi - centre)
    return lambda x: mpf(x > 0) if abs(x) >= mp.pi else unwound(x - centre) - start


def counts(ratio: Callable[[int], mpf], last: mpf, mean: mpf, variance: mpf, third: mpf) -> Cdf:
    """A unimodal law, from P(k + 1)/P(k); or if it is very wide, from its cumulants by Edgeworth's series."""
    spread = mp.sqrt(variance)
    if variance > HUGE:

        def edgeworth(k: mpf) -> mpf:
            z = max(-40, min(40, (k + 0.5 - mean) / spread))
            return max(0, min(1, phi(z) - mp.npdf(z) * third / spread**3 * (z * z - 1) / 6))

        return edgeworth
    first, end = int(max(0, mean - 12 * spread - 60)), int(min(last, mean + 12 * spread + 60))
    masses = accumulate(range(first, end), lambda mass, k: mass * ratio(k), initial=mpf(1))
    sums = [mpf(0), *accumulate(masses)]
    return lambda k: sums[bisect_right(range(first, end + 1), k)] / sums[-1]


def poisson(lam: mpf) -> Cdf:
    return counts(lambda k: lam / (k + 1), mp.inf, lam, lam, lam)


def binomial(n: mpf, p: mpf) -> Cdf:
    q = 1 - p
    return counts(lambda k: (n - k) * p / ((k + 1) * q), n, n * p, n * p * q, n * p * q * (q - p))


def hypergeometric(good: mpf, bad: mpf, n: mpf) -> Cdf:
    total = good + bad
    if n > bad:  # Count the bad items that are left behind, whose support starts at 0.
        left_behind = hypergeometric(bad, good, total - n)
        return lambda k: left_behind(k - (n - bad))
    variance = n * good * bad * (total - n) / (total**2 * (total - 1))
    third = variance * (bad - good) * (total - 2 * n) / (total * (total - 2))
    return counts(lambda k: (good - k) * (n - k) / ((k + 1) * (bad - n + k + 1)), min(good, n), n * good / total, variance, third)


def negative_binomial(n: mpf, p: mpf) -> Cdf:
    if n > HUGE:
        mean = n * (1 - p) / p
        return counts(lambda k: (n + k) * (1 - p) / (k + 1), mp.inf, mean, mean / p, mean * (2 - p) / p**2)
    return lambda k: gamma_ratio(n, k + 1)(p / (1 - p)) if k >= 0 and (k < 50 * (n + 9) / p) else mpf(k >= 0)


def logseries(p: mpf) -> Cdf:
    whole, exact = -mp.log1p(-p), 2000
    sums = [mpf(0), *accumulate(p**k / k for k in range(1, exact + 1))]
    tail: Cdf = lambda k: mp.e1(min(5000, -mp.log(p) * (k + 0.5)))
    return positive(lambda k: sums[int(k)] / whole if k <= exact else 1 - tail(k) / whole)


def zipf(a: mpf) -> Cdf:
    return positive(lambda k: (mp.zeta(a) - mp.zeta(a, k + 1)) / (mp.zeta(a) - mp.zeta(a, 2**63)))


def geometric(p: mpf) -> Cdf:
    return positive(lambda k: 1 - decay(-k * mp.log1p(-p)))


def uniform(low: mpf, high: mpf) -> Cdf:
    return lambda x: max(0, min(1, (x - low) / (high - low)))


CONTINUOUS: dict[str, Callable[..., Cdf]] = {
    "random": lambda: uniform(mpf(0), mpf(1)),
    "uniform": uniform,
    "standardNormal": lambda: phi,
    "normal": located(phi),
    "lognormal": lambda mean, sigma: positive(lambda x: phi((mp.log(x) - mean) / sigma)),
    "laplace": located(lambda z: mp.exp(z) / 2 if z < 0 else 1 - mp.exp(-z) / 2),
    "gumbel": located(lambda z: decay(mp.exp(-z))),
    "logistic": located(lambda z: 1 / (1 + mp.exp(-z))),
    "standardCauchy": lambda: lambda x: 0.5 + mp.atan(x) / mp.pi,
    "standardExponential": lambda: gamma(mpf(1)),
    "exponential": lambda scale: gamma(mpf(1), scale),
    "standardGamma": gamma,
    "gamma": gamma,
    "chisquare": lambda df: gamma(df / 2, mpf(2)),
    "beta": beta,
    "f": noncentral_f,
    "noncentralF": noncentral_f,
    "noncentralChisquare": noncentral_chisquare,
    "standardT": lambda df: lambda x: (1 + mp.sign(x) * gamma_ratio(mpf(0.5), df / 2)(x * x / df)) / 2,
    "pareto": lambda a: positive(lambda x: 1 - decay(a * mp.log1p(x))),
    "power": lambda a: positive(lambda x: decay(-a * mp.log(min(x, 1)))),
    "weibull": lambda a: positive(lambda x: 1 - decay(mp.exp(max(-5000, min(20, a * mp.log(x)))))),
    "rayleigh": lambda scale: positive(lambda x: 1 - decay((x / scale) ** 2 / 2)),
    "triangular": triangular,
    "vonmises": vonmises,
    "wald": wald,
}

DISCRETE: dict[str, Callable[..., Cdf]] = {
    "integers": lambda low, high: uniform(low - 1, high - 1),
    "binomial": binomial,
    "poisson": poisson,
    "hypergeometric": hypergeometric,
    "negativeBinomial": negative_binomial,
    "geometric": geometric,
    "logseries": logseries,
    "zipf": zipf,
}
