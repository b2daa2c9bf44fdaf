"""The 3D packer: a beam search over blocks of boxes, under every rule."""
