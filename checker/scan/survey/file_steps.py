"""Whether the files of one scan agree where they meet."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import combinations

import numpy as np
from numpy.typing import NDArray

from checker.scan.core.curves import Indices, sample
from checker.scan.survey.labelling.labels import Label
from checker.scan.survey.points import AlignedPoints
from checker.scan.survey.profile.wall import Wall
from checker.scan.thresholds import JOIN_WINDOW, LARGEST_FORM_ERROR, MOST_FOLLOW

_MOST_FILES = 60


@dataclass(frozen=True)
class Step:
    """Between the walls of two files, in size or sideways, with its standard uncertainty."""

    files: tuple[int, int]
    z: float
    height: float
    u: float


def misaligned_files(aligned: AlignedPoints, labels: NDArray[np.int8]) -> list[int]:
    """Find the files that lie among the wall's points, but mostly off the shape."""
    file = aligned.points.file
    if not file.any():
        return []
    is_among = np.isin(labels, (Label.WALL, Label.UNEXPLAINED))
    is_close = np.abs(aligned.height) < LARGEST_FORM_ERROR * aligned.diameter
    among, close = (np.bincount(file, each) for each in (is_among, is_among & is_close))
    return np.flatnonzero(close < MOST_FOLLOW * among).tolist()


def steps_between_files(wall: Wall, noise: float) -> list[Step]:
    """Measure the step between each two files that overlap or abut. Separate sections have none."""
    numbers = np.flatnonzero(np.bincount(wall.file))[:_MOST_FILES].tolist()
    members = {k: np.flatnonzero(wall.file == k) for k in numbers} if len(numbers) > 1 else {}
    found = (_step(wall, members[a], members[b], noise) for a, b in combinations(members, 2))
    return list(filter(None, found))


def _step(wall: Wall, one: Indices, other: Indices, noise: float) -> Step | None:
    window = JOIN_WINDOW * wall.diameter
    start = max(wall.along[one[0]], wall.along[other[0]])
    end = min(wall.along[one[-1]], wall.along[other[-1]])
    if start - end > window:
        return None
    low, high = min(start, end) - window, max(start, end) + window
    sides = [own[(wall.along[own] >= low) & (wall.along[own] <= high)] for own in (one, other)]
    sides = [own[sample(len(own), 3000)] for own in sides]
    chosen, is_other = np.concatenate(sides), np.repeat([0.0, 1.0], list(map(len, sides)))
    along, angle = wall.along[chosen], wall.angle[chosen]
    # Both share a smooth profile and an axis; the second may stand off in size and sideways.
    knots = np.linspace(low, high, int(np.clip((high - low) / window / 2, 1, 40)) + 1)
    profile = np.maximum(1 - np.abs(along[:, None] - knots) / (knots[1] - knots[0]), 0)
    round_ = np.c_[np.ones(len(angle)), np.cos(angle), np.sin(angle)]
    round_ = round_[:, :1] if wall.is_contour else round_
    design = np.hstack([round_ * is_other[:, None], round_[:, 1:], profile])
    heights = (wall.height - wall.even - wall.odd)[chosen]
    # The ridge leaves a step that the points cannot tell from a slope with a large uncertainty.
    covariance = np.linalg.inv(design.T @ design + 1e-6 * np.eye(design.shape[1]))
    solution, count = covariance @ design.T @ heights, round_.shape[1]
    scatter = max(noise, float(np.std(heights - design @ solution)))
    height = abs(solution[0]) + float(np.linalg.norm(solution[1:count]))
    u = scatter * float(np.sqrt(covariance.diagonal()[:count].sum()))
    z = float(wall.path.at(np.array([(start + end) / 2]))[0][0])
    return Step((int(wall.file[one[0]]), int(wall.file[other[0]])), z, height, u)
