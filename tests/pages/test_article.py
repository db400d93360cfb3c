"""From a desk's own rating to an approved article, in Portuguese."""

from playwright.sync_api import expect

from core.intake.analyse import analyse_file
from core.workspace import verdicts
from tests.core.texts import never_decode

SAID = [
    "A prefeitura fechou 40 escolas no ano passado.",
    "O desemprego no estado caiu 30% desde março de 2023.",
    "O governo federal gastou 9 bilhões de reais com a ponte.",
]
PASTE = """() => new Promise((done) => document.addEventListener(
  "paste", (event) => done(event.clipboardData.getData("text/html")), { once: true }))"""


def test_a_long_recording_of_three_claims_reaches_an_approved_article(workspace, dashboard, tmp_path):
    cues = [
        f"{n + 1}\n00:{10 * n:02}:01,000 --> 00:{10 * n:02}:06,000\n{text}\n" for n, text in enumerate(SAID)
    ]
    (tmp_path / "entrevista.srt").write_text("\n".join(cues), "utf-8")
    case = analyse_file(workspace, tmp_path / "entrevista.srt", never_decode)
    dashboard.start()
    ana, rui = dashboard.colleague(locale="pt-BR"), dashboard.colleague(locale="pt-BR")

    page = ana.open("settings")
    page.get_by_label("Nome da classificação").fill("Exagerado")
    page.get_by_role("radiogroup", name="Conta como").get_by_text("Enganoso").click()
    ana.settle()
    ana.press("Salvar a classificação")

    ana.open(f"case?id={case.id}")
    page.locator(".claim", has_text="desemprego").first.click()
    ana.settle()
    page.get_by_role("radiogroup", name="Seu veredito").get_by_text("Exagerado").click()
    page.get_by_role("textbox", name="Explicação").fill("A queda foi de **3%**.")
    ana.press("Registrar o veredito")
    expect(page.get_by_role("alert")).to_contain_text("vale para o caso inteiro")
    page.get_by_text("Sim, é a alegação principal").click()
    ana.settle()
    ana.press("Registrar o veredito")
    expect(page.get_by_role("alert")).to_contain_text("informe seu nome")
    page.get_by_role("textbox", name="Seu nome").first.fill("Ana")
    ana.press("Registrar o veredito")
    assert verdicts.of_case(workspace, case.id).rating == "Exagerado"

    ana.press("Editar a matéria")
    preview = page.frame_locator("iframe.preview")
    expect(preview.locator(".lead strong")).to_have_text("3%")
    page.get_by_role("textbox", name="Título").first.fill("Desemprego caiu 3%, e não 30%")
    ana.press("Salvar a matéria")
    expect(preview.locator("h1")).to_have_text("Desemprego caiu 3%, e não 30%")
    ana.press("Copiar com formatação")
    page.evaluate(f"() => {{ window.pasted = ({PASTE})(); }}")
    page.get_by_role("textbox", name="A resposta de quem").press("Control+V")
    assert "<strong>3%</strong>" in page.evaluate("window.pasted")
    ana.press("Enviar para revisão")

    page = rui.open(f"report?id={case.id}")
    page.get_by_role("textbox", name="Seu nome").last.fill("Rui")
    rui.press("Aprovar")
    with page.expect_download() as started:
        page.get_by_role("button", name="Markdown").click()
    assert started.value.suggested_filename == "desemprego-caiu-3-e-nao-30.md"
    assert "Aprovado por Rui" in (text := started.value.path().read_text("utf-8")) and "Rascunho" not in text
