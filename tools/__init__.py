"""Programs that make the site and the data. None is part of the package."""
