"""Build dist/ShipStudio-<version>-setup.exe, on Linux or Windows: `python installers/build.py`."""

import subprocess
import sys
from pathlib import Path


def main() -> int:
    sys.path[0] = str(Path(__file__).resolve().parents[1])
    import run

    # The build runs in the tests' environment, since that is where its versions come from.
    if Path(sys.prefix).resolve() != run.ENVIRONMENT.resolve():
        run.provide_qt_libraries()
        run.provide_environment(for_tests=True)
        return subprocess.call([str(run.PYTHON), __file__, *sys.argv[1:]])

    from installers.windows import assembly

    return assembly.main(sys.argv[1:])


if __name__ == "__main__":
    sys.exit(main())
