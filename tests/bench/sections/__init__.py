"""One module for each section of the benchmark, with a docstring and `run(workshop)`."""
