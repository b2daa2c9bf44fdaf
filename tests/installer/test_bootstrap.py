import sys

from installer import bootstrap

LISTING = """\
ii  libgl1, libgl1-glx
ii  libglib2.0-0t64, libglib2.0-0 (= 2.80.0)
rc  xvfb,
"""


def test_a_renamed_package_counts_as_installed_and_a_removed_one_does_not():
    wanted = "libgl1", "libglib2.0-0", "xvfb", "xdotool"
    assert bootstrap.missing_packages(wanted, LISTING) == ["xvfb", "xdotool"]


def test_one_failed_check_fails_the_run_but_does_not_stop_the_others(tmp_path, capsys):
    later = [sys.executable, "-c", f"open({str(tmp_path / 'ran')!r}, 'w')"]
    assert bootstrap.run_checks([{"first": [sys.executable, "-c", "raise SystemExit(3)"]}], [{"second": later}]) == 1
    assert (tmp_path / "ran").exists()
    assert "Failed: first\n" in capsys.readouterr().out
    assert bootstrap.run_checks([{"second": later}]) == 0


def test_checks_that_run_side_by_side_each_show_their_output_and_their_failure(capsys):
    lanes = [{name: [sys.executable, "-c", f"raise SystemExit('{name} is wrong')"]} for name in ("left", "right")]
    assert bootstrap.run_checks(lanes) == 1
    shown = capsys.readouterr().out
    assert "left is wrong\n== left FAILED" in shown
    assert "right is wrong\n== right FAILED" in shown
    assert "Failed: left, right\n" in shown
