"""The benchmark. `make bench` runs it; __main__.py tells how to add a section."""
