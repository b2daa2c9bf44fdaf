"""The floor plan, the 3D view and the dock, where a load is changed by hand."""
