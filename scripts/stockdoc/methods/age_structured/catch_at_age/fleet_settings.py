"""Settings for fisheries, surveys and their observations."""

from typing import Literal, Self

from pydantic import Field, model_validator

from stockdoc.config.base import Labelled, Model, Positive, Year
from stockdoc.config.parameters import Parameter

# In the order of stan/functions/selectivity.stan.
LOGISTIC = ("a50", "spread")
DOUBLE_NORMAL = ("peak", "plateau", "ascending", "descending", "initial", "final")
CatchUnit = Literal["tonnes", "kg", "thousands", "fish"]


class Curve(Model):
    """A logistic curve has `a50` and `spread`. A double normal has `peak` and `ascending`."""

    a50: Parameter | None = None
    """The age that is half selected."""
    spread: Parameter | None = None
    """The years from that age to the one that is 95% selected."""
    peak: Parameter | None = None
    """The first fully selected age."""
    ascending: Parameter | None = None
    """The log of twice the variance of the rising limb."""
    descending: Parameter | None = None
    """The same for the falling limb. Without it, old fish are fully selected."""
    plateau: Parameter | None = None
    """The logit of the plateau's width, as a share of the older ages. By default, one year."""
    initial: Parameter | None = None
    """The logit of selectivity at the first age. By default, the limb decides."""
    final: Parameter | None = None
    """The logit of selectivity at the last age. By default, the limb decides."""

    @property
    def given(self) -> dict[str, Parameter]:
        values = {name: getattr(self, name) for name in (*LOGISTIC, *DOUBLE_NORMAL)}
        return {name: value for name, value in values.items() if value}


class Selectivity(Curve):
    """Selectivity at age."""

    female: Curve | None = None
    """Amounts added to these parameters for females."""
    male: Curve | None = None
    """The same for males."""
    same_as: str | None = None
    """Another fleet, whose selectivity this one shares."""

    @model_validator(mode="after")
    def _is_one_curve(self) -> Self:
        names = set(self.given)
        if self.same_as:
            if names or self.female or self.male:
                raise ValueError("with `same_as`, give nothing else")
            return self
        if names != set(LOGISTIC) and not {"peak", "ascending"} <= names <= set(DOUBLE_NORMAL):
            raise ValueError("give a50 and spread, or peak and ascending, or same_as")
        if names & {"plateau", "final"} and "descending" not in names:
            raise ValueError("`plateau` and `final` need `descending`")
        for offsets in filter(None, (self.female, self.male)):
            if extra := sorted(set(offsets.given) - names):
                raise ValueError(f"a sex has an offset for `{extra[0]}`, which the curve lacks")
        return self


class Fleet(Labelled):
    selectivity: Selectivity
    """Its selectivity."""
    index: Literal["biomass", "numbers"] = "biomass"
    """What its index measures."""
    process_error: float = Field(default=0, ge=0)
    """A log-scale SD that is added, in quadrature, to each of its index's."""
    use_index: bool = True
    """Fit its index, if it has one."""
    use_ages: bool = True
    """Fit its ages, if it has any."""
    age_weight: Positive = 1
    """Multiplies its sample sizes."""
    ln_theta: Parameter | None = None
    """Its Dirichlet-multinomial parameter, if not that of `age_data`."""


class Fishery(Fleet):
    """A fleet that removes fish, at mid-year."""

    catch_unit: CatchUnit = "tonnes"
    """The unit of its catch."""


class Survey(Fleet):
    """A fleet that only observes."""

    timing: float = Field(default=0.5, ge=0, le=1)
    """The share of the year that has passed, for rows that give no `timing`."""


class AgeData(Model):
    """How age compositions are read and fitted."""

    likelihood: Literal["dirichlet_multinomial", "multinomial"] = "dirichlet_multinomial"
    """The first estimates each fleet's weight. For the second, see the input `age_weights`."""
    ln_theta: Parameter = Parameter(normal=(0, 1.813), lower=-5, upper=10)
    """Each fleet's own log θ. A sample of n is worth (1 + θn) / (1 + θ) independent fish."""
    counts: bool = False
    """The table has `count` instead of `proportion`. `sample_size` is then the total by default."""
    first: int | None = Field(default=None, ge=0)
    """Pool younger fish with this age. By default, the youngest in the table."""
    last: int | None = Field(default=None, ge=1)
    """Pool older fish with this age. By default, the oldest in the table or the plus group."""
    added: float = Field(default=0.0001, gt=0, le=0.01)
    """Added to every observed and expected proportion."""


class Environment(Model):
    """How an environmental series indexes the recruitment deviations of the same years."""

    first_year: Year | None = None
    """The first year to use."""
    last_year: Year | None = None
    """The last."""
    standardise: bool = True
    """Scale the values of those years to mean 0 and SD 1. Their `sd` is used as it is."""
    process_error: float = Field(default=0, ge=0)
    """An SD that is added, in quadrature, to each year's."""
