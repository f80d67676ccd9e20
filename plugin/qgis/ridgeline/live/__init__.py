"""The map tool in which the viewshed and the skyline follow the pointer."""
