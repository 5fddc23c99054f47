// An empty document, compiled only to age Typst's cache.
