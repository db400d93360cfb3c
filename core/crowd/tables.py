"""Items, shares, likes and follows from other platforms."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd
from scipy import sparse

from core.base.errors import FactloomError
from core.base.messages import Message
from core.base.phrasing import count, shorten
from core.base.translation import _
from core.crowd.contract import share_matrix
from core.crowd.coordination import MAX_SHARES
from core.crowd.entropy import Network
from core.files.labels import LABEL_COLUMN, fake_labels
from core.files.tables import TEXT_COLUMN, USER_COLUMN, read_table
from core.files.times import times

_ITEM = {"item": ("item id", "news", "news id", "post", "post id", "id")}
_TIME = {"time": ("timestamp", "date", "datetime")}


@dataclass(frozen=True)
class Items:
    ids: list[str]
    labels: np.ndarray
    texts: list[str] | None
    notes: list[str]
    """What could not be used, counted."""


def read_items(path: Path) -> Items:
    rows = read_table(path, {**_ITEM, **LABEL_COLUMN}, {"text": (*TEXT_COLUMN["text"], "title")})
    repeated = rows["item"].duplicated() | rows["item"].eq("")
    notes = _note(path, rows["item"][repeated], lambda n: count(n, "row"), _("with a missing or repeated id"))
    rows = rows[~repeated]
    labels = fake_labels(rows["label"])
    notes += _note(
        path,
        rows["label"][np.isnan(labels) & rows["label"].ne("")],
        lambda n: count(n, "label"),
        _("not understood, and read as no label"),
    )
    return Items(list(rows["item"]), labels, list(rows["text"]) if "text" in rows else None, notes)


def read_timed_shares(path: Path) -> tuple[pd.DataFrame, list[str], list[str]]:
    """The shares with `item` and `user` as positions, the users' names, and what could not be used."""
    rows = read_table(path, {**_ITEM, **USER_COLUMN, **_TIME})
    if len(rows) > MAX_SHARES:
        raise FactloomError(
            "{file} has more than the limit of 2 million shares; split it by time.", file=path.name
        )
    rows = rows.assign(time=times(rows["time"], path.name))
    usable = rows["time"].notna() & rows["item"].ne("") & rows["user"].ne("")
    notes = _note(
        path, rows["item"][~usable], lambda n: count(n, "row"), _("without an item, a user or a time")
    )
    user, names = pd.factorize(rows["user"][usable])
    table = pd.DataFrame(
        {"item": pd.factorize(rows["item"][usable])[0], "user": user, "time": rows["time"][usable]}
    )
    return table, list(names), notes


def read_shares(path: Path, items: Items) -> tuple[sparse.csr_array, list[str]]:
    rows = read_table(path, {**_ITEM, **USER_COLUMN})
    item = pd.Index(items.ids).get_indexer(rows["item"])
    usable = (item >= 0) & rows["user"].ne("").to_numpy()
    if not usable.any():
        raise FactloomError(
            "No item in {file} is in the table of items; give both tables the same ids.", file=path.name
        )
    user, users = pd.factorize(rows["user"][usable])
    notes = _note(
        path,
        rows["item"][~usable],
        lambda n: count(n, "share"),
        _("left out, with an unknown item or no user"),
    )
    return share_matrix(item[usable], user, (len(items.ids), len(users))), notes


def read_network(
    follows_path: Path, likes_path: Path, items: Items | None, with_times: bool
) -> tuple[Network, Items, list[str], list[str]]:
    """Also gives the items that were liked, with any labels that `items` has for them, the users, and notes."""
    follows = read_table(
        follows_path, {"follower": ("source", "from"), "followed": ("followee", "target", "to")}, _TIME
    )
    likes = read_table(likes_path, {**USER_COLUMN, **_ITEM}, _TIME)
    whole_follows, whole_likes = (
        follows[["follower", "followed"]].ne("").all(axis=1),
        likes[["user", "item"]].ne("").all(axis=1),
    )
    notes = _note(
        follows_path,
        follows["follower"][~whole_follows],
        lambda n: count(n, "row"),
        _("left out, with an empty id"),
    )
    notes += _note(
        likes_path, likes["user"][~whole_likes], lambda n: count(n, "row"), _("left out, with an empty id")
    )
    follows, likes = follows[whole_follows], likes[whole_likes]
    if likes.empty:
        raise FactloomError(
            "{name} has no row with both a user and an item; fill them in.", name=likes_path.name
        )
    if not likes["user"].isin(follows[["follower", "followed"]].stack()).any():
        raise FactloomError(
            "No user in {name} is in {other_name}; give both tables the same ids.",
            name=likes_path.name,
            other_name=follows_path.name,
        )
    users = pd.Index(pd.concat([likes["user"], follows["follower"], follows["followed"]]).unique())
    ids = pd.Index(likes["item"].unique())
    given = pd.Series(items.labels, items.ids) if items else pd.Series(dtype=float)
    if items:
        notes += _note(
            likes_path,
            likes["item"][~likes["item"].isin(items.ids)],
            lambda n: count(n, "like"),
            _("of an unknown item, which has no label"),
        )
        notes += _note(
            likes_path,
            pd.Series(given.index.difference(ids)),
            lambda n: count(n, "labelled item"),
            _("left out, which nobody liked"),
        )

    def when(rows: pd.DataFrame, path: Path) -> np.ndarray:
        return times(rows["time"], path.name) if with_times and "time" in rows else np.full(len(rows), np.nan)

    network = Network(
        pd.DataFrame(
            {name: users.get_indexer(follows[name]) for name in ("follower", "followed")}
            | {"time": when(follows, follows_path)}
        ),
        pd.DataFrame(
            {
                "user": users.get_indexer(likes["user"]),
                "item": ids.get_indexer(likes["item"]),
                "time": when(likes, likes_path),
            }
        ),
        len(users),
        len(ids),
    )
    return (
        network,
        Items(list(ids), given.reindex(ids).to_numpy(float), None, []),
        list(users),
        [*(items.notes if items else []), *notes],
    )


def _note(path: Path, values: pd.Series, counted: Callable[[int], Message], what: str) -> list[str]:
    if values.empty:
        return []
    example = _("such as “{value}”", value=shorten(str(values.iloc[0]), 30))
    return [f"{path.name}: {counted(len(values))} {what} ({example})."]
