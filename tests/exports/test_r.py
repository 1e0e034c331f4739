import huegray
from tests.exports.subjects import BATCH, CATALOGUE, assert_read_back, code, probes, snake
from tests.support import levels, needs, palette, run

pytestmark = needs("Rscript", file="/usr/lib/R/site-library/ggplot2")

READ = """
suppressMessages(library(ggplot2))
show <- function(plot, column) cat(layer_data(plot)[[column]], "\\n")
fills <- function(z, scale) show(ggplot(NULL, aes(seq_along(z), 1, fill = z)) + geom_tile() + scale, "fill")
lines <- function(z, scale) show(ggplot(NULL, aes(seq_along(z), 1, colour = z)) + geom_point() + scale, "colour")
"""


def rscript(folder, *parts):
    (folder / "a.R").write_text("\n".join([READ, *parts]), encoding="utf-8")
    return [line.lower().split() for line in run("Rscript", "a.R", cwd=folder).splitlines()]


def test_ggplot2_gives_the_palettes_colours(tmp_path):
    calls = []
    for each in BATCH:
        classes = each.kind == "qualitative"
        data = f"factor(1:{len(each.rgb)})" if classes else f"c({', '.join(map(str, probes(each)))})"
        limits = "" if classes else "limits = c(0, 1)"
        calls += [code(each, "r"), f'cat({snake(each)}, "\\n")', f"fills({data}, scale_fill_{snake(each)}({limits}))"]
        calls += [f"lines({data}, scale_{word}_{snake(each)}({limits}))" for word in ("colour", "color")]
    found = iter(rscript(tmp_path, *calls))
    for each in BATCH:
        assert next(found) == each.colors()
        for _ in range(3):
            assert_read_back(levels(next(found)), each)


def test_values_beyond_the_limits_get_the_ends_a_boundary_its_upper_class_and_missing_data_none(tmp_path):
    subject = huegray.load("fjord").cut(4)
    [found] = rscript(tmp_path, code(subject, "r"), "fills(c(-1, 1, 2, 3, 9, NA), scale_fill_fjord(limits = c(0, 4)))")
    assert found == [*subject.colors(), subject.colors()[-1], "transparent"]


def test_the_bundle_loads_beside_palettes_with_reserved_names(site, tmp_path):
    odd = [code(palette(name, method="cubehelix"), "r") for name in ("if", "function", "c", "rep")]
    asked = [f'cat({snake(each)}, "\\n")' for each in CATALOGUE]
    *found, ends = rscript(
        tmp_path, *odd, f'source("{site}/exports/palettes.R")', *asked, "fills(0:1, scale_fill_if())"
    )
    assert found == [each.colors() for each in CATALOGUE]
    assert ends == ["#000000", "#ffffff"]
