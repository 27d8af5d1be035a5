"""What a run makes on a background thread must outlive that thread."""

import os
import subprocess
import sys

# A process of its own, because QGIS caches every CRS that an earlier test has made.
PROGRAM = """
import sys
from bench import leave, start_toolbox
start_toolbox()
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback
from qgis.PyQt.QtCore import QThread
from suberi.ui.layers.geometry import crs_text

class Worker(QThread):
    def run(self):
        algorithm = QgsApplication.processingRegistry().createAlgorithmById("suberi:importsection")
        context, feedback = QgsProcessingContext(), QgsProcessingFeedback()
        found, _ = algorithm.run({"INPUT": sys.argv[1], "OUTPUT": "memory:"}, context, feedback)
        self.crs = context.getMapLayer(found["OUTPUT"]).crs()

worker = Worker()
worker.start()
worker.wait()
QThread.msleep(200)
print(crs_text(worker.crs))
leave()
"""


def test_the_local_axis_keeps_its_definition_after_the_task_that_made_it(
    root, plugin_path, tmp_path
):
    (tmp_path / "ground.csv").write_text("chainage,ground\n0,10\n40,10\n60,0\n")
    paths = os.pathsep.join([str(plugin_path), str(root / "tests" / "benchmarks")])
    command = [sys.executable, "-c", PROGRAM, str(tmp_path / "ground.csv")]
    assert "ENGCRS" in subprocess.check_output(
        command, env={**os.environ, "PYTHONPATH": paths}, text=True
    )
