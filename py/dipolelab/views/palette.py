"""The colours and the dash patterns of the page and its pictures.

The total pattern is blue, the array factor is vermilion, and the element's pattern is green. These
colours follow Okabe and Ito's palette for colour-blind people. They are adjusted to reach a
contrast of 4.5:1 with their backgrounds.
"""

#: Each colour by its role, in the light theme and in the dark. Each becomes a CSS variable.
COLOURS = {
    "page": ("#f5f6f9", "#12151a"),  # the background of the settings form
    "card": ("#ffffff", "#1b1f27"),  # the main background, also behind pictures and controls
    "ink": ("#1b2230", "#e8ebf1"),  # ordinary text
    "muted": ("#566072", "#a3adbd"),  # less important text and lines
    "grid": ("#dde1e8", "#323946"),
    "edge": ("#838d9d", "#717c8f"),  # the borders of controls and charts
    "accent": ("#27408b", "#a5bcff"),  # highlights, such as the outline of the focused control
    "warning": ("#fdf4dc", "#332b16"),  # the background of a warning
    "good": ("#3d6b00", "#a8d86a"),  # success in a lesson
    "wash": ("#eef2fb", "#232a38"),  # a lightly tinted background
    "error": ("#b3261e", "#ffa9a0"),
    "element": ("#00785a", "#3ecfa2"),
    "array_factor": ("#b84a00", "#ffa057"),
    "total": ("#0065b0", "#63b8ff"),
    "pin1": ("#9c3d8f", "#eb9be0"),  # a pin is a design that the student keeps for comparison
    "pin2": ("#7a6400", "#dcc75a"),
    "pin3": ("#3f4756", "#c5ccd9"),
    "ground": ("#62666d", "#a9aeb7"),  # the ground plane under an antenna
    "on_ramp": ("#ffffff", "#ffffff"),  # lines and dots that are drawn over a colour scale
}

#: Colour scales, each as a list of evenly spaced colours from its lowest value to its highest.
#: "level" shows a pattern's strength. "phase" runs from −180° to 180°, so its two ends are alike.
#: "wave" shows a field at one instant, from negative to positive. The scales are the same in both
#: themes, so the middle of "wave", where there is no field, is transparent to show the background.
RAMPS = {
    "level": ["#2a1a5e", "#31548f", "#208a8d", "#4fbd6e", "#f6e33b"],
    "phase": ["#6b3f8f", "#2f7fd0", "#3aa876", "#e0862a", "#6b3f8f"],
    "wave": ["#1f6fc4", "#1f6fc480", "#80808000", "#d25a1080", "#d25a10"],
}

#: Dash patterns, so that curves differ by more than colour. Each lists the lengths of its dashes
#: and gaps in pixels. A line's `dash` is an index into this list, so 0 is a solid line.
DASHES = [[], [6, 4], [2, 3], [9, 3, 2, 3]]
