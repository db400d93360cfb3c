import pytest

from core.desk.access import UNVOUCHED, SignIn

ALLOWED = frozenset({"*@example.org"})


@pytest.mark.parametrize(
    ("claims", "admitted", "if_trusted"),
    [
        ({"email_verified": True}, True, True),
        ({"xms_edov": "1"}, True, True),
        ({"xms_edov": False}, False, False),
        ({"email_verified": "false"}, False, False),
        ({}, False, True),
    ],
)
def test_an_address_counts_once_the_provider_vouches_for_it(claims, admitted, if_trusted):
    claims = claims | {"email": "editor@example.org"}
    assert [SignIn("desk", ALLOWED, trusted).admits(claims) for trusted in (False, True)] == [
        admitted,
        if_trusted,
    ]


def test_the_administrator_is_warned(caplog):
    assert SignIn("desk", ALLOWED).refusal({"email": "editor@example.org"}) == UNVOUCHED
    assert caplog.messages == [str(UNVOUCHED)]
