"""Saving the desk's own text of a case's article."""

from core.base.errors import FactloomError
from core.base.messages import Message
from core.desk import casework
from core.review import research
from core.workspace import Workspace, articles, cases, tracking, verdicts
from core.workspace.articles import MAX_BYTES, Article
from core.workspace.database import now
from core.workspace.tracking import Event

MAX_HEADLINE = 300
OUTDATED = Message("A verdict has changed since the article was written; read it again, and save it.")


def save_article(workspace: Workspace, case_id: str, author: str = "", llm: str = "", **parts: str) -> None:
    """Changes the parts that are given. An empty one follows the verdicts again."""
    parts = {name: "\n".join(text.strip().splitlines()) for name, text in parts.items()}
    if "headline" in parts:
        parts["headline"] = " ".join(parts["headline"].split())
    with workspace.transaction():
        stored, author = articles.of_case(workspace, case_id), casework.person(workspace, author)
        _check_size(stored.model_copy(update=parts))
        parts = {name: research.with_citations(workspace, case_id, text) for name, text in parts.items()}
        article = stored.model_copy(update=parts)
        if article == stored and not is_outdated(workspace, case_id):
            return
        article.authors = list(filter(None, dict.fromkeys([*stored.authors, author]))) if article.text else []
        article.llm = (llm or stored.llm) if article.body else ""
        article.written, article.rulings = now(), _rulings(workspace, case_id)
        articles.put(workspace, case_id, article)
        tracking.record(workspace, case_id, Event("article", Message("Edited the article."), author))


def is_outdated(workspace: Workspace, case_id: str) -> bool:
    """Whether a rating or the main claim has changed since the desk wrote of it."""
    article = articles.of_case(workspace, case_id)
    is_written = bool(article.headline or article.lead or article.body)
    return is_written and bool(article.rulings) and article.rulings != _rulings(workspace, case_id)


def _rulings(workspace: Workspace, case_id: str) -> list[tuple[str, str, bool]]:
    main = cases.load(workspace, case_id).content.main_claim
    standing = verdicts.standing(workspace, case_id)
    return sorted((key, each.rating or str(each.verdict), key == main) for key, each in standing.items())


def _check_size(article: Article) -> None:
    if len(article.headline) > MAX_HEADLINE:
        raise FactloomError("A headline has at most {limit} characters; shorten it.", limit=MAX_HEADLINE)
    if len(article.text.encode(errors="replace")) > MAX_BYTES:
        raise FactloomError("An article has at most {limit} KB; shorten it.", limit=MAX_BYTES // 1024)
