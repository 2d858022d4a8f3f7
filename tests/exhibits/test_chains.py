import numpy as np
from scipy import signal

from stockdoc.exhibits.chains import autocorrelation


def test_the_autocorrelation_of_an_autoregressive_chain():
    chains = signal.lfilter([1], [1, -0.7], np.random.default_rng(0).normal(size=(4, 20_000)))
    offsets = np.arange(4)[:, None]  # chains that disagree add no autocorrelation of their own
    np.testing.assert_allclose(
        autocorrelation(chains + offsets, 5), 0.7 ** np.arange(1, 6), atol=0.015
    )
