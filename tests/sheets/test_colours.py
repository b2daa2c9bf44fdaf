import numpy as np

from loadplanner.sheets.colours import PALETTE, line_colour

# Machado, Oliveira and Fernandes (2009), full deuteranopia, on linear RGB.
DEUTERANOPIA = np.array([[0.367, 0.861, -0.228], [0.280, 0.673, 0.047], [-0.012, 0.043, 0.969]])
TO_XYZ = np.array([[0.4124, 0.3576, 0.1805], [0.2126, 0.7152, 0.0722], [0.0193, 0.1192, 0.9505]])


def least_distance(rows_apart, eye):
    """In CIELAB, where a distance of about 2 can just be seen."""
    colours = np.array([list(bytes.fromhex(line_colour(row)[1:])) for row in range(len(PALETTE) + rows_apart)]) / 255
    linear = np.where(colours > 0.04045, ((colours + 0.055) / 1.055) ** 2.4, colours / 12.92)
    x, y, z = np.cbrt((linear @ eye.T).clip(0, 1) @ TO_XYZ.T / TO_XYZ.sum(axis=1)).T
    lab = np.column_stack([116 * y, 500 * (x - y), 200 * (y - z)])
    return np.linalg.norm(lab[rows_apart:] - lab[:-rows_apart], axis=1).min()


def test_neighbouring_lines_never_get_colours_that_look_alike():
    assert min(least_distance(1, np.eye(3)), least_distance(2, np.eye(3))) > 30
    assert least_distance(1, DEUTERANOPIA) > 20
