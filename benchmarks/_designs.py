"""Design files as a class hands them in: a drive and its stage, with each student's own numbers and roundings."""

import tomli_w
from student import Student

_SLIPS = ("stage.F_t", "stage.sigma_HP2", "stage.sigma_H", "drive.T1")


class _Follower(Student):
    """Keeps to one form of the textbook and leaves out no step, so that only spur and helical works differ in shape."""

    def work_out(self) -> None:
        self.form = "A"
        super().work_out()

    def write(self, name: str, value: float, optional: bool = False) -> float:
        return super().write(name, value)


def design(seed: int, is_alike: bool) -> str:
    """One in three has a mistake. Unless they are alike, each leaves out its own choice of steps."""
    slip = _SLIPS[seed % len(_SLIPS)] if seed % 3 == 0 else None
    parts = (_Follower if is_alike else Student)(seed, slip, 1.3).design
    return tomli_w.dumps({name: parts[name] for name in ("drive", "stage")})
