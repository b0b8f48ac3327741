"""The Python package opens, projects and resumes what earlier releases stored."""

import tempfile
import unittest
import warnings
import zipfile
from pathlib import Path

import astropy.units as u

import gravogyro

ARCHIVES = Path(__file__).parents[1] / "resources" / "releases"


class ReleasesTest(unittest.TestCase):
    def unpacked(self, release):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        with zipfile.ZipFile(ARCHIVES / f"{release}.zip") as archive:
            archive.extractall(scratch.name)
        warnings.simplefilter("ignore")
        return Path(scratch.name)

    def test_a_run_is_projected_and_extended(self):
        for release, stop in (("first", "stop.time_trh"), ("second", "stop.age_myr"), ("third", "stop.age_myr")):
            with self.subTest(release):
                run = gravogyro.open(self.unpacked(release) / "run")
                clock = stop.split(".")[1]
                end = run.summary[clock]
                sky = run.snapshots[-1].project(60, 5, mass=5e5, half_mass_radius=4)
                self.assertTrue(5 < sky.profile("los_dispersion", 10).to_value(u.km / u.s) < 15)
                run.resume({stop: 1.05 * end}, progress=False)
                self.assertAlmostEqual(float(run.summary[clock] / end), 1.05)
                self.assertEqual(len(run.snapshots), 3)

    def test_surveys_and_fits_open(self):
        for release in ("second", "third"):
            with self.subTest(release):
                top = self.unpacked(release)
                survey, fit = gravogyro.open(top / "survey"), gravogyro.open(top / "fit")
                self.assertEqual(list(survey.table["status"]), ["finished", "pending", "pending"])
                self.assertEqual(survey.run(1).resume(progress=False).summary["status"], "finished")
                self.assertAlmostEqual(fit.posterior["distance_kpc"].mean().to_value(u.kpc), 4.95, delta=0.1)
                self.assertEqual(fit.best.summary["status"], "finished")
                self.assertEqual(gravogyro.open(top / "stopped-fit").summary["status"], "unfinished")


if __name__ == "__main__":
    unittest.main()
