"""A publisher's name, where a record has only its address."""

import re

_NAMES = {
    "aosfatos.org": "Aos Fatos", "piaui.folha.uol.com.br": "Lupa", "lupa.uol.com.br": "Lupa",
    "apublica.org": "Agência Pública",
    "checamos.afp.com": "AFP Checamos", "factual.afp.com": "AFP Factual", "factuel.afp.com": "AFP Factuel",
    "factcheck.afp.com": "AFP Fact Check", "boatos.org": "Boatos.org", "e-farsas.com": "E-farsas", "g1.globo.com": "G1",
    "projetocomprova.com.br": "Comprova", "estadao.com.br": "Estadão", "uol.com.br": "UOL",
    "poligrafo.sapo.pt": "Polígrafo",
    "observador.pt": "Observador", "snopes.com": "Snopes", "politifact.com": "PolitiFact",
    "factcheck.org": "FactCheck.org",
    "fullfact.org": "Full Fact", "africacheck.org": "Africa Check", "leadstories.com": "Lead Stories",
    "reuters.com": "Reuters",
    "apnews.com": "Associated Press", "boomlive.in": "BOOM", "altnews.in": "Alt News", "indiatoday.in": "India Today",
    "maldita.es": "Maldita.es", "newtral.es": "Newtral", "chequeado.com": "Chequeado",
    "colombiacheck.com": "Colombiacheck",
    "verifica.efe.com": "EFE Verifica", "correctiv.org": "Correctiv", "teyit.org": "Teyit",
}  # fmt: skip
_ADDRESS = re.compile(r"(?:https?:/*(?:www\.)?|www\.)([^\s/:?#]+)\S*", re.IGNORECASE)


def publisher_name(written: str, url: str = "") -> str:
    """A name stays as it is. An address becomes the site's name, or at least its bare host."""
    address = _ADDRESS.fullmatch(written or url)
    if not address:
        return _NAMES.get(written, written)
    host = address[1].lower()
    # Some collectors drop the slashes, which glues the path to the host.
    if (own := _ADDRESS.fullmatch(url)) and "//" not in written and host.startswith(own[1].lower()):
        host = own[1].lower()
    known = [site for site in _NAMES if f".{host}".endswith(f".{site}")]
    return _NAMES[max(known, key=len)] if known else host
