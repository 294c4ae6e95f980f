# One line for each C file of this folder.
