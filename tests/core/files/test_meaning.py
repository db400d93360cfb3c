"""Tables whose meaning could change in silence."""

import openpyxl
import pytest

from core.base.errors import FactloomError
from core.files.encoding import decode
from core.files.labels import LABEL_COLUMN, fake_labels
from core.files.tables import TEXT_COLUMN, USER_COLUMN, read_table


@pytest.fixture
def table(tmp_path):
    def read(content, wanted=TEXT_COLUMN):
        (tmp_path / "t.csv").write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_table(tmp_path / "t.csv", wanted)

    return read


@pytest.mark.parametrize(
    "column",
    [
        "misinformation True False", "Desinformação VERDADEIRO FALSO", "is_fake yes no", "misinformation fake true",
        "misinformation 1 0", "verdict False True", "label falso verdadeiro", "is_true 0 1", "is_true False True",
        "label Fake. True.",
    ],
)  # fmt: skip
def test_the_header_says_what_true_means(table, column):
    assert list(fake_labels(table(column.replace(" ", "\n"), LABEL_COLUMN)["label"])) == [1, 0]


def test_labels_that_could_mean_either_are_refused(table):
    with pytest.raises(FactloomError, match="could mean"):
        fake_labels(table("misinformation\nfake\nfalse", LABEL_COLUMN)["label"])


@pytest.mark.parametrize("separator", "\t,;")
@pytest.mark.parametrize("last", ['a "miracle cure', 'a pipe of 6"', "no mark"])
def test_bare_quotation_marks_join_no_rows(table, separator, last):
    texts = ['"They hide it', "Monday", last, "The end"]
    rows = "".join(f"{n}{separator}{text}\r\n" for n, text in enumerate(texts))
    assert list(table(f"id{separator}text\r\n{rows}")["text"]) == texts


def test_real_line_breaks_stay_and_a_mixture_is_refused(table):
    assert list(table('id,text\n1,"One,\ntwo, three"\n2,x\n')["text"]) == ["One,\ntwo, three", "x"]
    with pytest.raises(FactloomError, match="quotation mark in line 4"):
        table('id,text\n1,"One\ntwo"\n2,"Open\n3,a "b\n')


def test_excels_escapes_are_line_breaks(tmp_path):
    book = openpyxl.Workbook()
    for row in (["text"], ["One_x000D_\ntwo_x000D_three"]):
        book.active.append(row)
    book.save(tmp_path / "t.xlsx")
    assert list(read_table(tmp_path / "t.xlsx", TEXT_COLUMN)["text"]) == ["One\ntwo\nthree"]


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("Вода отравлена", "cp1251"),
        ("Не верьте врачам", "cp1251"),
        ("Привет всем", "cp1251"),
        ("СРОЧНО! Мост закрыт", "cp1251"),
        ("Це неправда, міст відкритий", "cp1251"),
        ("Вода отравлена", "koi8_r"),
        ("自来水有毒，请转发", "gbk"),
        ("不要相信医生", "gbk"),
        ("大桥已经关闭", "gbk"),
        ("自來水有毒，請轉發", "big5"),
        ("水道の水は危険です", "shift_jis"),
        ("의사를 믿지 마세요", "euc_kr"),
        ("Το νερό είναι μολυσμένο", "cp1253"),
        ("الماء مسموم لا تشربوا", "cp1256"),
        ("אל תאמינו לרופאים", "cp1255"),
        ("Woda została zatruta, prześlij dalej", "cp1250"),
        ("Użytkownicy mówią że król góry wrócił", "cp1250"),
        ("Tato zpráva je velmi důležitá pro všechny", "cp1250"),
        ("A csapvíz mérgező, ne igyál belőle", "cp1250"),
        ("Vanduo yra užnuodytas, praneškite savo šeimą ir draugų", "cp1257"),
        ("João, Conceição, Sebastião, Inês, São Paulo", "cp1252"),
        ("Musluk suyu zehirlendi, paylaşın", "cp1254"),
        ("Atenção à água", "cp1252"),
        ("¡¡¡Mira!!! Listado de casos", "cp1252"),
    ],
)
def test_a_short_file_in_an_old_encoding(text, encoding):
    assert decode(f"text\n{text}\n".encode(encoding), "t") == f"text\n{text}\n"


def test_a_stray_byte_is_named(table):
    with pytest.raises(FactloomError, match="line 3"):
        table("text\nAtenção à água e ao pão\n".encode() + b"caf\xe9\n")


def test_ids_that_were_taken_for_numbers(table):
    assert list(table("user,x\n1.0,a\n,\n1,b\n1.5,c\n", USER_COLUMN)["user"]) == ["1", "1", "1.5"]
    with pytest.raises(FactloomError, match="rounded"):
        table("user,x\n5.51199E+12,a\n", USER_COLUMN)


def test_paired_bare_marks_join_no_rows_that_end_in_a_label(table):
    rows = table('text,label\n"Wake up,fake\nsecond,true\nthe screen is 5",fake\nfourth,true\n')
    assert list(rows["text"]) == ['"Wake up', "second", 'the screen is 5"', "fourth"]


def test_a_column_that_asks_if_it_is_fake_beats_a_vaguer_one(table):
    assert list(fake_labels(table("is_fake,rating\nTrue,0\nFalse,1\n", LABEL_COLUMN)["label"])) == [1, 0]
