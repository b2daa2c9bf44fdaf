"""Ruin and recreate, piece by piece, over a whole fleet. It suits goods of which few are alike."""
