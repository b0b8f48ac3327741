"""The Python package against the real program, which it must be able to find."""

import multiprocessing
import os
import signal
import subprocess
import sys
import tempfile
import time
import unittest
import warnings
from pathlib import Path

import astropy.units as u
import numpy

import gravogyro

GRID = {"grid": {"x": 24, "y": 5, "rho": 28, "z": 28, "rays": 2, "ray_points": 12, "speeds": 12}}
CLUSTER = {
    **GRID,
    "model.omega0": 0.1,
    "cluster.mass_msun": 1e5 * u.Msun,
    "cluster.half_mass_radius_pc": 0.003 * u.kpc,
    "masses.values": numpy.array([0.4, 0.8]),
    "masses.fractions": (1, 1),
    "stop.age_myr": 0.1 * u.Gyr,
    "title": 'ω "Cen"',
}


def central_dispersion(snapshot):
    return snapshot.project(45, 5).profile("los_dispersion", 0).value


def is_alive(process):
    try:
        return Path(f"/proc/{process}/stat").read_text().rsplit(") ")[-1][0] != "Z"
    except (FileNotFoundError, ProcessLookupError):
        return False


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.05)


class PackageTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        scratch = tempfile.TemporaryDirectory()
        cls.addClassCleanup(scratch.cleanup)
        cls.folder = Path(scratch.name)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", gravogyro.GravogyroWarning)
            cls.evolved = gravogyro.run(cls.folder / "a run", CLUSTER, progress=False)

    def setUp(self):
        warnings.filterwarnings("ignore", "the grids are coarse")

    def test_a_run_has_its_summary_and_a_history_with_units(self):
        run = gravogyro.open(self.folder / "a run")
        self.assertEqual(('ω "Cen"', "finished"), (run.summary["title"], run.summary["status"]))
        history = run.history
        self.assertAlmostEqual(3, history["half_mass_radius_pc"][0].to_value(u.pc))
        self.assertAlmostEqual(0.1, history["age_myr"][-1].to_value(u.Gyr))
        self.assertEqual((run.summary["steps"] + 1, 2), history["component_mass"].shape)
        self.assertFalse([name for name in history.colnames if isinstance(history[name].unit, u.UnrecognizedUnit)])
        self.assertEqual(gravogyro.units.r_K, run.snapshots[0]["rho"].unit)

    def test_a_profile_is_the_same_in_any_unit_of_radius(self):
        sky = self.evolved.snapshots[-1].project(inclination=45, distance=5, tracer_mass=0.8)
        plain = sky.profile("los_dispersion", radii=[30, 120])
        lengths = ([30, 120] * u.arcsec * 5 * u.kpc).to(u.pc, u.dimensionless_angles())
        for radii in ([0.5, 2] * u.arcmin, lengths):
            self.assertTrue(u.allclose(plain, sky.profile("los_dispersion", radii), rtol=1e-9))
        centre = sky.profile("los_dispersion", 0).to_value(u.km / u.s)
        self.assertAlmostEqual(sky.summary()["central_los_dispersion_km_s"], centre)
        self.assertEqual(u.mas / u.yr, sky.profile("pm_rotation", [30]).unit)

    def test_a_model_takes_a_scale(self):
        model = gravogyro.model({**GRID, "model.w0": 5, "model.omega0": 0.1})
        light, heavy = (model.project(60, 5, mass=mass, half_mass_radius=3) for mass in (1e5, 4e5))
        ratio = heavy.profile("los_dispersion", 20) / light.profile("los_dispersion", 20)
        self.assertAlmostEqual(2, float(ratio))
        self.assertGreater(model.project(60).profile("surface_density", 1 * gravogyro.units.r_K).value, 0)

    def test_errors_and_warnings_are_the_programs(self):
        with self.assertRaisesRegex(gravogyro.InputError, "did you mean model.w0"):
            gravogyro.model({"model.wo": 7})
        with self.assertRaisesRegex(gravogyro.InputError, "angles a distance"):
            self.evolved.snapshots[0].project(45).profile("los_dispersion", [10])
        with self.assertRaises(gravogyro.InputError):
            gravogyro.open(self.folder / "nothing")
        with self.assertWarnsRegex(gravogyro.GravogyroWarning, "no stars near"):
            self.evolved.snapshots[0].project(45, 5, tracer_mass=5).profile("los_dispersion", [10])

    def test_a_survey_is_a_table(self):
        keys = ["--set=collisions.isotropic=true", "--set=stop.time_trh=0", "--set=cluster.half_mass_radius_pc=2"]
        varied = "--vary=cluster.mass_msun=1e4,1e5"
        gravogyro.program.call("survey", *keys, varied, "--ranks=1", "--out", self.folder / "survey")
        table = gravogyro.open(self.folder / "survey").table
        self.assertTrue(u.allclose([1e4, 1e5] * u.Msun, table["mass_msun"], rtol=1e-4))
        self.assertTrue(numpy.isnan(table["xi"]).all())

    def test_a_forked_process_gets_a_program_of_its_own(self):
        snapshot = self.evolved.snapshots[0]
        before = central_dispersion(snapshot)
        with multiprocessing.get_context("fork").Pool(1) as pool:
            self.assertEqual([before], pool.map(central_dispersion, [snapshot]))
        self.assertEqual(before, central_dispersion(snapshot))

    def test_the_tutorial_runs(self):
        script = Path(__file__).parents[3] / "jobs" / "47-tuc" / "king_emcee.py"
        self.assertRegex(subprocess.check_output([sys.executable, script, "2"], text=True), r"^W0: 8\.")

    def test_ctrl_c_leaves_a_run_that_resumes(self):
        run = self.interrupted(signal.SIGINT)
        self.assertEqual("stopped", run.summary["status"])
        steps = run.summary["steps"]
        longer = {"stop.time_trh": run.summary["time_trh"] + 1e-4}
        self.assertGreater(run.resume(longer, progress=False).summary["steps"], steps)

    def test_java_does_not_outlive_a_killed_python(self):
        self.assertEqual("running", self.interrupted(signal.SIGKILL).summary["status"])

    def interrupted(self, how):
        """A long run whose Python has had a signal. Both Python and Java have ended."""
        folder = self.folder / how.name
        script = (
            "import gravogyro, signal; signal.signal(signal.SIGINT, signal.default_int_handler);"
            f"gravogyro.run({str(folder)!r}, {{**{GRID}, 'time.max_step_trh': 1e-4}}, threads=1)"
        )
        with subprocess.Popen([sys.executable, "-c", script], stderr=subprocess.DEVNULL) as python:
            wait_until((folder / "history.h5").exists)
            java = int(subprocess.check_output(["pgrep", "-P", str(python.pid)]))
            os.kill(python.pid, how)
        wait_until(lambda: not is_alive(java))
        return gravogyro.open(folder)


if __name__ == "__main__":
    unittest.main()
