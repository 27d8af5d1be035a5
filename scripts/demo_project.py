"""Write the plugin's example, and its report beside it."""

import os
import sys
import tempfile
from pathlib import Path

from headless import Headless
from qgis.core import QgsApplication, QgsVectorLayer
from qgis.PyQt.QtGui import QFont


def write_demo(folder, profile):
    qgis = Headless(profile)
    sys.path.insert(0, str(Path(profile) / "plugins"))
    from suberi.ui.example.project import STUDY, write_example

    project = write_example(folder)
    factors = project.with_name("factors.gpkg")
    qgis.run(
        "analysestudy",
        STUDY=project.with_name(STUDY),
        OUTPUT=factors,
        REPORT=project.with_name("report.html"),
        REPORT_PDF=project.with_name("report.pdf"),
    )
    for row in QgsVectorLayer(str(factors)).getFeatures():
        print(f"Section {row['section_id']}, case {row['case_id']}: F = {row['fs']:.3f}")
    print(f"Open {project} in QGIS; report.pdf lies beside it.", flush=True)


def main():
    with tempfile.TemporaryDirectory() as profile:
        application = QgsApplication([], False, profile)
        application.initQgis()
        # Labels store their font, and the default off screen may not be an installed one.
        application.setFont(QFont("Noto Sans CJK JP"))
        write_demo(Path(sys.argv[1]).resolve(), profile)
    # QGIS can crash while Python takes it apart.
    os._exit(0)


if __name__ == "__main__":
    main()
