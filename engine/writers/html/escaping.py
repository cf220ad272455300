"""Text made safe for HTML."""

from markupsafe import Markup, escape


def escaped(value: object) -> str:
    """As `markupsafe.escape`, without making a `Markup` of each piece that is only to be joined to others."""
    if type(value) is str:
        is_plain = not ("<" in value or ">" in value or "&" in value or '"' in value or "'" in value)
        return value if is_plain else str(escape(value))
    return value if type(value) is Markup else str(escape(value))
