"""Note this release's specs as built in, and keep a report that later releases must verify.

python -m tests.proof.keep_release
"""

import json
from pathlib import Path

import checker
from checker.engine.library import built_in_paths
from checker.files import bundled
from checker.proof import embedded
from checker.version import __version__

HASHES = Path(embedded.__file__).with_name("released_specs.json")
EXAMPLE = "sonic-pass"


def main():
    released = json.loads(HASHES.read_bytes())
    released[__version__] = {
        spec_id: embedded.text_digest(path.read_bytes())
        for spec_id, path in built_in_paths().items()
    }
    HASHES.write_text(json.dumps(released, indent=2) + "\n", encoding="utf-8")
    report = checker.render(checker.check(bundled("examples") / EXAMPLE / "job.yaml"))
    kept = Path(__file__).with_name("released") / f"{__version__}-{EXAMPLE}.html"
    kept.write_bytes(report.encode())


if __name__ == "__main__":
    main()
