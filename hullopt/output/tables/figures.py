"""Numbers as people read them."""


def figure(value: float | str | None, unit: str = "", missing: str = "none") -> str:
    """Four significant digits, or whole units from 1,000 up."""
    if value is None or isinstance(value, str):
        return missing if value is None else value
    text = f"{value:,.0f}" if abs(value) >= 1000 else f"{round(value, 6) + 0:.4g}"
    return f"{text} {unit}".strip()


def share(margin: float | None) -> str:
    return "" if margin is None else f"{margin:+.1%}"
