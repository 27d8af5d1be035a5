import pytest

from published import EVERY_CASE, EVERY_VALUE, limits_of, published_inputs, solved


@pytest.mark.parametrize("reverse", [False, True])
@pytest.mark.parametrize(("name", "method"), EVERY_VALUE)
def test_published_factors(name, method, reverse):
    row, (under, over) = solved(name, method, reverse), limits_of(name, method)
    assert row["fs"] is not None, row["message"]
    assert under <= row["fs"] / EVERY_CASE[name]["published"][method] - 1 <= over


def test_a_key_that_the_reader_does_not_know_is_refused():
    case = EVERY_CASE["acads-1a"]
    with pytest.raises(KeyError, match="anisotropy"):
        published_inputs({**case, "layers": [{**case["layers"][0], "anisotropy": 2}]})
