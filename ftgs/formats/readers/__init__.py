"""One module for each kind of file. Each fills a `RawGraph`."""
