import pytest

from shipstudio.errors import InputError
from shipstudio.formats.price_lists import price_list_from_text, read_price_list, write_price_list
from shipstudio.model.costs import CostLine
from shipstudio.model.numbers import format_grouped, parse_amount


@pytest.mark.parametrize(
    "text", ["16.000", "16,000", "16 000", "16000", "Rp 16.000,-", "Rp. 16.000,00", "16e3"]
)
def test_sixteen_thousand_rupiah_however_it_is_typed(text):
    assert parse_amount(text, rupiah=True) == 16_000


def test_an_amount_with_two_readings_is_refused_in_other_currencies():
    with pytest.raises(InputError, match=r"type 1250 for thousands, or 1\.2500 for decimals"):
        parse_amount("1.250")
    assert [parse_amount(text) for text in ("1.2500", "0.125", "1,25", "1.250.000")] == [
        1.25,
        0.125,
        1.25,
        1.25e6,
    ]


def test_grouped_digits_read_back():
    assert format_grouped(-15_795_898_598.25, 2).split() == ["-15", "795", "898", "598.25"]
    assert parse_amount(format_grouped(-15_795_898_598.25, 2)) == -15_795_898_598.25
    assert format_grouped(2020, 0) == "2020"


def prices(text, currency="Rp"):
    return [(r.quantity, r.rate, r.currency) for r in price_list_from_text(text, CostLine, currency).records]


def test_an_indonesian_bill_of_quantities():
    text = "No;Uraian;Volume;Satuan;Harga satuan;Jumlah\n1;Pelat;1.500;kg;Rp 16.000;Rp 24.000.000\n"
    assert prices(text) == [(1500, 16_000, "")]


def test_a_rupiah_price_shows_which_mark_parts_thousands():
    assert prices("Name;Quantity;Price\nPlate;1.500;16.000\nPaint;2,125;900\n") == [
        (1500, 16_000, ""),
        (2.125, 900, ""),
    ]


def test_a_list_that_does_not_show_it_is_refused():
    with pytest.raises(InputError, match=r"cell B2: '1\.250' can be read in two ways"):
        prices("Name;Price\nPlate;1.250\n", "USD")


def test_a_rupiah_price_is_never_read_to_three_decimals():
    with pytest.raises(InputError, match=r"cell C3: '16\.000' can be read in two ways"):
        prices("Name;Quantity;Price\nRope;74.654;2.5\nPlate;1;16.000\n")


def test_the_currency_in_a_heading_counts():
    assert prices("Name;Price (USD)\nPlate;1250\n") == [(None, 1250, "USD")]


@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
def test_an_exported_list_comes_back_the_same(tmp_path, suffix):
    lines = (
        CostLine(
            name="=Plate, 8 mm", group="structure", quantity=74.654, unit="t", rate=1.125, currency="USD"
        ),
        CostLine(name="Steel", group="structure", basis="steel_kg", rate=16_000),
        CostLine(name="Rope", quantity=1500, unit="m", rate=12_345_678_901.23),
        CostLine(name="Électrodes", basis="of_lines", of="Steel; Rope", rate=-2.125),
    )
    write_price_list(path := tmp_path / f"prices{suffix}", CostLine, lines)
    assert read_price_list(path, CostLine, "Rp").records == lines
