"""Between QGIS features and the engine's sections."""
