"""What the desk wrote of each case's article."""

from pydantic import BaseModel, Field

from core.workspace.database import Workspace, now

PARTS = ("headline", "lead", "body", "reply")
MAX_BYTES = 200 * 1024


class Article(BaseModel):
    """A part that is empty follows the verdicts and quotations."""

    headline: str = ""
    lead: str = ""
    body: str = ""
    reply: str = ""
    """Of whoever was checked."""
    authors: list[str] = []
    llm: str = ""
    """The LLM that wrote a draft of it, if one did."""
    written: str = Field(default_factory=now)
    rulings: list[tuple[str, str, bool]] = []
    """When a part was last saved: each judged claim's id, its rating, and whether it was the main one."""

    @property
    def parts(self) -> dict[str, str]:
        return {name: getattr(self, name) for name in PARTS}

    @property
    def text(self) -> str:
        return "\n\n".join(filter(None, self.parts.values()))


def of_case(workspace: Workspace, case_id: str) -> Article:
    stored = workspace.value("SELECT article FROM articles WHERE case_id = ?", case_id)
    return Article.model_validate_json(stored) if stored else Article()


def put(workspace: Workspace, case_id: str, article: Article) -> None:
    workspace.write("INSERT OR REPLACE INTO articles VALUES (?, ?)", case_id, article.model_dump_json())
