def stamp(text):
    XSCRIPTCONTEXT.getDocument().Text.String = text  # noqa: F821
    return len(text)
