"""Everything that imports QGIS or Qt. No geotechnics."""
