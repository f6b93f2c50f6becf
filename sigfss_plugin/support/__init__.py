"""What all of the wiring needs: QGIS's versions, messages, tasks and where data is kept."""
