import numba
import pytest

from loadplanner.packing import kernel as kernels
from loadplanner.packing.kernel import claimed, inlined, is_cached, lean_kernel


def double(number):
    return 2 * number


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setattr(kernels, "_cache_root", lambda: tmp_path / "kernels")
    monkeypatch.setattr(kernels, "_STAMPS", set())
    return tmp_path / "kernels"


@pytest.mark.parametrize("pattern", ["*.nbi", "*.nbc"])
@pytest.mark.parametrize("share_kept", [0, 0.5])
def test_a_damaged_cache_file_is_a_miss_and_is_written_anew(cache, pattern, share_kept):
    lean_kernel(double)(1)
    (file,) = cache.rglob(pattern)
    file.write_bytes(file.read_bytes()[: int(file.stat().st_size * share_kept)])
    assert lean_kernel(double)(2) == 4
    mended = lean_kernel(double)
    assert is_cached(mended)
    assert mended(3) == 6
    assert mended.stats.cache_hits


def test_a_cache_that_cannot_be_written_is_done_without(cache):
    cache.write_text("A file stands where the folder should.")
    assert not is_cached(lean_kernel(double))
    assert lean_kernel(double)(2) == 4


def test_kernels_that_are_claimed_are_left_to_their_owner_until_it_is_done(cache):
    with claimed("boxes", wait=False) as first, claimed("boxes", wait=False) as second:
        assert (first, second) == (True, False)
        with claimed("floors", wait=False) as other:
            assert other
    with claimed("boxes", wait=False) as again:
        assert again


def test_where_no_claim_can_be_written_each_compiles_for_itself(cache):
    cache.write_text("A file stands where the folder should.")
    with claimed("boxes", wait=False) as free:
        assert free


def test_a_part_of_a_kernel_can_also_be_called_from_python(cache):
    part = inlined(double)
    assert part(1) == 2
    assert numba.njit(lambda number: part(number) + 1)(2) == 5
    assert part(3) == 6


def test_with_no_cache_folder_nothing_is_cached(monkeypatch):
    monkeypatch.setattr(kernels, "_cache_root", lambda: None)
    assert not is_cached(lean_kernel(double))
