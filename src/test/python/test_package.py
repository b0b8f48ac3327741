"""The Python package against the real program, which it must be able to find."""

import importlib.metadata
import multiprocessing
import os
import pickle
import shutil
import signal
import subprocess
import sys
import tempfile
import time
import unittest
import warnings
from pathlib import Path

import astropy.units as u
import h5py
import numpy
from astropy.table import Column

import gravogyro

GRID = {"preset": "paper", "grid": {"x": 24, "y": 5, "rho": 28, "z": 28, "rays": 2, "ray_points": 12, "speeds": 12}}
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
SPHERE = {**GRID, "model.w0": 5, "model.omega0": 0, "collisions.isotropic": True}
SCALE = {"mass": 1e5, "half_mass_radius": 3}
TOP = Path(__file__).parents[3]
# Prints speed_of(sphere(5)) in one write, which ranks cannot mix.
SPEED_SCRIPT = f"""
import os, gravogyro
sky = gravogyro.model({SPHERE}).project(0, 5, **{SCALE})
os.write(1, b"%r\\n" % float(sky.profile("los_dispersion", 30).value))
"""


def sphere(depth):
    return gravogyro.model({**SPHERE, "model.w0": depth})


def speed_of(model):
    return float(model.project(0, 5, **SCALE).profile("los_dispersion", 30).value)


def path_of(model):
    return model.path


def parameters_of(snapshot):
    with h5py.File(snapshot.path) as file:
        return file["parameters"][()]


