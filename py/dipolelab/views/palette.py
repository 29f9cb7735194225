"""The colours and the dash patterns of the page and its pictures.

The three patterns use blue, vermilion and green, after Okabe and Ito's palette for colour-blind
readers. They are adjusted to reach a contrast of 4.5:1 with their backgrounds.
"""

#: Each colour by its role, in the light theme and in the dark. Each becomes a CSS variable.
COLOURS = {
    "page": ("#f5f6f9", "#12151a"),
    "card": ("#ffffff", "#1b1f27"),
    "ink": ("#1b2230", "#e8ebf1"),
    "muted": ("#566072", "#a3adbd"),
    "grid": ("#dde1e8", "#323946"),
    "edge": ("#838d9d", "#717c8f"),
    "accent": ("#27408b", "#a5bcff"),
    "warning": ("#fdf4dc", "#332b16"),
    "good": ("#3d6b00", "#a8d86a"),
    "wash": ("#eef2fb", "#232a38"),
    "error": ("#b3261e", "#ffa9a0"),
    "element": ("#00785a", "#3ecfa2"),
    "array_factor": ("#b84a00", "#ffa057"),
    "total": ("#0065b0", "#63b8ff"),
    "pin1": ("#9c3d8f", "#eb9be0"),
    "pin2": ("#7a6400", "#dcc75a"),
    "pin3": ("#3f4756", "#c5ccd9"),
    "ground": ("#62666d", "#a9aeb7"),
    "on_ramp": ("#ffffff", "#ffffff"),  # lines and dots that are drawn over a colour scale
}

#: Colour scales, as evenly spaced stops. They are the same in both themes, so the middle of "wave",
#: where there is no field, is transparent and shows the background.
RAMPS = {
    "level": ["#2a1a5e", "#31548f", "#208a8d", "#4fbd6e", "#f6e33b"],
    "phase": ["#6b3f8f", "#2f7fd0", "#3aa876", "#e0862a", "#6b3f8f"],
    "wave": ["#1f6fc4", "#1f6fc480", "#80808000", "#d25a1080", "#d25a10"],
}

#: Dash patterns, so that curves differ by more than colour. Each lists the lengths of its dashes
#: and gaps in pixels. A line's `dash` is an index into this list, so 0 is a solid line.
DASHES = [[], [6, 4], [2, 3], [9, 3, 2, 3]]
