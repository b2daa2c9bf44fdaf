"""The compiled parts of the 3D packer. Lengths are whole grid steps held in floats, so areas cannot overflow."""