def python(script, *launcher, **variables):
    command = [*launcher, sys.executable, "-W", "ignore", "-c", script]
    return subprocess.run(command, env={**os.environ, **variables}, capture_output=True, text=True, timeout=120)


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
        self.assertEqual("r_K", run.snapshots[0]["rho"].unit.name)

    def test_the_models_units_convert_to_physical_ones(self):
        history, last = self.evolved.history, self.evolved.snapshots[-1]
        self.assertTrue(u.allclose(history["half_mass_radius"].to("pc"), history["half_mass_radius_pc"]))
        self.assertTrue(u.allclose(history["time_trh"].to("Myr"), history["age_myr"]))
        self.assertTrue(u.allclose(last["rho"].to("pc"), last["rho"].value * last["length_unit_pc"]))
        speeds = history["central_dispersion"].to("km/s")
        self.assertTrue(u.allclose(speeds, history["central_dispersion"].value * last["velocity_unit_km_s"], rtol=1e-4))

    def test_a_sample_and_a_map_hold_the_clusters_mass(self):
        last, mass = self.evolved.snapshots[-1], self.evolved.summary["mass_msun"] * u.Msun
        stars = last.sample(500, seed=1)
        self.assertEqual(500, len(stars))
        self.assertTrue(u.allclose(stars["mass_msun"].sum(), mass, rtol=0.01))
        sky = last.project(45)
        width = numpy.diff(sky.map("x", pixels=9))[0]
        self.assertTrue(u.allclose(sky.map("surface_density", pixels=9).sum() * width**2, mass, rtol=0.02))
        self.assertEqual(u.km / u.s, sky.map("los_velocity", pixels=3).unit)

    def test_a_cell_can_be_run_twice(self):
        brief = {**SPHERE, "stop.time_trh": 0.01}
        gravogyro.run(self.folder / "twice", brief, progress=False)
        (self.folder / "twice" / "notes.txt").write_text("mine")
        with self.assertRaises(gravogyro.InputError):
            gravogyro.run(self.folder / "twice", {**brief, "model.w0": 99}, overwrite=True)
        with self.assertRaises(gravogyro.InputError):  # Its keys are valid, but it has no equilibrium.
            gravogyro.run(self.folder / "twice", {**brief, "model.w0": 9, "model.omega0": 3}, overwrite=True)
        self.assertEqual("finished", gravogyro.Run(self.folder / "twice").summary["status"])
        run = gravogyro.run(self.folder / "twice", {**brief, "model.w0": 4}, overwrite=True, progress=False)
        self.assertEqual((4, "mine"), (run.summary["w0"], (run.path / "notes.txt").read_text()))

        for _ in range(2):
            survey = gravogyro.survey(self.folder / "again", brief, vary={"model.w0": [3]}, ranks=1, progress=False)
            self.assertEqual(["finished"], list(survey.table["status"]))
        with self.assertRaisesRegex(gravogyro.InputError, "already holds a survey"):
            gravogyro.survey(self.folder / "again", brief, vary={"model.w0": [4]}, ranks=1)

    def test_a_fit_is_repeated_only_for_the_same_tables(self):
        table, file = self.folder / "one speed.csv", self.folder / "fit.toml"
        speed = speed_of(sphere(5))
        table.write_text(f"R [arcsec],los_dispersion [km/s],error\n30,{2 * speed},0.05\n")
        file.write_text('fit.free.cluster.mass_msun = [1e4, 1e6]\n[[fit.data]]\nfile = "one speed.csv"\n')
        known = {**SPHERE, "cluster.half_mass_radius_pc": 3, "stop.time_trh": 0}
        known["view"] = {"inclination": 0, "distance_kpc": 5}
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", gravogyro.GravogyroWarning)
            for _ in range(2):
                fit = gravogyro.fit(self.folder / "fit", file, known, ranks=1, progress=False)
        self.assertAlmostEqual(4e5, fit.result["parameters"]["cluster.mass_msun"]["value"], delta=4e3)
        self.assertEqual(2, len(fit.trials))
        table.write_text(table.read_text().replace("0.05", "0.1"))
        with self.assertRaisesRegex(gravogyro.InputError, "already holds a fit"):
            gravogyro.fit(self.folder / "fit", file, known, ranks=1)

    def test_a_profile_is_the_same_in_any_unit_of_radius(self):
        sky = self.evolved.snapshots[-1].project(inclination=45, distance=5, tracer_mass=0.8)
        plain = sky.profile("los_dispersion", radii=[30, 120])
        lengths = ([30, 120] * u.arcsec * 5 * u.kpc).to(u.pc, u.dimensionless_angles())
        for radii in ([0.5, 2] * u.arcmin, lengths, list(lengths), Column(lengths)):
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
        keys = {**SPHERE, "stop.time_trh": 0, "cluster.half_mass_radius_pc": 2}
        masses = [1e4, 1e5] * u.Msun
        table = gravogyro.survey(self.folder / "survey", keys, vary={"cluster.mass_msun": masses}, progress=False).table
        self.assertTrue(u.allclose(masses, table["mass_msun"], rtol=1e-4))
        self.assertTrue(numpy.isnan(table["xi"]).all())

    def test_a_survey_takes_a_list_of_models_and_resumes(self):
        folder = self.folder / "listed"
        folder.mkdir()
        (folder / "stop").touch()
        models = [{"title": '#1, "a"', "model": {"w0": 4}}, {"masses.values": [1, 2], "masses.fractions": [3, 1]}]
        with self.assertRaises(gravogyro.Stopped):
            gravogyro.survey(folder, {**SPHERE, "stop.time_trh": 0.01}, models=models, ranks=2, progress=False)
        survey = gravogyro.open(folder).resume(progress=False)
        rows = [(row["title"], row["w0"], row["status"]) for row in survey.summaries]
        self.assertEqual([('#1, "a"', 4, "finished"), ("", 5, "finished")], rows)
        self.assertEqual([1, 2], survey.run(1).parameters["masses.values"])
        with self.assertRaisesRegex(gravogyro.InputError, "at least one key"):
            gravogyro.survey(self.folder / "blank", models=[{"model.w0": 4}, {}])

    def test_resolved_parameters_are_a_model_of_a_survey(self):
        model = gravogyro.parameters({**SPHERE, "stop.time_trh": 0.01})
        survey = gravogyro.survey(self.folder / "resolved", models=[model], progress=False)
        self.assertEqual(model, survey.run(0).parameters)

    def test_parameters_are_resolved_and_start_the_same_run(self):
        found = self.evolved.parameters
        keys = ("title", "grid.x", "masses.values", "stop.age_myr", "galaxy.radius_kpc", "model.w0")
        self.assertEqual(['ω "Cen"', 24, [0.4, 0.8], 100, None, 6], [found[key] for key in keys])
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", gravogyro.GravogyroWarning)
            self.assertEqual(found, gravogyro.parameters(CLUSTER))
            self.assertEqual(found, gravogyro.parameters(found))

    def test_a_forked_process_gets_a_program_of_its_own(self):
        snapshot = self.evolved.snapshots[0]
        before = central_dispersion(snapshot)
        with multiprocessing.get_context("fork").Pool(1) as pool:
            self.assertEqual([before], pool.map(central_dispersion, [snapshot]))
        self.assertEqual(before, central_dispersion(snapshot))

    def test_a_relative_name_is_in_the_present_working_folder(self):
        self.addCleanup(os.chdir, os.getcwd())
        for name, speed in (("first", 4), ("second", 9)):
            (self.folder / name).mkdir()
            table = f"radius [arcsec],sigma [km/s],error [km/s]\n30,{speed},1\n"
            (self.folder / name / "speeds.csv").write_text(table)
        model = sphere(5)
        sky = model.project(0, 5, **SCALE)
        for name, speed in (("first", 4), ("second", 9)):
            os.chdir(self.folder / name)
            misfit = sky.summary(observed="speeds.csv", stars=200000)["chi_squared"]
            self.assertAlmostEqual(abs(speed - speed_of(model)), misfit**0.5, places=2)
        before = speed_of(model)
        shutil.rmtree(self.folder / "second")
        self.assertEqual(before, speed_of(model))

    def test_many_open_files_do_no_harm(self):
        crowd = """
import os, resource
resource.setrlimit(resource.RLIMIT_NOFILE, (2048, resource.getrlimit(resource.RLIMIT_NOFILE)[1]))
kept = [open(os.devnull) for _ in range(1100)]
"""
        done = python(crowd + SPEED_SCRIPT)
        self.assertEqual(f"{speed_of(sphere(5))}\n", done.stdout, done.stderr)

    def test_a_model_outlives_the_worker_that_built_it_and_leaves_no_file(self):
        for method in ("fork", "spawn"):
            with multiprocessing.get_context(method).Pool(1) as pool:
                models = pool.map(sphere, [5, 6], 1)
                files = pool.map(path_of, [models[0]] * 2, 1)
                self.assertEqual(files[0], files[1])
                self.assertTrue(files[0].exists())
            wait_until(lambda: not files[0].parents[1].exists())
            self.assertEqual([speed_of(sphere(depth)) for depth in (5, 6)], [speed_of(model) for model in models])

    def test_a_pickled_view_outlives_its_model(self):
        model = sphere(5)
        expected, file, kept = speed_of(model), model.path, pickle.dumps(model.project(0, 5, **SCALE))
        del model
        self.assertFalse(file.exists())
        self.assertEqual(expected, pickle.loads(kept).profile("los_dispersion", 30).value)

    def test_every_kind_of_key_takes_a_quantity(self):
        keys = {
            "cluster.mass_msun": (1e5, 1e5 * u.Msun),
            "Galaxy.Radius_KPC": (8, 8000 * u.pc),
            "galaxy.circular_speed_km_s": (200, 2e5 * u.m / u.s),
            "galaxy.eccentricity": (0.25, 25 * u.percent),
            "galaxy.orbit_inclination": (30, 1800 * u.arcmin),
            "galaxy.disc_density_msun_pc2": (50, 50 * u.Msun / u.pc**2),
            "masses.values": ([0.5, 1], Column([0.5, 1], unit=u.Msun)),
            "masses.fractions": ([1, 1], [1, 1] * u.one),
            "model.rotation_radius": (4, 4 * gravogyro.units.r_K),
            "stop.time_trh": (2, 2 * self.evolved.history["time_trh"].unit),
            "output.snapshot_ages_myr": ([500, 2000], [0.5 * u.Gyr, 2000 * u.Myr]),
            "output.checkpoint_seconds": (120, 2 * u.min),
        }
        plain, with_units = ({**GRID, **{key: pair[form] for key, pair in keys.items()}} for form in (0, 1))
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", gravogyro.GravogyroWarning)
            self.assertEqual(parameters_of(gravogyro.model(plain)), parameters_of(gravogyro.model(with_units)))

    def test_a_wrong_unit_is_named(self):
        with self.assertRaisesRegex(gravogyro.InputError, "galaxy.radius_kpc is in Myr, but must be in kpc"):
            gravogyro.model({"galaxy": {"radius_kpc": 8 * u.Myr}})
        with self.assertRaisesRegex(gravogyro.InputError, "model.w0 is in pc, but must be a plain number"):
            gravogyro.model({"model.w0": 8 * u.pc})
        with self.assertRaisesRegex(gravogyro.InputError, "distance is in deg"):
            self.evolved.snapshots[0].project(45, 5 * u.deg)
        with self.assertRaisesRegex(gravogyro.InputError, "radii are in s"):
            self.evolved.snapshots[0].project(45, 5).profile("los_dispersion", 1 * u.s)

    def test_every_rank_of_mpirun_gets_a_program_of_its_own(self):
        isolated = ["unshare", "--net", "sh", "-c", 'ip link set lo up && exec "$@"', "sh"]
        if not shutil.which("mpirun.mpich") or subprocess.call([*isolated, "true"]) != 0:
            self.skipTest("needs root, iproute2 and MPICH")
        out = f"{str(self.folder)!r} + '/rank' + os.environ['PMI_RANK']"
        evolve = f"gravogyro.run({out}, {{**{SPHERE}, 'stop.time_trh': 0.01}})"
        done = python(SPEED_SCRIPT + evolve, *isolated, "mpirun.mpich", "-n", "2")
        self.assertEqual(2 * f"{speed_of(sphere(5))}\n", done.stdout, done.stderr)
        for rank in ("rank0", "rank1"):
            summary = gravogyro.open(self.folder / rank).summary
            self.assertEqual(("finished", 1), (summary["status"], summary["ranks"]))

    def test_a_program_that_cannot_start_names_the_cause(self):
        for variable, value, cause in (
            ("JAVA_HOME", str(self.folder), "cannot find .*/bin/java; install Java 17 or later"),
            ("GRAVOGYRO_JAVA_OPTS", "-XX:+Nonsense", "Unrecognized VM option 'Nonsense'"),
        ):
            done = python(SPEED_SCRIPT, **{variable: value})
            self.assertRegex(done.stderr, f"GravogyroError: the gravogyro program ended with code 1: {cause}")

    def test_the_package_has_the_programs_version_and_licence(self):
        metadata = importlib.metadata.metadata("gravogyro")
        self.assertEqual(gravogyro.program.call("--version").split()[1], metadata["Version"])
        self.assertEqual("MIT", metadata["License"])
        (licence,) = (file for file in importlib.metadata.files("gravogyro") if file.name == "LICENSE")
        self.assertEqual((TOP / "LICENSE").read_text(), licence.read_text())

    def test_the_tutorial_runs(self):
        script = TOP / "jobs" / "47-tuc" / "king_emcee.py"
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
