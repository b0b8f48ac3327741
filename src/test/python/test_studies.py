"""The arithmetic, the bounds and the tables of benchmarks. StudiesIT runs this file."""

import math
import random
import re
import runpy
import sys
import unittest
from pathlib import Path

BENCHMARKS = Path(__file__).resolve().parents[3] / "benchmarks"
sys.path.insert(0, str(BENCHMARKS))

from studies.orders import assess
from studies.script import Refusal
from studies.tracks import interpolate
from validation import page
from validation.bounds import at_most, between, excess, plain, within, worst

HALVED = [1, 0.5, 0.25]


class Orders(unittest.TestCase):
    def test_any_power_law_gives_its_order_and_error(self) -> None:
        draw = random.Random(1).uniform
        for _ in range(200):
            order, size = draw(0.6, 7), draw(-1, 1)
            spacings = [1, 1 / draw(1.2, 1.6), 1 / draw(1.9, 2.2)]
            result = assess(spacings, [3 + size * spacing**order for spacing in spacings], 0)
            self.assertAlmostEqual(result.order or 0, order, places=6)
            self.assertAlmostEqual(result.error, abs(size), places=6)

    def test_no_order_is_claimed_where_there_is_none(self) -> None:
        for values, verdict, settled in [
            ([1, 1 + 1e-9, 1 - 1e-9], "noise floor", True),
            ([1, 1.1, 1.1], "reaches noise floor", True),
            ([1, 1.1, 1.1001], "spectral", True),
            ([1, 1.1, 1.08], "alternates", True),
            ([1, 1.1, 1.3], "not settling", False),
        ]:
            result = assess(HALVED, values, 1e-7)
            self.assertTrue(result.verdict.startswith(verdict), result)
            self.assertEqual((result.order, result.settled), (None, settled))
            self.assertGreaterEqual(result.error, abs(values[2] - values[0]))


class Tracks(unittest.TestCase):
    def test_interpolation_is_exact_for_a_cubic(self) -> None:
        x = [math.sqrt(i) for i in range(9)]
        self.assertAlmostEqual(interpolate(x, [value**3 for value in x], 1.9) or 0, 1.9**3, places=12)

    def test_the_first_passage_counts(self) -> None:
        self.assertEqual(interpolate([0, 2, 1, 3], [0, 1, 2, 3], 1.5), 0.75)
        self.assertIsNone(interpolate([0, 2, 1, 3], [0, 1, 2, 3], 4))


class Bounds(unittest.TestCase):
    def test_a_figure_fails_on_either_side(self) -> None:
        values = (-0.11, -0.09, 0.09, 0.11)
        for figure in (
            lambda v: within("a", v, 0.1),
            lambda v: at_most("a", v, 0.1),
            lambda v: between("a", v, -0.1, 0.1),
        ):
            self.assertEqual([False, True, True, False], [figure(value).holds for value in values])

    def test_a_complaint_names_the_figure_its_value_and_its_bound(self) -> None:
        self.assertEqual("'Mass' is −12.0 %, but its bound is ±7 %", within("Mass", excess(88, 100), 0.07).complaint())

    def test_what_was_not_measured_never_passes(self) -> None:
        self.assertEqual(-3, worst([1, -3, 2]))
        for values in ([], [0.0, None], [math.nan, 0.0], [0.0, excess(None, 1)], [0.0, excess(1, None)]):
            self.assertFalse(within("a", worst(values), 1).holds, values)
            self.assertFalse(at_most("a", worst(values), 1).holds, values)
        self.assertIn("is unknown", between("a", None, 0, 1).complaint())

    def test_numbers_are_written_as_in_the_docs(self) -> None:
        shown = [plain(value) for value in (0, 1234.5, -0.04567, 4.24e-4, 9.99e-5, None)]
        self.assertEqual(["0", "1230", "−0.0457", "4.2·10⁻⁴", "1·10⁻⁴", "-"], shown)


class Page(unittest.TestCase):
    def test_only_the_parts_own_tables_are_replaced(self) -> None:
        text = "a\n<!-- one -->\nold\n<!-- end -->\nb\n<!-- two -->\nother\n<!-- end -->\n"
        written = page.with_tables(text, "one", [page.table(["x"], [["1"]])])
        self.assertEqual(text.replace("old\n", "\n| x |\n| --- |\n| 1 |\n\n"), written)

    def test_a_lost_marker_costs_no_text(self) -> None:
        for text in ("nothing\n", "<!-- one -->\nprose\n<!-- two -->\n<!-- end -->\n"):
            self.assertRaises(Refusal, page.with_tables, text, "one", [])

    def test_every_part_has_its_table_on_the_page(self) -> None:
        parts = runpy.run_path(str(BENCHMARKS / "validate"))["PARTS"]
        filled = re.findall(r"^<!-- (\w+) -->\n\n\|", page.PAGE.read_text(encoding="utf-8"), re.M)
        self.assertCountEqual(parts, filled)


if __name__ == "__main__":
    unittest.main()
