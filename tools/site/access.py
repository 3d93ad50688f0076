"""What the theme's markup lacks for keyboards and screen readers."""

_MENDS = {
    'data-md-component="search" role="dialog"': ' aria-label="Search"',
    # These scroll sideways on a narrow screen, which a keyboard can do only once they have focus.
    "<table": ' tabindex="0"',
    '<div class="arithmatex"': ' tabindex="0"',
}


def with_access(page: str) -> str:
    """Add an attribute to each tag that needs one."""
    for tag, attribute in _MENDS.items():
        page = page.replace(f"{tag}>", f"{tag}{attribute}>")
    return page
