"""Rearranges one load so that its centre of gravity lies central and low."""
