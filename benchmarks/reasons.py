"""The first reasons of 100 high cases drawn at random, a third in each language, as a fresh reader judged them.

benchmarks.score calls this with cases whose source was left out of training.
"""

import pandas as pd

from benchmarks import readings
from core.glmp.explanation import Explanation
from core.scoring.reasons import reasons_for

_WANTED = {"en": 34, "pt": 33, "es": 33}
_SEED = 1


def first_reason(found: Explanation) -> str:
    reason = reasons_for(found)[0]
    quotation = reason.evidence[0].text if reason.evidence else ""
    return f"{reason.result.node.level_title}. {reason.sentence} “{quotation}”"


def report(high: pd.DataFrame) -> None:
    by_language = high.groupby(high["source"].str[-2:])
    drawn = pd.concat(rows.sample(_WANTED[str(code)], random_state=_SEED) for code, rows in by_language)
    drawn["measure"] = [reasons_for(found)[0].result.node.id for found in drawn["found"]]
    if judgements := readings.accepted("reasons", list(map(first_reason, drawn["found"]))):
        drawn["accepted"] = judgements
        print(f"First reasons accepted: {sum(judgements)} of {len(drawn)} (model-labelled)")
        for by in (drawn["source"].str[-2:], "measure"):
            print(drawn.groupby(by)["accepted"].agg(["sum", "count"]).to_string())
